import { queryError } from '../../errors';
import { backticked } from '../../schema/type-names';
import { constantValue } from '../expressions/evaluate';
import type { ExpressionNode, Query, QueryBody } from '../syntax/ast';
import { at } from './errors';
import { resolve } from './expressions';
import { type Analysis, type Environment, type Relation, sameName } from './scope';
import { resolveOrderBy, sorted } from './order-by';
import { analyzeSelect } from './select';
import { analyzeSetOperation } from './set-operations';
import { analyzeNamedQuery } from './tables';

/** The way in: resolves every name in a query and types every expression, or throws Spark's error. */
export function analyze(query: Query, analysis: Analysis): Relation {
  return analyzeQuery(query, newEnvironment(analysis));
}

export function newEnvironment(analysis: Analysis): Environment {
  const books = { spans: new WeakMap(), usedCtes: new Set<never>(), tableUses: 0, volatileCalls: 0 };
  return { analysis, books, ctes: new Map(), views: [] };
}

export function analyzeQuery(query: Query, outside: Environment): Relation {
  const environment = withCtes(query, outside);
  const { plan, columns } = analyzeOrdered(query, environment);
  if (!query.limit && !query.offset) return { plan, columns };
  const count = query.limit && rowCount(query.limit, 'LIMIT', columns, environment);
  const offset = query.offset ? rowCount(query.offset, 'OFFSET', columns, environment) : 0;
  return { plan: { kind: 'limit', input: plan, count, offset }, columns };
}

export function analyzeBody(body: QueryBody, environment: Environment): Relation {
  if (body.kind === 'select') return analyzeSelect(body, [], environment);
  return body.kind === 'query'
    ? analyzeQuery(body, environment)
    : at(body.span, () => analyzeSetOperation(body, environment));
}

function analyzeOrdered({ body, orderBy }: Query, environment: Environment): Relation {
  if (body.kind === 'select') return analyzeSelect(body, orderBy, environment);
  const { plan, columns } = analyzeBody(body, environment);
  return {
    plan: sorted(plan, resolveOrderBy(orderBy, columns, { environment, clause: 'ORDER BY', columns })),
    columns,
  };
}

function withCtes(query: Query, outside: Environment): Environment {
  return query.with.reduce((environment, view, index) => {
    const { text, span } = view.name;
    if (query.with.slice(0, index).some(({ name }) => sameName(name.text, text))) {
      throw queryError('DUPLICATED_CTE_NAMES', `WITH defines ${backticked(text)} twice.`, span);
    }
    // Each use is analyzed anew. This finds the faults of one that is never used.
    analyzeNamedQuery(view, { ...environment, books: { ...environment.books, usedCtes: new Set() } });
    const ctes = new Map(environment.ctes).set(text.toLowerCase(), { kind: 'cte', view, environment });
    return { ...environment, ctes };
  }, outside);
}

function rowCount(
  node: ExpressionNode,
  clause: string,
  columns: Relation['columns'],
  environment: Environment,
): number {
  const count = resolve(node, { environment, clause: 'LIMIT', columns });
  const value = count.type.kind === 'integer' ? constantValue(count) : undefined;
  if (typeof value === 'number' && value >= 0) return value;
  throw queryError('INVALID_LIMIT_LIKE_EXPRESSION', `${clause} takes a constant INT that is 0 or more.`, node.span);
}
