import type { DatasetInfo, ParquetLayout, Source } from '../../core/read/dataset';
import { type DataType, isNumeric } from '../../core/schema/types';
import { childNodes, type FieldNode, innermostType, pathText, shortTypeName } from '../../core/view/field-tree';
import { counted, sizeText } from '../../core/view/numbers';
import { facts, type TreeNode } from '../tree';

export interface FieldRow extends TreeNode {
  readonly source: Source;
  readonly field: FieldNode;
}

const ICONS: Partial<Record<DataType['kind'], string>> = {
  string: 'symbol-string',
  boolean: 'symbol-boolean',
  binary: 'file-binary',
  date: 'calendar',
  timestamp: 'history',
  timestamp_ntz: 'history',
  array: 'symbol-array',
  struct: 'symbol-object',
  map: 'symbol-object',
};

export function iconOf(type: DataType): string {
  return isNumeric(type) ? 'symbol-number' : (ICONS[type.kind] ?? 'symbol-field');
}

/** `array<struct> · 2 fields · level 2 · repeated`. The level of a plain column goes without saying. */
export function fieldFacts({ type, level, isRepeated }: FieldNode): string {
  const inner = innermostType(type);
  return facts(
    shortTypeName(type),
    inner.kind === 'struct' && counted(inner.fields.length, 'field'),
    (level > 1 || inner.kind === 'struct') && `level ${level}`,
    isRepeated && 'repeated',
  );
}

function leavesOf({ path }: FieldNode, layout: ParquetLayout | undefined): ParquetLayout['columns'] {
  return layout?.columns.filter((leaf) => path.every((name, at) => leaf.path[at] === name)) ?? [];
}

export function fieldRow(field: FieldNode, parent: TreeNode, source: Source, info: DatasetInfo): FieldRow {
  const leaves = leavesOf(field, info.parquet);
  const size = leaves.length > 0 && sizeText(leaves.reduce((sum, leaf) => sum + leaf.compressedBytes, 0));
  const members = childNodes(field);
  const row: FieldRow = {
    id: `${parent.id}.${JSON.stringify(field.path.at(-1))}`,
    label: field.path.at(-1)!,
    description: facts(fieldFacts(field), size),
    tooltip: [
      `${pathText(field.path)}: ${shortTypeName(field.type)}${field.nullable ? '' : ', never null'}`,
      `Nesting level ${field.level}; the root is level 0`,
      `${field.isRepeated ? 'A' : 'Not a'} repeated column in Parquet`,
      ...(size ? [`${size} on disk (${[...new Set(leaves.map(({ codec }) => codec))].join(', ')})`] : []),
    ].join('\n'),
    icon: iconOf(field.type),
    kind: 'field',
    children: members.length > 0 ? () => members.map((member) => fieldRow(member, row, source, info)) : undefined,
    parent,
    source,
    field,
  };
  return row;
}
