import { queryError } from '../../../errors';
import type { Value } from '../../../values/value';
import { constantValue } from '../../expressions/evaluate';
import type { Expression } from '../../expressions/expression';
import { coerceTo, type Expected, typeMismatch } from '../../types/coerce';
import type { Accumulator, AggregateFunction, CallSite } from '../definition';

type Details = Omit<AggregateFunction, 'kind' | 'category' | 'parameters' | 'arity'> &
  Partial<Pick<AggregateFunction, 'parameters' | 'arity'>>;

/** It takes one argument unless it says otherwise. */
export function aggregate(details: Details): AggregateFunction {
  return { kind: 'aggregate', category: 'aggregate', parameters: 'expr', arity: [1, 1], ...details };
}

/** An example that aggregates `values` as the column `x`. */
export function over(values: string, call: string, result: string): AggregateFunction['example'] {
  return [`SELECT ${call} FROM VALUES ${values} AS t(${values.includes('(') ? 'x, y' : 'x'})`, result];
}

/** Folds the first argument's values that are not null; the state is undefined until there is one. */
export function folding<State, Item extends Value>(
  step: (state: State | undefined, value: Item) => State,
  finish: (state: State) => Value,
): () => Accumulator {
  return () => {
    let state: State | undefined;
    return {
      add([value]) {
        if (value !== null) state = step(state, value as Item);
      },
      result: () => (state === undefined ? null : finish(state)),
    };
  };
}

/** The value of an argument that configures the function. */
export function setting(argument: Expression, expected: Expected, functionName: string): Exclude<Value, null> {
  const value = constantValue(coerceTo(argument, expected, functionName));
  if (value === undefined || value === null) {
    throw typeMismatch(`${functionName} needs a constant that is not null in place of ${argument.text}.`);
  }
  return value;
}

export function onlyOrderKey({ name, withinGroup }: CallSite): NonNullable<CallSite['withinGroup']>[number] {
  if (withinGroup?.length === 1) return withinGroup[0]!;
  throw queryError('INVALID_WITHIN_GROUP_EXPRESSION', `${name} needs WITHIN GROUP (ORDER BY …) with one key.`);
}
