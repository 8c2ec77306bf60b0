import { queryError } from '../../errors';
import { sameType, sqlName } from '../../schema/type-names';
import { type DataType, INTEGER } from '../../schema/types';
import { normalized } from '../functions/aggregate/distinct';
import { compute, type Projection } from '../plan/plan';
import { asColumns, newReference } from '../plan/reference';
import type { SetOperation } from '../syntax/ast';
import { castTo } from '../types/cast';
import { widerType } from '../types/coerce';
import { distinct, requireNoMaps } from './grouping';
import { analyzeBody } from './query';
import type { Environment, Relation } from './scope';
import { RUNNING_ROWS } from './window-frames';

export function analyzeSetOperation(node: SetOperation, environment: Environment): Relation {
  const { operator, all } = node;
  const left = analyzeBody(node.left, environment);
  const right = analyzeBody(node.right, environment);
  const word = operator.toUpperCase();
  if (left.columns.length !== right.columns.length) {
    const message = `${word} has ${left.columns.length} columns on its left and ${right.columns.length} on its right.`;
    throw queryError('NUM_COLUMNS_MISMATCH', message);
  }
  const isAlike = left.columns.every(({ expression }, at) =>
    sameType(expression.type, right.columns[at]!.expression.type),
  );
  const outputs = left.columns.map(({ name, expression: a }, at) => {
    const b = right.columns[at]!.expression;
    const type = isAlike && operator !== 'union' ? a.type : widerType(a.type, b.type);
    if (!type) {
      const message = `Column ${at + 1} of ${word} is ${sqlName(a.type)} on the left and ${sqlName(b.type)} on the right.`;
      throw queryError('INCOMPATIBLE_COLUMN_TYPE', message);
    }
    const nullable = { union: a.nullable || b.nullable, intersect: a.nullable && b.nullable, except: a.nullable }[
      operator
    ];
    return newReference(name, { type, nullable });
  });
  if (operator !== 'union') requireNoMaps(outputs, word);

  const types = outputs.map(({ type }) => type);
  let inputs = [left, right].map((side) => converted(side, types, operator !== 'union'));
  const countsCopies = all && operator !== 'union';
  if (countsCopies) inputs = inputs.map(numberCopies);
  const everything = countsCopies ? [...outputs, newReference('copy', { type: INTEGER, nullable: false })] : outputs;
  const combined: Relation = {
    plan: {
      kind: 'combine',
      operator,
      inputs: operator === 'union' ? inputs.flatMap(unionParts) : inputs,
      outputs: everything,
    },
    columns: left.columns.map(({ name, definition, qualifier }, at) => ({
      name,
      definition,
      qualifier,
      expression: outputs[at]!,
    })),
  };
  return operator === 'union' && !all ? distinct(combined) : combined;
}

function converted(side: Relation, types: readonly DataType[], isCompared: boolean): Projection {
  const values = side.columns.map(({ expression }, at) => castTo(expression, types[at]!));
  const { columns, bindings } = asColumns(isCompared ? values.map(normalized) : values);
  return { plan: compute(side.plan, bindings), columns };
}

/** Flattens a chain of unions, which may be hundreds long. */
function unionParts(input: Projection): readonly Projection[] {
  const { plan, columns } = input;
  if (plan.kind !== 'combine' || plan.operator !== 'union' || plan.outputs.length !== columns.length) return [input];
  return plan.outputs.every(({ id }, at) => id === columns[at]!.id) ? plan.inputs : [input];
}

/** With the copies of each row numbered, INTERSECT ALL and EXCEPT ALL are the plain operations. */
function numberCopies({ plan, columns }: Projection): Projection {
  const numbering = { name: 'row_number', args: [], type: INTEGER, nullable: false };
  const output = newReference('copy', numbering);
  const call = { output, function: numbering, partitionBy: columns, orderBy: [], frame: RUNNING_ROWS };
  return { plan: { kind: 'window', input: plan, calls: [call] }, columns: [...columns, output] };
}
