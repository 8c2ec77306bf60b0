import { STRING } from '../../../schema/types';
import type { Expression, Reference } from '../../../sql/expressions/expression';
import { referencesOf } from '../../../sql/expressions/traverse';
import type { Binding, Combine, Generate, Limit, Plan, Sort, SortKey } from '../../../sql/plan/plan';
import { neededBelow } from '../../../sql/plan/prune';
import { bind } from '../../../sql/plan/reference';
import { conjunctsOf, idsOf } from '../../../sql/plan/walk';
import type { Row, Value } from '../../../values/value';
import { type Feed, feedOf, topFeedOf } from '../feed/feed';
import { pack } from '../packed';
import { lowerAggregate } from './aggregates';
import { conditionSql, expressionSql, hostedSql } from './expressions';
import { lowerJoin } from './joins';
import { hexOf } from './literals';
import type { Lowering } from './lowering';
import {
  BARRIER,
  hasLateClause,
  indented,
  indexable,
  nested,
  plain,
  renderExactly,
  type Select,
  selectFrom,
  withTerms,
} from './select';
import { lowerWindow } from './windows';

/** SQLite takes 500 parts in a compound SELECT. */
const MOST_UNION_PARTS = 400;

/** A SELECT that has at least the `needed` columns of the plan. */
export function lowerPlan(plan: Plan, needed: ReadonlySet<number>, lowering: Lowering): Select {
  const feed = feedOf(plan, needed, lowering.pushdown);
  if (feed) return fed(feed, lowering);
  const below = neededBelow(plan, needed);
  switch (plan.kind) {
    case 'scan':
      throw new Error('a scan has no feed');
    case 'join':
      return lowerJoin(plan, below, lowering);
    case 'combine':
      return lowerCombine(plan, lowering);
    case 'limit':
      return lowerLimit(plan, needed, lowering);
    default:
      return lowerStep(plan, below, lowering);
  }
}

type Step = Extract<Plan, { kind: 'compute' | 'filter' | 'aggregate' | 'window' | 'generate' | 'sort' }>;

function lowerStep(plan: Step, below: ReadonlySet<number>, lowering: Lowering): Select {
  const input = lowerPlan(plan.input, below, lowering);
  switch (plan.kind) {
    case 'compute':
      return withBindings(input, plan.bindings, below, lowering);
    case 'filter': {
      const rows = plain(input, below, lowering);
      const conditions = conjunctsOf(plan.condition).map((condition) => conditionSql(condition, lowering));
      return { ...rows, where: [...rows.where, ...conditions] };
    }
    case 'aggregate':
      return lowerAggregate(plan, input, below, lowering);
    case 'window':
      return lowerWindow(plan, input, below, lowering);
    case 'generate':
      return lowerGenerate(plan, plain(input, below, lowering), lowering);
    case 'sort':
      return lowerSort(plan, input, below, lowering);
  }
}

function fed(feed: Feed, lowering: Lowering): Select {
  const table = lowering.addTable(feed);
  return selectFrom(lowering.correlationDepth > 0 ? indexable(table) : table, feed.outputs);
}

function withBindings(
  input: Select,
  bindings: readonly Binding[],
  needed: ReadonlySet<number>,
  lowering: Lowering,
): Select {
  if (bindings.length === 0) return input;
  const isComputed = ({ id }: Reference): boolean => input.terms.get(id)?.sql !== undefined;
  const mustNest = hasLateClause(input) || bindings.some(({ expression }) => referencesOf(expression).some(isComputed));
  return withTerms(
    mustNest ? nested(input, needed, lowering) : input,
    bindings.map(({ output, expression }) => ({ reference: output, sql: expressionSql(expression, lowering) })),
  );
}

