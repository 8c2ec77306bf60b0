// Where Spark lets a subquery use the columns of the query around it. We could run more, but a cluster could not.
import { queryError } from '../../errors';
import type { Expression } from '../expressions/expression';
import { referencesOf } from '../expressions/traverse';
import { idsOf, subqueriesOf } from '../plan/walk';
import type { Environment } from './scope';

const ERROR_CLASS = 'UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY';

export function parameterIds({ outer }: Environment): Set<number> {
  return idsOf(outer?.parameters.map(({ output }) => output) ?? []);
}

export function refuseOuterColumns(expressions: readonly Expression[], place: string, environment: Environment): void {
  const parameters = parameterIds(environment);
  const outer = referencesOf(...expressions).find(({ id }) => parameters.has(id));
  if (outer) throw queryError(ERROR_CLASS, `Spark does not let a subquery use ${outer.text} in ${place}.`);
}

export function refuseCorrelatedValues(
  expressions: readonly Expression[],
  place: string,
  errorClass = ERROR_CLASS,
): void {
  const subqueries = expressions.flatMap(subqueriesOf);
  if (subqueries.some(({ subquery }) => subquery.form === 'scalar' && subquery.parameters.length > 0)) {
    throw queryError(errorClass, `Spark takes no correlated subquery in ${place}; use a join, or an outer SELECT.`);
  }
}
