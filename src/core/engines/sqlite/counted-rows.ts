import type { Expression } from '../../sql/expressions/expression';
import type { BoundAggregate } from '../../sql/functions/definition';
import type { AggregateCall } from '../../sql/plan/plan';

/** The call with its conditions apart. `count(1)` and `count_if(c)` become a `count` of rows, with no argument. */
export function countedRows({ aggregate, filter }: AggregateCall): {
  aggregate: BoundAggregate;
  conditions: Expression[];
} {
  const { name, args } = aggregate;
  const conditions = filter ? [filter] : [];
  const ofRows = { ...aggregate, name: 'count', args: [] };
  if (name === 'count_if') return { aggregate: ofRows, conditions: [...conditions, args[0]!] };
  const isOfRows = name === 'count' && args.every((arg) => arg.kind === 'literal' && arg.value !== null);
  return { aggregate: isOfRows ? ofRows : aggregate, conditions };
}
