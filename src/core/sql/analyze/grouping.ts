import { FiresteelError, queryError, type Span } from '../../errors';
import { arrayOf, BOOLEAN, containsType, field, INTEGER, LONG, structOf } from '../../schema/types';
import { literal, strictCall } from '../expressions/build';
import type { Expression, Reference } from '../expressions/expression';
import { expressionKey, referencesOf, rewrite } from '../expressions/traverse';
import { normalized } from '../functions/aggregate/distinct';
import { caseWhen } from '../functions/scalar/operators';
import { MAX_GROUPING_SETS } from '../limits';
import { type AggregateCall, type Binding, compute, type Plan } from '../plan/plan';
import { bind } from '../plan/reference';
import { idsOf } from '../plan/walk';
import type { ExpressionNode, GroupingItem } from '../syntax/ast';
import { resolve } from './expressions';
import { generatorOf } from './generators';
import { type GroupingCall, type Relation, sameName, type Scope } from './scope';

export interface Grouping {
  readonly keys: readonly Expression[];
  /** For ROLLUP, CUBE and GROUPING SETS: the positions in `keys` that each set has. */
  readonly sets?: readonly (readonly number[])[];
}

export interface Grouped {
  readonly plan: Plan;
  /** Rewrites an expression over the input's rows to one over the groups. */
  readonly lift: (expression: Expression, errorClass?: string) => Expression;
}

/** The position that an integer such as the 2 in `ORDER BY 2` stands for, counted from 0. */
export function ordinalOf(node: ExpressionNode, count: number, clause: 'GROUP BY' | 'ORDER BY'): number | undefined {
  if (node.kind !== 'number' || !/^-?\d{1,9}$/.test(node.text)) return undefined;
  const position = Number(node.text);
  if (position >= 1 && position <= count) return position - 1;
  const message = `${clause} ${position} names no column: the select list has ${count}.`;
  throw queryError(`${clause.replace(' ', '_')}_POS_OUT_OF_RANGE`, message, node.span);
}

/** `selected` is the select list, and `derived` the aggregates and windows in it. */
export function resolveGroupBy(
  groupBy: readonly GroupingItem[] | 'all',
  selected: readonly Expression[],
  derived: readonly Reference[],
  scope: Scope,
): Grouping {
  const derivedIds = idsOf(derived);
  const isDerived = (expression: Expression): boolean => referencesOf(expression).some(({ id }) => derivedIds.has(id));
  if (groupBy === 'all') {
    const named = [...scope.columns, ...(scope.aliases ?? [])].find(({ name }) => sameName(name, 'all'));
    if (named) return { keys: [named.expression] };
    const keys = selected.filter((expression) => !isDerived(expression));
    const loose = referencesOf(...selected).find(({ id }) => !derivedIds.has(id));
    if (keys.length > 0 || !loose) return { keys };
    throw queryError('UNRESOLVED_ALL_IN_GROUP_BY', `GROUP BY ALL finds no key; select ${loose.text} on its own too.`);
  }

  const keys: Expression[] = [];
  const positions = new Map<ExpressionNode, number>();
  const keyOf = (node: ExpressionNode): Expression =>
    selected[ordinalOf(node, selected.length, 'GROUP BY') ?? -1] ?? resolve(node, scope);
  for (const node of groupBy.flatMap((item) => item.keys)) {
    const key = keyOf(node);
    if (isDerived(key)) {
      const errorClass = node.kind === 'number' ? 'GROUP_BY_POS_AGGREGATE' : 'GROUP_BY_AGGREGATE';
      throw queryError(errorClass, `Rows cannot be grouped by ${key.text}, which is an aggregate.`, node.span);
    }
    const known = keys.findIndex((other) => expressionKey(other) === expressionKey(key));
    positions.set(node, known < 0 ? keys.push(key) - 1 : known);
  }
  if (groupBy.every(({ isPlain }) => isPlain)) return { keys };

  const positionOf = (node: ExpressionNode): number => {
    const wanted = positions.has(node) ? undefined : expressionKey(keyOf(node));
    const position = positions.get(node) ?? keys.findIndex((key) => expressionKey(key) === wanted);
    if (position < 0)
      throw queryError('MISSING_AGGREGATION', 'This grouping set has a key that GROUP BY lacks.', node.span);
    return position;
  };
  if (groupBy.reduce((count, item) => count * item.sets.length, 1) > MAX_GROUPING_SETS || keys.length > 64) {
    throw queryError('GROUPING_SIZE_LIMIT_EXCEEDED', 'GROUP BY makes too many grouping sets.');
  }
  const sets = groupBy.reduce<number[][]>(
    (heads, item) => heads.flatMap((head) => item.sets.map((set) => [...head, ...set.map(positionOf)])),
    [[]],
  );
  return { keys, sets };
}

