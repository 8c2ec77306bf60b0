import { quoteName, typeName } from '../schema/type-names';
import type { DataType, FieldPath, Schema } from '../schema/types';

/** A field anywhere in a schema, with what the tweet lab asks about it. */
export interface FieldNode {
  /** The names from the root to here. An array's element adds none; a map adds `key` or `value`. */
  readonly path: FieldPath;
  readonly type: DataType;
  readonly nullable: boolean;
  /** The root is level 0, so a top-level column is level 1. */
  readonly level: number;
  /** Whether Parquet would store it as repeated: it is an array or a map, or lies within one. */
  readonly isRepeated: boolean;
  readonly parent?: FieldNode;
}

/** The type that is left once every array around it is unwrapped. */
export function innermostType(type: DataType): DataType {
  return type.kind === 'array' ? innermostType(type.element) : type;
}

export function fieldNodes(fields: Schema, parent?: FieldNode): FieldNode[] {
  return fields.map(({ name, type, nullable }) => ({
    path: [...(parent?.path ?? []), name],
    type,
    nullable,
    level: (parent?.level ?? 0) + 1,
    isRepeated: type.kind === 'array' || type.kind === 'map' || (parent?.isRepeated ?? false),
    parent,
  }));
}

export function childNodes(node: FieldNode): FieldNode[] {
  const type = innermostType(node.type);
  if (type.kind === 'struct') return fieldNodes(type.fields, node);
  if (type.kind !== 'map') return [];
  const key = { name: 'key', type: type.key, nullable: false };
  return fieldNodes([key, { name: 'value', type: type.value, nullable: type.valueContainsNull }], node);
}

/** Each of `nodes`, followed by all that lies within it. */
export function withDescendants(nodes: readonly FieldNode[]): FieldNode[] {
  return nodes.flatMap((node) => [node, ...withDescendants(childNodes(node))]);
}

/** `array<struct>`, `map<string, long>`: a type down to the first struct. */
export function shortTypeName(type: DataType): string {
  if (type.kind === 'array') return `array<${shortTypeName(type.element)}>`;
  return type.kind === 'map' ? `map<${shortTypeName(type.key)}, ${shortTypeName(type.value)}>` : typeName(type);
}

/** A path as Spark SQL spells it. */
export function pathText(path: FieldPath): string {
  return path.map(quoteName).join('.');
}

/** A query on table `t` for a field's most frequent values, which explodes the arrays and maps on the way. */
export function topValuesQuery(field: FieldNode): string {
  const views: string[] = [];

  function explode(collection: string, ...columns: string[]): string {
    const alias = `e${views.length + 1}`;
    views.push(`LATERAL VIEW explode(${collection}) ${alias} AS ${columns.join(', ')}`);
    return alias;
  }

  function reach({ parent, path, type }: FieldNode): string {
    let expression = `${parent ? reach(parent) : 't'}.${quoteName(path.at(-1)!)}`;
    for (; type.kind === 'array'; type = type.element) expression = `${explode(expression, 'item')}.item`;
    return type.kind === 'map' ? explode(expression, 'key', 'value') : expression;
  }

  const isMap = innermostType(field.type).kind === 'map';
  const value = reach(field) + (isMap ? '.key' : '');
  const name = field.path.at(-1)!;
  const select = value.endsWith(`.${quoteName(name)}`) ? value : `${value} AS ${quoteName(name)}`;
  const count = name.toLowerCase() === 'count' ? 'row_count' : 'count';
  const lines = [`SELECT ${select}, count(*) AS ${count}`, 'FROM t', ...views, `GROUP BY ${value}`];
  return [...lines, `ORDER BY ${count} DESC`, 'LIMIT 20;'].join('\n');
}
