import { type FiresteelError, queryError } from '../../../../errors';
import { sameType, sqlName } from '../../../../schema/type-names';
import {
  type DataType,
  type DecimalType,
  DOUBLE,
  isFloating,
  isIntegral,
  isNumeric,
  LONG,
} from '../../../../schema/types';
import type { CalendarInterval, Value } from '../../../../values/value';
import { type Compute, lazyCall, orNull, strictCall } from '../../../expressions/build';
import type { Expression } from '../../../expressions/expression';
import { castTo } from '../../../types/cast';
import { isAnsiInterval } from '../../../types/cast-rules';
import { coerceTo } from '../../../types/coerce';
import {
  adjustedDecimal,
  checkedDecimal,
  divideHalfUp,
  powerOfTen,
  rescale,
  wholeDigits,
} from '../../../types/decimal';
import {
  bitWidth,
  checkedDuration,
  checkedInteger,
  checkedLong,
  checkedMonths,
  overflow,
} from '../../../types/integers';
import { alignOperands, infixText, type Operands, wrongOperands } from './operands';

export type ArithmeticOperator = '+' | '-' | '*' | '/' | '%' | 'div' | 'pmod';

type Operation<T> = (a: T, b: T) => T;

const ON_NUMBERS: Record<Exclude<ArithmeticOperator, 'div'>, Operation<number>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  pmod: (a, b) => (a % b < 0 ? ((a % b) + b) % b : a % b),
};

// The operators are the same, but closures of their own keep each one monomorphic.
const ON_BIGINTS: Record<ArithmeticOperator, Operation<bigint>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': divideHalfUp,
  '%': (a, b) => a % b,
  div: (a, b) => a / b,
  pmod: (a, b) => (a % b < 0n ? ((a % b) + b) % b : a % b),
};

interface Typed {
  readonly type: DataType;
  readonly compute: Compute;
}

/** Arithmetic on two numbers, or on two intervals of one kind. With `isTry`, a failure gives null. */
export function arithmetic(
  operator: ArithmeticOperator,
  left: Expression,
  right: Expression,
  isTry = false,
): Expression {
  const args = coerceOperands(operator, left, right);
  const typed = operationFor(operator, args[0].type, args[1].type);
  if (!typed) throw wrongOperands(operator, left, right);
  const compute = typed.compute as (a: Value, b: Value) => Value;
  const name = isTry ? `try${operator}` : operator;
  const spec = { name, args, type: typed.type, text: infixText(operator, left, right) };
  if (operator === '+' || operator === '-' || operator === '*') {
    return isTry ? strictCall({ ...spec, nullable: true }, orNull(compute)) : strictCall(spec, compute);
  }
  const checked = (a: Value, b: Value): Value => {
    if (b === 0 || b === 0n) throw divisionByZero(operator === '%' || operator === 'pmod');
    return compute(a, b);
  };
  const divide = isTry ? orNull(checked) : checked;
  return lazyCall({ ...spec, nullable: true }, ([dividend, divisor]) => (frame) => {
    const b = divisor!(frame);
    const a = b === null ? null : dividend!(frame);
    return a === null ? null : divide(a, b);
  });
}

export function divisionByZero(isRemainder = false): FiresteelError {
  const message = `Division by zero. Use ${isRemainder ? 'try_mod' : 'try_divide'} to get NULL instead.`;
  return queryError(isRemainder ? 'REMAINDER_BY_ZERO' : 'DIVIDE_BY_ZERO', message);
}

function coerceOperands(operator: ArithmeticOperator, left: Expression, right: Expression): Operands {
  if (left.type.kind === 'void' && (right.type.kind === 'void' || (operator === '/' && isNumeric(right.type)))) {
    const type = operator === 'div' ? LONG : DOUBLE;
    return [castTo(left, type), castTo(right, type)];
  }
  const widen = (operand: Expression): Expression => {
    if (operator === 'div') return isIntegral(operand.type) ? castTo(operand, LONG) : operand;
    return operator === '/' && isNumeric(operand.type) && operand.type.kind !== 'decimal'
      ? castTo(operand, DOUBLE)
      : operand;
  };
  const [a, b] = alignOperands(left, right);
  return [widen(a), widen(b)];
}

