import { queryError } from '../../errors';
import type { Expression } from '../expressions/expression';
import { referencesOf, rewrite } from '../expressions/traverse';
import { collectList } from '../functions/aggregate/collecting';
import { binaryOperator, caseWhen, isNull, structOfExpressions } from '../functions/scalar/operators';
import { type Binding, compute, filtered, type Plan } from '../plan/plan';
import { bind } from '../plan/reference';
import { idsOf } from '../plan/walk';
import type { Name, RelationOf } from '../syntax/ast';
import { unknownName } from './errors';
import { resolveCondition } from './expressions';
import { generatorOf, isGeneratorCall } from './generators';
import { asParameter } from './names';
import { analyzeRelation, withGenerator } from './relations';
import {
  asNullable,
  type Column,
  type Correlation,
  type Environment,
  type Relation,
  sameName,
  shownColumns,
} from './scope';
import { aggregatedWhole, subqueryCall } from './subqueries';

type JoinNode = RelationOf<'join'>;

export function analyzeJoin(node: JoinNode, environment: Environment): Relation {
  const left = analyzeRelation(node.left, environment);
  const source = node.right.kind === 'aliased' ? node.right.input : node.right;
  if ('isLateral' in source && source.isLateral) {
    const isPlainGenerator = source.kind === 'function' && isGeneratorCall(source.call) && !node.on && !node.using;
    if (!isPlainGenerator || node.type !== 'inner') return analyzeLateralJoin(node, left, environment);
    return withGenerator(
      left,
      source.call,
      node.right.kind === 'aliased' ? node.right.alias : undefined,
      false,
      environment,
    );
  }

  const right = analyzeRelation(node.right, environment);
  const { type } = node;
  const pairs = keyPairs(node, left, right);
  const conditions = node.on
    ? [resolveCondition(node.on, { environment, clause: 'ON', columns: [...left.columns, ...right.columns] })]
    : pairs.map(([a, b]) => binaryOperator('=', a.expression, b.expression));
  const plan: Plan = { kind: 'join', type, left: left.plan, right: right.plan, conditions };

  const leftColumns = type === 'right' || type === 'full' ? left.columns.map(asNullable) : left.columns;
  const rightColumns = type === 'left' || type === 'full' ? right.columns.map(asNullable) : right.columns;
  const columns = type === 'semi' || type === 'anti' ? leftColumns : [...leftColumns, ...rightColumns];

  // The keys of USING come first, once. Each side's own stay within reach of a qualified name.
  const bindings: Binding[] = [];
  const keys = pairs.map(([a, b]): Column => {
    if (type !== 'full') return type === 'right' ? b : a;
    const [first, second] = [asNullable(a).expression, asNullable(b).expression];
    bindings.push(bind(caseWhen([[isNull(first, true), first]], second), a.name));
    return { name: a.name, expression: bindings.at(-1)!.output };
  });
  const isAmong = (column: Column, among: readonly Column[]): boolean =>
    among.some(({ name, expression }) => expression.id === column.expression.id && name === column.name);
  const rest = columns.filter((column) => !isAmong(column, keys));
  return {
    plan: compute(plan, bindings),
    columns: [
      ...keys,
      ...rest.map((column) => (isAmong(column, pairs.flat()) ? { ...column, isHidden: true } : column)),
    ],
  };
}

function keyPairs({ using, span }: JoinNode, left: Relation, right: Relation): [Column, Column][] {
  const [leftColumns, rightColumns] = [shownColumns(left.columns), shownColumns(right.columns)];
  const shared = (): Name[] =>
    leftColumns
      .filter(({ name }, at) => leftColumns.findIndex((other) => sameName(name, other.name)) === at)
      .filter(({ name }) => rightColumns.some((other) => sameName(name, other.name)))
      .map(({ name }) => ({ text: name, span }));
  const find = (name: Name, columns: readonly Column[]): Column => {
    const column = columns.find((candidate) => sameName(candidate.name, name.text));
    if (column) return column;
    throw unknownName(
      'UNRESOLVED_USING_COLUMN_FOR_JOIN',
      'column',
      name,
      columns.map((known) => known.name),
    );
  };
  return (using === 'natural' ? shared() : (using ?? [])).map((name) => [
    find(name, leftColumns),
    find(name, rightColumns),
  ]);
}

/** For each row on the left, a subquery gathers the matching rows on the right into an array, which is then exploded. */
function analyzeLateralJoin(node: JoinNode, left: Relation, environment: Environment): Relation {
  if (node.type !== 'inner' && node.type !== 'left')
    throw queryError('INVALID_LATERAL_JOIN_TYPE', 'LATERAL takes only an inner or a left join.');
  if (node.using) throw queryError('UNSUPPORTED_FEATURE', 'LATERAL takes neither USING nor NATURAL.');
  const outer: Correlation = {
    scope: { environment, clause: 'FROM', columns: left.columns },
    parameters: [],
    uses: [],
  };
  const right = analyzeRelation(node.right, { ...environment, outer });
  const rightColumns = shownColumns(right.columns);

  const conditions = node.on
    ? [resolveCondition(node.on, { environment, clause: 'ON', columns: [...left.columns, ...rightColumns] })]
    : [];
  const own = idsOf(rightColumns.map(({ expression }) => expression));
  const foreign = idsOf(referencesOf(...conditions).filter(({ id }) => !own.has(id)));
  const correlate = (part: Expression): Expression | undefined =>
    part.kind === 'reference' && foreign.has(part.id) ? asParameter(part, outer) : undefined;
  const matching = filtered(
    right.plan,
    conditions.map((condition) => rewrite(condition, correlate)),
  );

  const rows = collectList(structOfExpressions(rightColumns.map(({ expression }) => expression)));
  const generator = generatorOf(
    subqueryCall('scalar', node, aggregatedWhole(matching, rows), outer, rows),
    node.type === 'left',
  );
  const columns = rightColumns.map((column, at) => ({ ...column, expression: generator.columns[at]!.expression }));
  return { plan: generator.applyTo(left.plan), columns: [...left.columns, ...columns] };
}
