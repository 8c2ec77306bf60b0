import { isIntegral } from '../../../schema/types';
import type { BoundWindowFunction } from '../../../sql/functions/definition';
import type { Aggregate, AggregateCall } from '../../../sql/plan/plan';
import { idsOf } from '../../../sql/plan/walk';
import { countedRows } from '../counted-rows';
import { storageOf } from '../storage';
import { expressionSql } from './expressions';
import type { Lowering } from './lowering';
import { plain, type Select, type Term } from './select';
import { withColumnsFor } from './steps';

export function lowerAggregate(
  plan: Aggregate,
  input: Select,
  needed: ReadonlySet<number>,
  lowering: Lowering,
): Select {
  const keys = plan.keys.map(({ expression }) => expression);
  const { select, columns } = withColumnsFor(input, keys, needed, lowering);
  const rows = plain(select, new Set([...needed, ...idsOf(columns)]), lowering);
  const groupBy = columns.map((column) => lowering.nameOf(column));
  const terms: Term[] = [
    ...plan.keys.map(({ output }, at) => ({ reference: output, sql: groupBy[at]! })),
    ...plan.calls.map((call) => ({ reference: call.output, sql: callSql(call, lowering) })),
  ];
  return { ...rows, groupBy, terms: new Map(terms.map((term) => [term.reference.id, term])) };
}

function callSql(call: AggregateCall, lowering: Lowering): string {
  const { aggregate, conditions } = countedRows(call);
  const { name, args, type } = aggregate;
  const values = args.map((arg) => expressionSql(arg, lowering));
  const hosted = { parameters: args.map((arg) => arg.type), type, meaning: call.output.text };
  const head =
    nativeAggregateSql(aggregate, values) ??
    lowering.callHosted(name, { ...hosted, create: () => aggregate.create() }, values);
  const filter = conditions.map((condition) => expressionSql(condition, lowering)).join(' AND ');
  return filter ? `${head} FILTER (WHERE ${filter})` : head;
}

/** SQLite's own aggregate, where it gives Spark's answer. Its sums of doubles do not: it corrects their rounding. */
export function nativeAggregateSql(aggregate: BoundWindowFunction, args: readonly string[]): string | undefined {
  const { name, type } = aggregate;
  const [value = '*'] = args;
  if (args.length > 1) return undefined;
  if (name === 'distinct_count') return `count(DISTINCT ${value})`;
  const isExactSum = name === 'sum' && (isIntegral(type) || (type.kind === 'decimal' && storageOf(type) === 'long'));
  return isExactSum || name === 'count' || name === 'min' || name === 'max' ? `${name}(${value})` : undefined;
}
