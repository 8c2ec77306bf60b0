import type { FiresteelError } from '../../../../errors';
import { sqlName } from '../../../../schema/type-names';
import { type DataType, decimalOf, DOUBLE, isFloating, isIntegral } from '../../../../schema/types';
import type { Expression } from '../../../expressions/expression';
import { castTo } from '../../../types/cast';
import { textMeetingType, tightestType, typeMismatch } from '../../../types/coerce';
import { decimalFor } from '../../../types/decimal';
import { digitCount } from '../../../types/parse-number';

export type Operands = [left: Expression, right: Expression];

export function infixText(operator: string, left: Expression, right: Expression): string {
  return `(${left.text} ${operator} ${right.text})`;
}

export function wrongOperands(operator: string, left: Expression, right: Expression): FiresteelError {
  return typeMismatch(`${operator} cannot be applied to ${sqlName(left.type)} and ${sqlName(right.type)}.`);
}

/** Brings both sides to one type where Spark would. Two decimals each keep their own. */
export function alignOperands(left: Expression, right: Expression): Operands {
  const [a, b] = [left.type, right.type];
  if ((a.kind === 'decimal' && isExact(b)) || (b.kind === 'decimal' && isExact(a))) {
    return [asDecimal(left), asDecimal(right)];
  }
  const isInexact = (a.kind === 'decimal' && isFloating(b)) || (b.kind === 'decimal' && isFloating(a));
  const type = isInexact ? DOUBLE : (textMeetingType(a, b) ?? tightestType(a, b));
  return type ? [castTo(left, type), castTo(right, type)] : [left, right];
}

function isExact(type: DataType): boolean {
  return type.kind === 'decimal' || isIntegral(type);
}

/** An integer literal takes no more digits than it has. */
function asDecimal(operand: Expression): Expression {
  const { type } = operand;
  if (operand.kind !== 'literal' || operand.value === null || type.kind === 'decimal' || type.kind === 'byte') {
    return castTo(operand, decimalFor(type));
  }
  return castTo(operand, decimalOf(digitCount(BigInt(operand.value as number | bigint)), 0));
}
