import type { Expression } from '../../../expressions/expression';
import { arithmetic, signed } from './arithmetic';
import { bitShift, bitwise, bitwiseNot } from './bitwise';
import { compare } from './comparison';
import { concat } from './concat';
import { connective, not } from './logic';
import { temporalArithmetic } from './temporal';

export { extractField, structOfExpressions, subscript } from './access';
export { between, inList } from './comparison';
export { like } from './like';
export { caseWhen, isBoolean, isNull } from './logic';

export type BinaryOperator =
  | '+'
  | '-'
  | '*'
  | '/'
  | '%'
  | 'div'
  | '&'
  | '|'
  | '^'
  | '<<'
  | '>>'
  | '>>>'
  | '||'
  | '='
  | '<=>'
  | '!='
  | '<'
  | '<='
  | '>'
  | '>='
  | 'and'
  | 'or';
export type UnaryOperator = '-' | '+' | '~' | 'not';

export function binaryOperator(operator: BinaryOperator, left: Expression, right: Expression): Expression {
  switch (operator) {
    case 'and':
    case 'or':
      return connective(operator, left, right);
    case '=':
    case '<=>':
    case '<':
    case '<=':
    case '>':
    case '>=':
      return compare(operator, left, right);
    case '!=':
      return not(compare('=', left, right));
    case '||':
      return concat([left, right]);
    case '&':
    case '|':
    case '^':
      return bitwise(operator, left, right);
    case '<<':
    case '>>':
    case '>>>':
      return bitShift(operator, left, right);
    default:
      return temporalArithmetic(operator, left, right) ?? arithmetic(operator, left, right);
  }
}

export function unaryOperator(operator: UnaryOperator, operand: Expression): Expression {
  if (operator === 'not') return not(operand);
  return operator === '~' ? bitwiseNot(operand) : signed(operator, operand);
}