/** The SELECT with a term for each expression, and the columns that hold them. */
export function withColumnsFor(
  input: Select,
  expressions: readonly Expression[],
  needed: ReadonlySet<number>,
  lowering: Lowering,
): { select: Select; columns: Reference[] } {
  const bindings: Binding[] = [];
  const columns = expressions.map((expression) => {
    if (expression.kind === 'reference' && input.terms.has(expression.id)) return expression;
    return bindings[bindings.push(bind(expression)) - 1]!.output;
  });
  return { select: withBindings(input, bindings, needed, lowering), columns };
}

export function directionOf({ descending, nullsFirst }: SortKey): string {
  if (descending) return nullsFirst ? ' DESC NULLS FIRST' : ' DESC';
  return nullsFirst ? '' : ' NULLS LAST';
}

function lowerSort({ keys }: Sort, input: Select, needed: ReadonlySet<number>, lowering: Lowering): Select {
  const unsorted = input.orderBy || input.limit ? nested(input, needed, lowering) : input;
  const expressions = keys.map(({ expression }) => expression);
  const { select, columns } = withColumnsFor(unsorted, expressions, needed, lowering);
  return { ...select, orderBy: keys.map((key, at) => ({ column: columns[at]!, direction: directionOf(key) })) };
}

function lowerLimit({ input, count, offset }: Limit, needed: ReadonlySet<number>, lowering: Lowering): Select {
  const sort = input.kind === 'sort' ? input : undefined;
  const below = sort ? neededBelow(sort, needed) : needed;
  const top = count === undefined ? undefined : { count: count + offset, keys: sort?.keys ?? [] };
  const feed = top && topFeedOf(sort?.input ?? input, below, lowering.pushdown, top);
  let select = feed ? fed(feed, lowering) : lowerPlan(input, needed, lowering);
  if (feed && sort) select = lowerSort(sort, select, below, lowering);
  if (select.limit) select = nested(select, needed, lowering);
  // An OFFSET, even of 0, keeps SQLite from merging the SELECT into its parent.
  return { ...select, limit: `LIMIT ${count ?? -1} OFFSET ${offset}` };
}

/** `json_each` is the only table function in sql.js, so the elements go through it, packed and in hex. */
function lowerGenerate({ elements, output, isOuter }: Generate, input: Select, lowering: Lowering): Select {
  const asJson = (array: Value): Value =>
    array && JSON.stringify((array as Row).map((element) => element && hexOf(pack(element, output.type))));
  const json = hostedSql(elements, lowering, { type: STRING, of: asJson });
  const alias = lowering.newName('elements');
  const from = `${input.from}\n${isOuter ? 'LEFT' : 'CROSS'} JOIN json_each(${json}) AS ${alias}`;
  return withTerms({ ...input, from, tableCount: input.tableCount + 1 }, [
    { reference: output, sql: `unhex(${alias}.value)` },
  ]);
}

function lowerCombine({ operator, inputs, outputs }: Combine, lowering: Lowering): Select {
  const word = `\n${operator === 'union' ? 'UNION ALL' : operator.toUpperCase()}\n`;
  let parts = inputs.map(({ plan, columns }) => {
    const select = lowerPlan(plan, idsOf(columns), lowering);
    const unordered = select.orderBy || select.limit ? nested(select, idsOf(columns), lowering) : select;
    return renderExactly(unordered, columns, lowering);
  });
  while (parts.length > MOST_UNION_PARTS) {
    const chunk = indented(`${parts.slice(0, MOST_UNION_PARTS).join(word)}\n${BARRIER}`);
    parts = [`SELECT * FROM ${chunk}`, ...parts.slice(MOST_UNION_PARTS)];
  }
  return namedQuery(`${parts.join(word)}\n${BARRIER}`, outputs, lowering);
}

/** A SELECT from `query`, whose columns become `outputs`. */
function namedQuery(query: string, outputs: readonly Reference[], lowering: Lowering): Select {
  if (outputs.length === 0) return selectFrom(indented(query), outputs);
  const name = lowering.newName('combined');
  const names = outputs.map((output) => lowering.nameOf(output)).join(', ');
  return selectFrom(indented(`WITH ${name}(${names}) AS ${indented(query)}\nSELECT * FROM ${name}`), outputs);
}
