// What the user should know of how a table was understood.
import type { Notice } from '../../result';
import type { Verdict } from '../cells/reading';
import type { DataFile } from '../files/listing';
import { lineList, listed } from '../text/faults';
import type { TableColumn } from './table-format';

const LONGEST_QUOTED_CELL = 40;
const MOST_MISFITS = 3;

function columnList(columns: readonly TableColumn[]): string {
  return `${columns.length === 1 ? 'column' : 'columns'} ${listed(
    columns.map(({ name }) => `'${name}'`),
    columns.length,
  )}`;
}

export function titleNotice({ label, path }: DataFile, lines: readonly number[]): Notice {
  const message = `The text above the table in '${label}' (${lineList(lines, lines.length)}) is skipped; the skip-lines option says where the table starts.`;
  return { message, location: { path, lines } };
}

export function totalNotice({ label }: DataFile, firstCell: string | null | undefined): Notice | undefined {
  if (!/^ *(?:(?:grand )?totals?|sum|summe|gesamt|totaal|totale|итого|合计|合計)[ :]*$/i.test(firstCell ?? ''))
    return undefined;
  return {
    message: `The last row of '${label}' starts with '${firstCell}', and is read as a row; if it sums the others, filter it out.`,
  };
}

export function doubtNotices(doubts: readonly (readonly [TableColumn, Verdict])[]): Notice[] {
  const groups = new Map<string, TableColumn[]>();
  for (const [column, { reading, doubt }] of doubts) {
    const ending =
      doubt === 'dateOrder'
        ? 'could have the day or the month first, so they stay text; set the date-order option to dmy or mdy.'
        : `could have a decimal point or a decimal comma, and are read with a ${reading.decimalMark === ',' ? 'comma' : 'point'}; the decimal-mark option settles it.`;
    groups.set(ending, [...(groups.get(ending) ?? []), column]);
  }
  return [...groups].map(([ending, columns]) => ({ message: `The values in the ${columnList(columns)} ${ending}` }));
}

export function misfitNotices(columns: readonly TableColumn[]): Notice[] {
  const spoilt = columns.filter(({ misfit }) => misfit !== undefined);
  const notices = spoilt.slice(0, MOST_MISFITS).map(({ name, misfit }) => {
    const cell = JSON.stringify(misfit!.slice(0, LONGEST_QUOTED_CELL)).slice(1, -1).toWellFormed();
    return {
      message: `The column '${name}' is read as text because it holds '${cell}'; if that means no value, set the null-value option to it.`,
    };
  });
  const others = spoilt.slice(MOST_MISFITS);
  return others.length > 0
    ? [...notices, { message: `Odd values also make text of the ${columnList(others)}.` }]
    : notices;
}
