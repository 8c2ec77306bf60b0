import type { DatasetInfo, ParquetLayout, Source } from '../../core/read/dataset';
import { fieldNodes } from '../../core/view/field-tree';
import { counted, sizeText } from '../../core/view/numbers';
import { OPTION_CHOICES, optionsOfFormat, optionText } from '../../core/view/read-options';
import { facts, type TreeNode } from '../tree';
import { fieldRow } from './field-nodes';
import { keyOf, type OpenFile } from './open-files';

export interface FileRow extends TreeNode {
  readonly source: Source;
}

function formatRow(id: string, source: Source, { options, compression, files }: DatasetInfo): FileRow {
  const optionRows = (): TreeNode[] =>
    optionsOfFormat(options.inputFormat).map((name) => ({
      id: `${id}/${name}`,
      label: OPTION_CHOICES[name].title,
      description: facts(optionText(name, options[name]), source.options?.[name] !== undefined && 'set by you'),
      tooltip: 'Click to change it for this file.',
      icon: source.options?.[name] === undefined ? 'wand' : 'edit',
      click: { command: 'firesteel.changeReadOption', arguments: [source, name] },
    }));
  return {
    id,
    label: `Read as ${optionText('inputFormat', options.inputFormat)}`,
    description: facts(
      compression,
      files.length > 1 && counted(files.length, 'file'),
      options.inputFormat === 'csv' && optionText('delimiter', options.delimiter),
      options.header !== undefined && (options.header ? 'header' : 'no header'),
      options.encoding,
    ),
    icon: 'settings',
    kind: 'format',
    children: optionRows,
    source,
  };
}

function rowGroupsRow(id: string, { rowGroups }: ParquetLayout): TreeNode {
  const groupRows = (): TreeNode[] =>
    rowGroups.map(({ rowCount, compressedBytes }, at) => ({
      id: `${id}/${at}`,
      label: `Row group ${at}`,
      description: facts(counted(rowCount, 'row'), sizeText(compressedBytes)),
      icon: 'table',
    }));
  return { id, label: counted(rowGroups.length, 'row group'), icon: 'layers', children: groupRows };
}

function problemRows(id: string, source: Source, problem: string): TreeNode[] {
  const change = { command: 'firesteel.readOptions', arguments: [{ source }] };
  return [
    { id: `${id}/problem`, label: problem, tooltip: problem, icon: 'error', color: 'errorForeground' },
    { id: `${id}/options`, label: 'Change Read Options…', icon: 'settings', click: change },
  ];
}

function contentRows(parent: TreeNode, source: Source, info: DatasetInfo): TreeNode[] {
  const { id } = parent;
  const sampled: TreeNode = {
    id: `${id}/sampled`,
    label: 'From a sample',
    description: 'click to read it all',
    tooltip: 'Later rows may add fields or widen types. Runs always go by the whole file.',
    icon: 'info',
    click: { command: 'firesteel.readWholeFile', arguments: [source] },
  };
  return [
    formatRow(`${id}/format`, source, info),
    ...(info.parquet ? [rowGroupsRow(`${id}/groups`, info.parquet)] : []),
    ...(info.isSampled ? [sampled] : []),
    ...info.notices.map(({ message }, at) => ({
      id: `${id}/notice${at}`,
      label: message,
      tooltip: message,
      icon: 'warning',
      color: 'list.warningForeground',
    })),
    ...fieldNodes(info.schema).map((field) => fieldRow(field, parent, source, info)),
  ];
}

/** The options stay while a file is read again, or VS Code would collapse them under the user's hand. */
function readingRows(id: string, source: Source, earlier: DatasetInfo | undefined): TreeNode[] {
  const reading: TreeNode = { id: `${id}/reading`, label: 'Reading…', icon: 'loading~spin' };
  if (!earlier) return [reading];
  return [
    formatRow(`${id}/format`, source, { ...earlier, options: { ...earlier.options, ...source.options } }),
    reading,
  ];
}

/** Only the current file starts out expanded. */
export function fileRow({ source, info, earlierInfo, problem }: OpenFile, isCurrent: boolean): FileRow {
  const id = `${isCurrent ? 'current' : 'earlier'}:${keyOf(source)}`;
  const summary = info && facts(info.rowCount !== undefined && counted(info.rowCount, 'row'), sizeText(info.byteSize));
  const row: FileRow = {
    id,
    label: source.label,
    description: problem === undefined ? summary : 'cannot be read',
    tooltip: [
      ...source.paths.slice(0, 10),
      problem ?? facts(info && counted(info.schema.length, 'column'), summary),
    ].join('\n'),
    icon: 'database',
    kind: 'file',
    children: () => {
      if (info) return contentRows(row, source, info);
      return problem ? problemRows(id, source, problem) : readingRows(id, source, earlierInfo);
    },
    isExpanded: isCurrent,
    source,
  };
  return row;
}