export function group(
  input: Relation,
  { keys, sets }: Grouping,
  calls: readonly AggregateCall[],
  groupings: readonly GroupingCall[],
  spans: WeakMap<Expression, Span>,
): Grouped {
  const expanded = sets && (keys.length > 0 || sets.length > 1) ? expandSets(input.plan, keys, sets) : undefined;
  const keyBindings = (expanded?.keys ?? keys).map((key) => bind(normalized(key)));
  const aggregate: Plan = { kind: 'aggregate', input: expanded?.plan ?? input.plan, keys: keyBindings, calls };
  const groupingId = expanded ? keyBindings.at(-1)!.output : literal(0n, LONG);
  const plan = compute(
    aggregate,
    groupings.map((call) => bindGrouping(call, keys, groupingId)),
  );

  const outputs = new Map(keys.map((key, at) => [expressionKey(key), keyBindings[at]!.output]));
  const ungrouped = idsOf(input.columns.map(({ expression }) => expression));
  const missing = keys.length > 0 ? 'MISSING_AGGREGATION' : 'MISSING_GROUP_BY';
  const replace = (node: Expression, errorClass: string): Expression | undefined => {
    // A constant key must not capture the constants that a call keeps its settings in.
    const output = node.kind === 'literal' ? undefined : outputs.get(expressionKey(node));
    if (output) return { ...output, text: node.text };
    if (node.kind !== 'reference' || !ungrouped.has(node.id)) return undefined;
    throw new FiresteelError(
      'query',
      `${node.text} is neither aggregated nor in GROUP BY; add it there, or wrap it in an aggregate such as first().`,
      {
        errorClass,
        span: spans.get(node),
        subject: node.text,
      },
    );
  };
  return {
    plan,
    lift: (expression, errorClass = missing) =>
      outputs.get(expressionKey(expression)) ?? rewrite(expression, (node) => replace(node, errorClass)),
  };
}

/** Repeats each row once for each set, with nulls for the keys that the set lacks. The grouping id is the last key. */
function expandSets(
  input: Plan,
  keys: readonly Expression[],
  sets: readonly (readonly number[])[],
): Pick<Grouping, 'keys'> & { plan: Plan } {
  const bitOf = (position: number): bigint => 1n << BigInt(keys.length - 1 - position);
  const idOf = (set: readonly number[]): bigint =>
    keys.reduce((id, _, at) => (set.includes(at) ? id : id | bitOf(at)), 0n);
  const type = arrayOf(structOf([field('set', INTEGER, false), field('grouping_id', LONG, false)]), false);
  const generator = generatorOf(
    literal(
      sets.map((set, at) => [at, BigInt.asIntN(64, idOf(set))]),
      type,
    ),
    false,
  );
  const [set, id] = generator.columns.map(({ expression }) => expression) as [Reference, Reference];
  const masked = keys.map((key, at) => {
    const bit = bitOf(at);
    const isKept = strictCall(
      { name: `has_key_${at}`, args: [id], type: BOOLEAN },
      (value) => ((value as bigint) & bit) === 0n,
    );
    return { ...caseWhen([[isKept, key]]), text: key.text };
  });
  return { plan: generator.applyTo(input), keys: [...masked, set, id] };
}

function bindGrouping({ output, args }: GroupingCall, keys: readonly Expression[], id: Expression): Binding {
  const positions = args.map((arg) => keys.findIndex((key) => expressionKey(key) === expressionKey(arg)));
  if (output.type.kind === 'long') {
    if (args.length === 0 || String(positions) === String(keys.map((_, at) => at))) return { output, expression: id };
    throw queryError('GROUPING_ID_COLUMN_MISMATCH', `${output.text} must list the grouping keys, in their order.`);
  }
  if (positions[0] === -1) throw queryError('GROUPING_COLUMN_MISMATCH', `${output.text} names no grouping key.`);
  const shift = BigInt(keys.length - 1 - positions[0]!);
  const head = { name: `grouping_${shift}`, args: [id], type: output.type };
  return { output, expression: strictCall(head, (value) => Number(((value as bigint) >> shift) & 1n)) };
}

/** Drops repeated rows. The columns get new references, in the same order. */
export function distinct({ plan, columns }: Relation): Relation {
  requireNoMaps(
    columns.map(({ expression }) => expression),
    'DISTINCT',
  );
  const keys = columns.map(({ expression }) => bind(normalized(expression)));
  return {
    plan: { kind: 'aggregate', input: plan, keys, calls: [] },
    columns: columns.map((column, at) => ({ ...column, expression: keys[at]!.output })),
  };
}

export function requireNoMaps(columns: readonly Expression[], operation: string): void {
  const map = columns.find(({ type }) => containsType(type, ({ kind }) => kind === 'map'));
  if (map) throw queryError('UNSUPPORTED_FEATURE', `${operation} cannot compare ${map.text}, which holds a map.`);
}
