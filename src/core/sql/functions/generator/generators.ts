import { sameType, sqlName } from '../../../schema/type-names';
import { arrayOf, type Field, field, INTEGER, structOf, VOID } from '../../../schema/types';
import type { Row } from '../../../values/value';
import { eagerCall, strictCall } from '../../expressions/build';
import type { Expression } from '../../expressions/expression';
import { requireType, typeMismatch, wrongArgument } from '../../types/coerce';
import { setting } from '../aggregate/declare';
import type { GeneratorFunction } from '../definition';

const rowsOf = (fields: readonly Field[]): Field['type'] => arrayOf(structOf(fields), false);

function explode(collection: Expression, name: string, hasPosition: boolean): Expression {
  const { type } = collection;
  if (type.kind !== 'array' && type.kind !== 'map') throw wrongArgument(collection, 'an array or a map', name);
  const fields =
    type.kind === 'array'
      ? [field('col', type.element, type.containsNull)]
      : [field('key', type.key, false), field('value', type.value, type.valueContainsNull)];
  const asRow = type.kind === 'array' ? (item: Row[number]): Row => [item] : (entry: Row[number]): Row => entry as Row;
  const spec = {
    name,
    args: [collection],
    type: rowsOf(hasPosition ? [field('pos', INTEGER, false), ...fields] : fields),
  };
  return strictCall(spec, (items: Row) => items.map(hasPosition ? (item, at) => [at, ...asRow(item)] : asRow));
}

function inline(structs: Expression): Expression {
  const { type } = structs;
  if (type.kind !== 'array' || type.element.kind !== 'struct')
    throw wrongArgument(structs, 'an array of structs', 'inline');
  return structs;
}

/** Lays `cells` out row by row, and fills up with nulls. */
export function stacked(cells: readonly Expression[], columns: readonly Field[], rowCount: number): Expression {
  const width = columns.length;
  return eagerCall({ name: `stack_${rowCount}`, args: cells, type: rowsOf(columns), nullable: false }, (values) =>
    Array.from({ length: rowCount }, (_, row) => columns.map((_column, at) => values[row * width + at] ?? null)),
  );
}

function stack([count, ...cells]: readonly Expression[]): Expression {
  const rowCount = setting(requireType(count!, INTEGER, 'stack'), INTEGER, 'stack') as number;
  if (rowCount < 1) throw typeMismatch('stack needs a number of rows above 0.');
  const width = Math.ceil(cells.length / rowCount);
  const columns = Array.from({ length: width }, (_, at) => {
    const [type = VOID, ...others] = cells
      .filter((cell, index) => index % width === at && cell.type.kind !== 'void')
      .map((cell) => cell.type);
    const odd = others.find((other) => !sameType(other, type));
    if (odd)
      throw typeMismatch(
        `Column ${at + 1} of stack mixes ${sqlName(type)} and ${sqlName(odd)}; cast them to one type.`,
      );
    return field(`col${at}`, type);
  });
  return stacked(cells, columns, rowCount);
}

type Details = Pick<GeneratorFunction, 'name' | 'parameters' | 'description' | 'example' | 'bind'>;

/** The generator, and its twin that keeps a row with nothing to give. */
function withOuter(details: Details, outerExample: string): GeneratorFunction[] {
  const inner: GeneratorFunction = { kind: 'generator', category: 'generator', arity: [1, 1], ...details };
  const description = `As \`${details.name}\`, but an empty or null input gives one row of nulls.`;
  return [
    inner,
    { ...inner, name: `${details.name}_outer`, isOuter: true, description, example: [outerExample, 'NULL'] },
  ];
}

export const GENERATORS: readonly GeneratorFunction[] = [
  ...withOuter(
    {
      name: 'explode',
      parameters: 'collection',
      description: 'One row for each element of an array (`col`) or entry of a map (`key`, `value`).',
      example: ['SELECT explode(array(10, 20))', '10, 20'],
      bind: ([collection]) => explode(collection!, 'explode', false),
    },
    'SELECT explode_outer(array())',
  ),
  ...withOuter(
    {
      name: 'posexplode',
      parameters: 'collection',
      description: 'As `explode`, after a column `pos` that counts from 0.',
      example: ["SELECT pos FROM posexplode(array('a', 'b'))", '0, 1'],
      bind: ([collection]) => explode(collection!, 'posexplode', true),
    },
    'SELECT pos FROM posexplode_outer(array())',
  ),
  ...withOuter(
    {
      name: 'inline',
      parameters: 'structs',
      description: 'One row for each struct in an array, with its fields as columns.',
      example: ["SELECT col2 FROM inline(array((1, 'a'), (2, 'b')))", 'a, b'],
      bind: ([structs]) => inline(structs!),
    },
    'SELECT inline_outer(CAST(NULL AS ARRAY<STRUCT<a: INT>>))',
  ),
  {
    kind: 'generator',
    category: 'generator',
    name: 'stack',
    parameters: 'rows, expr[, …]',
    arity: [2, Infinity],
    description: 'Lays the values out in that many rows.',
    example: ["SELECT col1 FROM stack(2, 1, 'a', 2, 'b')", 'a, b'],
    bind: stack,
  },
];
