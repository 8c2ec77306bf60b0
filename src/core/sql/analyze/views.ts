import { queryError, type Span } from '../../errors';
import { backticked, sqlName } from '../../schema/type-names';
import { compute } from '../plan/plan';
import { asColumns } from '../plan/reference';
import { castTo } from '../types/cast';
import { canUpCast } from '../types/cast-rules';
import { type Environment, type Relation, sameName, type TableDefinition } from './scope';
import { analyzeNamedQuery } from './tables';

export function analyzeView(table: TableDefinition & { kind: 'view' }, span: Span, outside: Environment): Relation {
  const { view, tablesThen } = table;
  const { analysis, views } = outside;
  const name = view.name.text;
  if (views.includes(name.toLowerCase())) {
    throw queryError('RECURSIVE_VIEW', `The view ${backticked(name)} uses itself.`, span);
  }
  const environment = { ...outside, ctes: new Map(), views: [...views, name.toLowerCase()], outer: undefined };
  const now = analyzeNamedQuery(view, environment);
  const isReplaced = ([key, then]: [string, TableDefinition]): boolean =>
    key !== name.toLowerCase() && analysis.tables.get(key) !== then;
  if (!tablesThen || ![...tablesThen].some(isReplaced)) return now;
  const earlier = { ...analysis, tables: tablesThen, observer: undefined };
  return withColumnsOf(analyzeNamedQuery(view, { ...environment, analysis: earlier }), now, name);
}

/** A view reads today's tables, but keeps the columns that it was created with. */
function withColumnsOf(then: Relation, now: Relation, viewName: string): Relation {
  const values = then.columns.map(({ name, expression: { type } }) => {
    const found = now.columns.find((column) => sameName(column.name, name))?.expression;
    const subject = `The column ${backticked(name)} of the view ${backticked(viewName)}`;
    if (!found) throw queryError('INCOMPATIBLE_VIEW_SCHEMA_CHANGE', `${subject} is gone; create the view again.`);
    if (canUpCast(found.type, type)) return castTo(found, type);
    const message = `${subject} was ${sqlName(type)} and is now ${sqlName(found.type)}; create the view again.`;
    throw queryError('CANNOT_UP_CAST_DATATYPE', message);
  });
  const { columns, bindings } = asColumns(values);
  return {
    plan: compute(now.plan, bindings),
    columns: then.columns.map((column, at) => ({ ...column, origin: undefined, expression: columns[at]! })),
  };
}
