import { tableName, type TableDefinition } from '../../sql/analyze/scope';
import type { Suggestion } from '../api';
import type { Focus } from '../focus';
import { identifier } from '../identifier';
import { functionSuggestions } from './names';
import { HOLE } from './place';

const FILE_FORMATS = ['csv', 'json', 'parquet', 'text'];

function noteOf(table: TableDefinition): string {
  return table.kind === 'dataset' ? table.dataset.source.label : table.kind === 'cte' ? 'CTE' : 'view';
}

export function tableSuggestions({ observation, tables }: Focus): Suggestion[] {
  const [, environment] = [...(observation?.environments ?? [])].find(([{ parts }]) => parts[0]!.text === HOLE) ?? [];
  const named = [...[...(environment?.ctes.values() ?? [])].reverse(), ...tables.analysis.tables.values()];
  return [
    ...named.map((table): Suggestion => ({ kind: 'table', label: identifier(tableName(table)), note: noteOf(table) })),
    ...FILE_FORMATS.map((format): Suggestion => ({
      kind: 'file',
      label: format,
      suffix: '.`path`',
      text: `${format}.\``,
      textAfter: '`',
    })),
    { kind: 'function', label: 'range', suffix: '([start, ]end[, step])', text: 'range(', textAfter: ')' },
    ...functionSuggestions(['generator']),
  ];
}
