import { BOOLEAN, DOUBLE, FLOAT, STRING } from '../../../schema/types';
import { callText, eagerCall, lazyCall, literal, respelled } from '../../expressions/build';
import type { Expression } from '../../expressions/expression';
import { coerceTo, requireOrderable, unify, widerTypeOfNumbers } from '../../types/coerce';
import type { ScalarFunction } from '../definition';
import { extremeOf } from './collections/elements';
import { type Bind, coerceAll, declarer, integerLiteral } from './declare';
import { compare } from './operators/comparison';
import { caseWhen, isNull } from './operators/logic';

const fn = declarer('conditional');

function coalesce(name: string, ...values: Expression[]): Expression {
  const args = unify(values, name);
  const nullable = args.every((arg) => arg.nullable);
  return lazyCall(
    { name: 'coalesce', args, type: args[0]!.type, text: callText(name, values), nullable },
    (parts) => (frame) => {
      for (const part of parts) {
        const value = part(frame);
        if (value !== null) return value;
      }
      return null;
    },
  );
}

function choose(condition: Expression, ifTrue: Expression, otherwise: Expression, text: string): Expression {
  const [first, second] = unify([ifTrue, otherwise], text) as [Expression, Expression];
  const chosen = caseWhen(
    [[condition.type.kind === 'void' ? coerceTo(condition, BOOLEAN, 'if') : condition, first]],
    second,
  );
  return { ...chosen, text, nullable: first.nullable || second.nullable };
}

function nullIf(value: Expression, other: Expression, text: string): Expression {
  return choose(compare('=', value, other), literal(null, value.type), value, text);
}

function extreme(sign: 1 | -1): Bind {
  return ({ name }, ...values) => {
    const args = unify(values, name, widerTypeOfNumbers);
    const { type } = requireOrderable(args[0]!, name);
    return eagerCall({ name, args, type, nullable: args.every((arg) => arg.nullable) }, (all) => extremeOf(all, sign));
  };
}

/** `decode(value, search, result, …[, default])` */
export function decodeByCases(value: Expression, cases: readonly Expression[]): Expression {
  const branches = Array.from(
    { length: cases.length >> 1 },
    (_, at) => [compare('<=>', value, cases[2 * at]!), cases[2 * at + 1]!] as const,
  );
  return respelled(
    caseWhen(branches, cases.length % 2 ? cases.at(-1) : literal(null, STRING)),
    callText('decode', [value, ...cases]),
  );
}

export const CONDITIONAL_FUNCTIONS: readonly ScalarFunction[] = [
  fn(
    'coalesce(value[, ...])',
    'The first argument that is not null.',
    ['coalesce(NULL, 2, 3)', '2'],
    ({ name }, ...args) => coalesce(name, ...args),
  ),
  fn(
    'nvl|ifnull(value, fallback)',
    'The value, or the fallback if it is null.',
    ['nvl(NULL, 2)', '2'],
    ({ name }, ...args) => coalesce(name, ...args),
  ),
  fn(
    'if(condition, ifTrue, otherwise)',
    'One of two values, by a condition.',
    ["if(1 < 2, 'yes', 'no')", 'yes'],
    (_, condition, a, b) => choose(condition, a, b, `(${callText('IF', [condition, a, b])})`),
  ),
  fn(
    'nvl2(value, ifPresent, ifNull)',
    'One of two values, by whether the first argument is null.',
    ['nvl2(NULL, 1, 2)', '2'],
    ({ name }, value, a, b) => choose(isNull(value, true), a, b, callText(name, [value, a, b])),
  ),
  fn(
    'nullif(value, other)',
    'Null if the two are equal, and else the first.',
    ['nullif(4, 4)', 'NULL'],
    ({ name }, value, other) => nullIf(value, other, callText(name, [value, other])),
  ),
  fn('nullifzero(number)', 'Null for zero, and else the number.', ['nullifzero(0)', 'NULL'], ({ name }, value) =>
    nullIf(value, integerLiteral(0), callText(name, [value])),
  ),
  fn('zeroifnull(number)', 'Zero for null, and else the number.', ['zeroifnull(NULL)', '0'], ({ name }, value) =>
    respelled(coalesce(name, value, integerLiteral(0)), callText(name, [value])),
  ),
  fn('isnull(value)', 'Whether the value is null.', ['isnull(1)', 'false'], (_, value) => isNull(value)),
  fn('isnotnull(value)', 'Whether the value is not null.', ['isnotnull(1)', 'true'], (_, value) => isNull(value, true)),
  fn(
    'equal_null(a, b)',
    'Whether two values are equal or both null, as `<=>`.',
    ['equal_null(NULL, NULL)', 'true'],
    ({ name }, a, b) => respelled(compare('<=>', a, b), callText(name, [a, b])),
  ),
  fn('greatest(a, b[, ...])', 'The largest argument, skipping nulls.', ['greatest(3, NULL, 8)', '8'], extreme(1)),
  fn('least(a, b[, ...])', 'The smallest argument, skipping nulls.', ['least(3, NULL, 8)', '3'], extreme(-1)),
  fn('isnan(number)', 'Whether the number is NaN.', ["isnan(double('NaN'))", 'true'], ({ name }, value) =>
    eagerCall({ name, args: [coerceTo(value, [DOUBLE, FLOAT], name)], type: BOOLEAN, nullable: false }, ([x]) =>
      Number.isNaN(x),
    ),
  ),
  fn(
    'nanvl(number, fallback)',
    'The number, or the fallback if it is NaN.',
    ["nanvl(double('NaN'), 1)", '1.0'],
    ({ name }, value, fallback) => {
      const other =
        fallback.type.kind === 'void' && value.type.kind === 'float' ? coerceTo(fallback, FLOAT, name) : fallback;
      const args = unify(coerceAll([value, other], [[DOUBLE, FLOAT]], name), name);
      return lazyCall({ name, args, type: args[0]!.type }, ([first, second]) => (frame) => {
        const x = first!(frame);
        return Number.isNaN(x) ? second!(frame) : x;
      });
    },
  ),
];
