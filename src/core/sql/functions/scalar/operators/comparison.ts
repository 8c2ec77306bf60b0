import { sameType } from '../../../../schema/type-names';
import { BOOLEAN, type DataType, isFloating, isIntegral, isNested, LONG } from '../../../../schema/types';
import { floorDivide } from '../../../../values/calendar';
import { compareValues, hashKey } from '../../../../values/order';
import type { Value } from '../../../../values/value';
import { callText, lazyCall, literal, respelled, strictCall } from '../../../expressions/build';
import type { Expression } from '../../../expressions/expression';
import { castTo } from '../../../types/cast';
import { sameShape } from '../../../types/cast-rules';
import { requireOrderable, unify } from '../../../types/coerce';
import { powerOfTen, widerDecimal } from '../../../types/decimal';
import { fitsLong } from '../../../types/integers';
import { connective } from './logic';
import { alignOperands, infixText, type Operands, wrongOperands } from './operands';

export type ComparisonOperator = '=' | '<=>' | '<' | '<=' | '>' | '>=';

type Test = (a: Value, b: Value) => boolean;

const BY_ORDER: Record<Exclude<ComparisonOperator, '<=>'>, Test> = {
  '=': (a, b) => compareValues(a, b) === 0,
  '<': (a, b) => compareValues(a, b) < 0,
  '<=': (a, b) => compareValues(a, b) <= 0,
  '>': (a, b) => compareValues(a, b) > 0,
  '>=': (a, b) => compareValues(a, b) >= 0,
};

export function equality(type: DataType): Test {
  return isNested(type) || isFloating(type) || type.kind === 'binary' ? BY_ORDER['='] : (a, b) => a === b;
}

function comparable(operator: string, left: Expression, right: Expression): Operands {
  const [a, b] = alignOperands(left, right);
  if (a.type.kind === 'decimal' && b.type.kind === 'decimal') {
    const type = widerDecimal(a.type, b.type);
    return [castTo(a, type), castTo(b, type)];
  }
  if (!sameShape(a.type, b.type)) throw wrongOperands(operator, left, right);
  return [requireOrderable(a, operator), b];
}

/** Spark turns `n > 1.5` into `n > 1`, which shows in the column's name. */
function wholeBound(bound: Expression, other: Expression, roundsDown: boolean): Expression {
  if (bound.kind !== 'literal' || bound.type.kind !== 'decimal' || !isIntegral(other.type)) return bound;
  const [value, unit] = [bound.value as bigint | null, powerOfTen(bound.type.scale)];
  if (value === null) return bound;
  const whole = roundsDown ? floorDivide(value, unit) : -floorDivide(-value, unit);
  return fitsLong(whole) ? literal(whole, LONG) : bound;
}

export function compare(operator: ComparisonOperator, left: Expression, right: Expression): Expression {
  if (operator !== '=' && operator !== '<=>') {
    const roundsRightDown = operator === '>' || operator === '<=';
    [left, right] = [wholeBound(left, right, !roundsRightDown), wholeBound(right, left, roundsRightDown)];
  }
  const args = comparable(operator, left, right);
  const spec = { name: operator, args, type: BOOLEAN, text: infixText(operator, left, right) };
  const isEqual = equality(args[0].type);
  if (operator !== '<=>') return strictCall(spec, operator === '=' ? isEqual : BY_ORDER[operator]);
  return lazyCall(
    { ...spec, nullable: false },
    ([a, b]) =>
      (frame) =>
        isEqual(a!(frame), b!(frame)),
  );
}

export function between(value: Expression, low: Expression, high: Expression): Expression {
  const text = callText('between', [value, low, high]);
  const [lower, upper] = [comparable('BETWEEN', value, low), comparable('BETWEEN', value, high)];
  if (!sameType(lower[0].type, upper[0].type)) {
    return respelled(connective('and', compare('>=', value, low), compare('<=', value, high)), text);
  }
  const spec = { name: 'between', args: [...lower, upper[1]], type: BOOLEAN, text };
  return lazyCall(spec, ([tested, least, most]) => (frame) => {
    const x = tested!(frame);
    if (x === null) return null;
    const from = least!(frame);
    if (from !== null && compareValues(x, from) < 0) return false;
    const to = most!(frame);
    if (to !== null && compareValues(x, to) > 0) return false;
    return from === null || to === null ? null : true;
  });
}

export function inList(value: Expression, list: readonly Expression[]): Expression {
  const isAligned = list.every(({ type }) => sameShape(type, value.type));
  const args = isAligned ? [value, ...list] : unify([value, ...list], 'IN');
  const isEqual = equality(requireOrderable(args[0]!, 'IN').type);
  const spec = { name: 'in', args, type: BOOLEAN, text: `(${value.text} IN ${callText('', list)})` };
  // A text that must be cast may fail, so it is read only when its turn comes.
  const isFixed = list.every(
    (item) => item.kind === 'literal' && (item.type.kind !== 'string' || args[0]!.type.kind === 'string'),
  );
  return lazyCall(spec, ([tested, ...items]) => {
    let set: Set<unknown> | undefined;
    return (frame) => {
      const x = tested!(frame);
      if (x === null) return null;
      if (isFixed) {
        set ??= new Set(items.map((item) => hashKey(item(frame))));
        return set.has(hashKey(x)) || (set.has(null) ? null : false);
      }
      let result: false | null = false;
      for (const item of items) {
        const candidate = item(frame);
        if (candidate === null) result = null;
        else if (isEqual(x, candidate)) return true;
      }
      return result;
    };
  });
}
