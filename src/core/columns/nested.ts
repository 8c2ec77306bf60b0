// Into nested columns a column at a time. With the `list` and `struct` layouts, that copies nothing.
import type { DataType, FieldPath, StructType } from '../schema/types';
import type { Row, Value } from '../values/value';
import { type Column, columnOf, type ListColumn, nullMask, type ValueColumn, valuesOf } from './column';

/** One member of a column of structs; null where the struct is. */
export function memberColumn(structs: Column, rowCount: number, position: number, type: DataType): Column {
  if (structs.layout === 'struct') return structs.members[position]!;
  return columnOf(memberValues(valuesOf(structs, rowCount), position), type);
}

function memberValues(structs: readonly Value[], position: number): Value[] {
  return structs.map((struct) => struct && (struct as Row)[position]!);
}

/** The field at `path` within a column of structs. */
export function nestedColumn(column: Column, rowCount: number, type: DataType, path: FieldPath): Column {
  for (const name of path) {
    const { fields } = type as StructType;
    const position = fields.findIndex((member) => member.name === name);
    column = memberColumn(column, rowCount, position, (type = fields[position]!.type));
  }
  return column;
}

/** A column of arrays or maps in the `list` layout. */
export function listColumn(lists: Column, rowCount: number): ListColumn {
  if (lists.layout === 'list') return lists;
  const values = valuesOf(lists, rowCount) as readonly (Row | null)[];
  const offsets = new Int32Array(rowCount + 1);
  const data: Value[] = [];
  for (let row = 0; row < rowCount; row++) {
    const items = values[row];
    if (items) for (let at = 0; at < items.length; at++) data.push(items[at]!);
    offsets[row + 1] = data.length;
  }
  return { layout: 'list', offsets, elements: { layout: 'values', data }, nulls: nullMask(lists) };
}

export function elementCount({ offsets }: ListColumn): number {
  return offsets.at(-1)!;
}

/** From arrays of structs, the arrays of one member. */
export function memberOfEach(lists: Column, rowCount: number, position: number, type: DataType): ListColumn {
  const list = listColumn(lists, rowCount);
  return { ...list, elements: memberColumn(list.elements, elementCount(list), position, type) };
}

/** As `columnOf`, but arrays and structs are taken apart too. */
export function deepColumnOf(data: readonly Value[], type: DataType): Column {
  const given: ValueColumn = { layout: 'values', data };
  if (type.kind === 'array') {
    const list = listColumn(given, data.length);
    return { ...list, elements: deepColumnOf(valuesOf(list.elements, elementCount(list)), type.element) };
  }
  if (type.kind !== 'struct') return columnOf(data, type);
  const members = type.fields.map((member, at) => deepColumnOf(memberValues(data, at), member.type));
  return { layout: 'struct', members, nulls: nullMask(given) };
}

/** The column, and those within it at any depth. */
export function partsOf(column: Column): Column[] {
  const inner = column.layout === 'list' ? [column.elements] : column.layout === 'struct' ? column.members : [];
  return [column, ...inner.flatMap(partsOf)];
}

/** The typed arrays that hold a column's own data, and not that of its parts. */
export function ownArrays(column: Column): ArrayBufferView[] {
  if (column.layout === 'values') return [];
  if (column.layout === 'text') return [column.codes, column.dictionary.bytes, column.dictionary.offsets];
  const own = column.layout === 'struct' ? [] : [column.layout === 'list' ? column.offsets : column.data];
  return column.nulls ? [...own, column.nulls] : own;
}
