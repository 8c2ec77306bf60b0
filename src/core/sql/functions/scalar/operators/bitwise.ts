import { sameType } from '../../../../schema/type-names';
import { INTEGER, isIntegral, LONG } from '../../../../schema/types';
import { strictCall } from '../../../expressions/build';
import type { Expression } from '../../../expressions/expression';
import { coerceTo } from '../../../types/coerce';
import { alignOperands, infixText, wrongOperands } from './operands';

// JavaScript's operators take two bigints as well as two numbers, and keep a signed value within its width.
const BITWISE = {
  '&': (a: number, b: number) => a & b,
  '|': (a: number, b: number) => a | b,
  '^': (a: number, b: number) => a ^ b,
};

export function bitwise(operator: keyof typeof BITWISE, left: Expression, right: Expression): Expression {
  const args = alignOperands(left, right).map((arg) =>
    arg.type.kind === 'void' ? coerceTo(arg, INTEGER, operator) : arg,
  );
  const { type } = args[0]!;
  if (!isIntegral(type) || !sameType(type, args[1]!.type)) throw wrongOperands(operator, left, right);
  return strictCall({ name: operator, args, type, text: infixText(operator, left, right) }, BITWISE[operator]);
}

export function bitwiseNot(operand: Expression): Expression {
  const arg = coerceTo(operand, 'integral', '~');
  return strictCall({ name: '~', args: [arg], type: arg.type, text: `~${arg.text}` }, (a: number | bigint) => ~a);
}

const INTEGER_SHIFTS = {
  '<<': (a: number, by: number) => a << by,
  '>>': (a: number, by: number) => a >> by,
  '>>>': (a: number, by: number) => (a >>> by) | 0,
};

const LONG_SHIFTS = {
  '<<': (a: bigint, by: number) => BigInt.asIntN(64, a << BigInt(by & 63)),
  '>>': (a: bigint, by: number) => a >> BigInt(by & 63),
  '>>>': (a: bigint, by: number) => BigInt.asIntN(64, BigInt.asUintN(64, a) >> BigInt(by & 63)),
};

export function bitShift(operator: keyof typeof LONG_SHIFTS, left: Expression, right: Expression): Expression {
  const value = coerceTo(left, [INTEGER, LONG], operator);
  const args = [value, coerceTo(right, INTEGER, operator)];
  const spec = { name: operator, args, type: value.type, text: infixText(operator, left, right) };
  return value.type.kind === 'long'
    ? strictCall(spec, LONG_SHIFTS[operator])
    : strictCall(spec, INTEGER_SHIFTS[operator]);
}