function operationFor(operator: ArithmeticOperator, a: DataType, b: DataType): Typed | undefined {
  if (a.kind === 'decimal' && b.kind === 'decimal') return onDecimals(operator, a, b);
  if (!sameType(a, b)) return undefined;
  if (operator === 'div') {
    if (a.kind !== 'long' && !isAnsiInterval(a)) return undefined;
    return { type: LONG, compute: (x: number | bigint, y: number | bigint) => checkedLong(BigInt(x) / BigInt(y)) };
  }
  const [onNumbers, onBigints] = [ON_NUMBERS[operator], ON_BIGINTS[operator]];
  const typed = (compute: Compute): Typed => ({ type: a, compute });
  if (a.kind === 'double') return typed(onNumbers);
  if (a.kind === 'float') return typed((x: number, y: number) => Math.fround(onNumbers(x, y)));
  if (a.kind === 'long') return typed((x: bigint, y: bigint) => checkedLong(onBigints(x, y)));
  if (a.kind === 'integer') return typed((x: number, y: number) => checkedInteger(onNumbers(x, y)));
  if (isIntegral(a))
    return typed((x: number, y: number) => checkedSmall(onNumbers(x, y), a, 'BINARY_ARITHMETIC_OVERFLOW'));
  if (operator !== '+' && operator !== '-') return undefined;
  if (a.kind === 'year_month') return typed((x: number, y: number) => checkedMonths(onNumbers(x, y)));
  if (a.kind === 'day_time') return typed((x: bigint, y: bigint) => checkedDuration(onBigints(x, y)));
  if (a.kind !== 'interval') return undefined;
  return typed((x: CalendarInterval, y: CalendarInterval) => [
    checkedInteger(onNumbers(x[0], y[0])),
    checkedInteger(onNumbers(x[1], y[1])),
    checkedLong(onBigints(x[2], y[2])),
  ]);
}

function checkedSmall(value: number, type: DataType, errorClass?: string): number {
  const limit = 2 ** (bitWidth(type) - 1);
  if (value < -limit || value >= limit) throw overflow(sqlName(type), errorClass);
  return value | 0;
}

function onDecimals(operator: ArithmeticOperator, a: DecimalType, b: DecimalType): Typed {
  if (operator === '*') {
    const type = adjustedDecimal(a.precision + b.precision + 1, a.scale + b.scale);
    return {
      type,
      compute: (x: bigint, y: bigint) => checkedDecimal(rescale(x * y, a.scale + b.scale, type.scale), type),
    };
  }
  if (operator === '/') {
    const scale = Math.max(6, a.scale + b.precision + 1);
    const type = adjustedDecimal(wholeDigits(a) + b.scale + scale, scale);
    const [up, down] = [powerOfTen(type.scale + b.scale), powerOfTen(a.scale)];
    return { type, compute: (x: bigint, y: bigint) => checkedDecimal(divideHalfUp(x * up, y * down), type) };
  }
  const scale = Math.max(a.scale, b.scale);
  const operate = ON_BIGINTS[operator];
  const exact: Operation<bigint> = (x, y) => operate(rescale(x, a.scale, scale), rescale(y, b.scale, scale));
  if (operator === 'div') return { type: LONG, compute: (x: bigint, y: bigint) => BigInt.asIntN(64, exact(x, y)) };
  const digits = [wholeDigits(a), wholeDigits(b)];
  const whole = operator === '+' || operator === '-' ? Math.max(...digits) + 1 : Math.min(...digits);
  const type = adjustedDecimal(whole + scale, scale);
  return { type, compute: (x: bigint, y: bigint) => checkedDecimal(rescale(exact(x, y), scale, type.scale), type) };
}

/** Negates a value of a numeric or an interval type. */
export function negation(type: DataType): Compute {
  if (isFloating(type) || type.kind === 'decimal') return (value: number | bigint) => -value;
  if (type.kind === 'long') return (value: bigint) => checkedLong(-value);
  if (type.kind === 'year_month') return (months: number) => checkedMonths(-months);
  if (type.kind === 'day_time') return (micros: bigint) => checkedDuration(-micros);
  if (type.kind !== 'interval') return (value: number) => checkedSmall(-value, type);
  return ([months, days, micros]: CalendarInterval) => [
    checkedInteger(-months),
    checkedInteger(-days),
    checkedLong(-micros),
  ];
}

export function signed(sign: '-' | '+', operand: Expression): Expression {
  const isInterval = isAnsiInterval(operand.type) || operand.type.kind === 'interval';
  const arg = isInterval ? operand : coerceTo(operand, 'numeric', `Unary ${sign}`);
  const spec = {
    name: sign === '-' ? 'negative' : 'positive',
    args: [arg],
    type: arg.type,
    text: `(${sign} ${arg.text})`,
  };
  return strictCall(spec, sign === '-' ? negation(arg.type) : (value: Value) => value);
}
