import { queryError } from '../../errors';
import { sqlName } from '../../schema/type-names';
import { field, isNumeric, LONG, STRING } from '../../schema/types';
import { castText } from '../../values/text';
import { literal } from '../expressions/build';
import { constantValue } from '../expressions/evaluate';
import type { Expression } from '../expressions/expression';
import { referencesOf } from '../expressions/traverse';
import { stacked } from '../functions/generator/generators';
import { binaryOperator, caseWhen, isNull, structOfExpressions } from '../functions/scalar/operators';
import { type AggregateCall, compute, filtered } from '../plan/plan';
import { bind } from '../plan/reference';
import { idsOf } from '../plan/walk';
import type { ExpressionNode, RelationOf } from '../syntax/ast';
import { castTo, explicitCast } from '../types/cast';
import { requireOrderable, widerType } from '../types/coerce';
import { resolve, resolveList } from './expressions';
import { generatorOf } from './generators';
import { group } from './grouping';
import { analyzeRelation } from './relations';
import { type Column, type Environment, type Relation, type Scope, shownColumns } from './scope';

function withoutAlias(node: ExpressionNode): [ExpressionNode, string | undefined] {
  return node.kind === 'alias' ? [node.operand, node.names[0]!.text] : [node, undefined];
}

function columnsOtherThan(input: Relation, used: readonly Expression[]): Column[] {
  const usedIds = idsOf(referencesOf(...used));
  return shownColumns(input.columns).filter(({ expression }) => !usedIds.has(expression.id));
}

export function analyzePivot(node: RelationOf<'pivot'>, environment: Environment): Relation {
  const input = analyzeRelation(node.input, environment);
  const scope: Scope = { environment, clause: 'FROM', columns: input.columns };
  const keys = resolveList(node.keys, scope);
  const key = keys.length > 1 ? structOfExpressions(keys) : keys[0]!;
  requireOrderable(key, 'PIVOT');

  const aggregates: AggregateCall[] = [];
  const cells = node.values.flatMap((valueNode) => {
    const [operand, valueAlias] = withoutAlias(valueNode);
    const value = resolve(operand, scope);
    const constant = constantValue(value);
    if (constant === undefined)
      throw queryError('NON_LITERAL_PIVOT_VALUES', 'PIVOT takes constant values.', operand.span);
    const inner: Scope = { ...scope, aggregates, aggregateFilter: binaryOperator('<=>', key, pivotValue(value, key)) };
    const measures = node.aggregates.map(withoutAlias).map(([measure, alias]) => {
      const expression = resolve(measure, inner);
      const suffix = node.aggregates.length > 1 ? `_${alias ?? expression.text}` : '';
      return { name: `${valueAlias ?? castText(constant, value.type)}${suffix}`, expression };
    });
    if (!measures.every(({ expression: { type } }) => isNumeric(type) || type.kind === 'boolean')) return measures;
    // For numbers Spark leaves a cell that no row falls in null, even for count.
    const { span } = operand;
    const rowCount = resolve(
      { kind: 'call', name: { text: 'count', span }, args: [{ kind: 'number', text: '1', span }], span },
      inner,
    );
    const hasRows = binaryOperator('>', rowCount, literal(0n, LONG));
    return measures.map(({ name, expression }) => ({ name, expression: caseWhen([[hasRows, expression]]) }));
  });

  const inputIds = idsOf(input.columns.map(({ expression }) => expression));
  if (referencesOf(...cells.map(({ expression }) => expression)).some(({ id }) => inputIds.has(id))) {
    throw queryError('MISSING_AGGREGATION', 'PIVOT needs an aggregate for each of its values.');
  }
  const rest = columnsOtherThan(
    input,
    aggregates.flatMap(({ aggregate, filter }) => [...aggregate.args, filter!]),
  );
  const { plan, lift } = group(
    input,
    { keys: rest.map(({ expression }) => expression) },
    aggregates,
    [],
    environment.books.spans,
  );
  const outputs = [...rest, ...cells].map(({ name, expression }) => ({ name, ...bind(lift(expression), name) }));
  return {
    plan: compute(plan, outputs),
    columns: outputs.map(({ name, output }, at) => ({ name, qualifier: rest[at]?.qualifier, expression: output })),
  };
}

function pivotValue(value: Expression, key: Expression): Expression {
  try {
    return explicitCast(value, key.type, false);
  } catch {
    throw queryError(
      'PIVOT_VALUE_DATA_TYPE_MISMATCH',
      `${value.text} cannot be a value of ${key.text}, which is ${sqlName(key.type)}.`,
    );
  }
}

export function analyzeUnpivot(node: RelationOf<'unpivot'>, environment: Environment): Relation {
  const input = analyzeRelation(node.input, environment);
  const groups = node.groups.map(({ value, alias }) => {
    const values = resolveList(value, { environment, clause: 'FROM', columns: input.columns });
    if (values.length !== node.valueNames.length) {
      throw queryError(
        'UNPIVOT_VALUE_SIZE_MISMATCH',
        `Each group of UNPIVOT needs ${node.valueNames.length} columns.`,
        value[0]!.span,
      );
    }
    return { label: alias?.text ?? values.map(({ ownName, text }) => ownName ?? text).join('_'), values };
  });
  const fields = node.valueNames.map(({ text }, at) => {
    const cells = groups.map(({ values }) => values[at]!);
    const type = cells
      .map((cell) => cell.type)
      .reduce((a, b) => {
        const wider = (a.kind === 'string') === (b.kind === 'string') ? widerType(a, b) : undefined;
        if (wider) return wider;
        throw queryError(
          'UNPIVOT_VALUE_DATA_TYPE_MISMATCH',
          `UNPIVOT cannot put ${sqlName(a)} and ${sqlName(b)} in one column.`,
        );
      });
    return field(
      text,
      type,
      cells.some(({ nullable }) => nullable),
    );
  });

  const args = groups.flatMap(({ label, values }) => [
    literal(label, STRING),
    ...values.map((value, at) => castTo(value, fields[at]!.type)),
  ]);
  const generator = generatorOf(
    stacked(args, [field(node.keyName.text, STRING, false), ...fields], groups.length),
    false,
  );
  const hasValue = generator.columns
    .slice(1)
    .map(({ expression }): Expression => isNull(expression, true))
    .reduce((a, b) => binaryOperator('or', a, b));
  return {
    plan: filtered(generator.applyTo(input.plan), node.includesNulls ? [] : [hasValue]),
    columns: [...columnsOtherThan(input, args), ...generator.columns],
  };
}
