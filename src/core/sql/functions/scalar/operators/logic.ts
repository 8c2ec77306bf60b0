import { BOOLEAN } from '../../../../schema/types';
import { anyNullable, lazyCall, literal, NULL_LITERAL, strictCall } from '../../../expressions/build';
import type { Expression } from '../../../expressions/expression';
import { coerceTo, requireType, unify, wrongArgument } from '../../../types/coerce';
import { alignOperands, infixText } from './operands';

export function connective(operator: 'and' | 'or', left: Expression, right: Expression): Expression {
  const word = operator.toUpperCase();
  const args = alignOperands(left, right).map((arg) => requireType(arg, BOOLEAN, word));
  const decisive = operator === 'or';
  return lazyCall(
    { name: operator, args, type: BOOLEAN, text: infixText(word, left, right) },
    ([first, second]) =>
      (frame) => {
        const a = first!(frame);
        if (a === decisive) return decisive;
        const b = second!(frame);
        return b === decisive || a !== null ? b : null;
      },
  );
}

export function not(operand: Expression): Expression {
  const args = [coerceTo(operand, BOOLEAN, 'NOT')];
  return strictCall({ name: 'not', args, type: BOOLEAN, text: `(NOT ${operand.text})` }, (value: boolean) => !value);
}

export function isNull(operand: Expression, negated = false): Expression {
  const text = `(${operand.text} IS ${negated ? 'NOT ' : ''}NULL)`;
  const spec = { name: negated ? 'isnotnull' : 'isnull', args: [operand], type: BOOLEAN, text, nullable: false };
  return lazyCall(
    spec,
    ([value]) =>
      (frame) =>
        (value!(frame) === null) !== negated,
  );
}

/** `IS TRUE`, `IS FALSE` and, for null, `IS UNKNOWN`. */
export function isBoolean(operand: Expression, expected: boolean | null, negated = false): Expression {
  if (expected === null) return isNull(requireType(operand, BOOLEAN, 'IS UNKNOWN'), negated);
  const args = [coerceTo(operand, BOOLEAN, 'IS TRUE or IS FALSE'), literal(expected, BOOLEAN)];
  const spec = { name: '<=>', args, type: BOOLEAN, text: infixText('<=>', operand, args[1]!), nullable: false };
  const test = lazyCall(
    spec,
    ([value]) =>
      (frame) =>
        value!(frame) === expected,
  );
  return negated ? not(test) : test;
}

export type Branch = readonly [condition: Expression, value: Expression];

export function caseWhen(branches: readonly Branch[], otherwise?: Expression): Expression {
  const values = unify([...branches.map(([, value]) => value), otherwise ?? NULL_LITERAL], 'The branches of CASE');
  const args = branches.flatMap(([condition], at) => {
    if (condition.type.kind !== 'boolean') throw wrongArgument(condition, 'a BOOLEAN condition', 'CASE');
    return [condition, values[at]!];
  });
  const whens = branches.map(([condition, value]) => ` WHEN ${condition.text} THEN ${value.text}`).join('');
  const text = `CASE${whens}${otherwise ? ` ELSE ${otherwise.text}` : ''} END`;
  const certain = branches.findIndex(([condition]) => condition.kind === 'literal' && condition.value === true);
  const nullable = anyNullable(certain < 0 ? values : values.slice(0, certain + 1));
  const spec = { name: 'case', args: [...args, values.at(-1)!], type: values[0]!.type, text, nullable };
  return lazyCall(spec, (parts) => (frame) => {
    let at = 0;
    for (; at + 1 < parts.length; at += 2) if (parts[at]!(frame) === true) return parts[at + 1]!(frame);
    return parts[at]!(frame);
  });
}
