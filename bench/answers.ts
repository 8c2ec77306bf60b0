import { rowsOf, type Table } from '../src/core/columns/table';
import { showText } from '../src/core/values/text';

export type Cells = readonly (readonly string[])[];

/** Rows of texts with `NULL` for a null, or what a shell command printed. */
export type Answer = Cells | string;

export function cellsOf({ schema, batches }: Table): Cells {
  return rowsOf(batches).map((row) => row.map((value, at) => showText(value, schema[at]!.type)));
}

/** Sums of doubles differ in their last digits with the order of adding. */
const TOLERANCE = 1e-9;

function sameCell(a: string, b: string | undefined): boolean {
  return (
    a === b || (!!a && !!b && Math.abs(Number(a) - Number(b)) <= TOLERANCE * Math.abs(Number(a)) && /[.e]/i.test(a + b))
  );
}

function sameCells(a: readonly string[], b: readonly string[] | undefined): boolean {
  return a.length === b?.length && a.every((cell, at) => sameCell(cell, b[at]));
}

/** The words of a report, without the lines that name the engine and the time. */
function wordsOf(report: string): string[] {
  return report.replace(/^Using .*|^.* finished in .*/gm, '').match(/[^\s|,]+/g) ?? [];
}

/** Whether a report holds all the cells, in their order. */
function reportHolds(report: string, rows: Cells): boolean {
  const words = wordsOf(report);
  let next = 0;
  return rows
    .flat()
    .every((cell) => (next = 1 + words.findIndex((word, at) => at >= next && sameCell(cell, word))) > 0);
}

export function agree(a: Answer, b: Answer): boolean {
  if (a.length === 0 || b.length === 0) return false;
  if (typeof a === 'string') return typeof b === 'string' ? sameCells(wordsOf(a), wordsOf(b)) : reportHolds(a, b);
  if (typeof b === 'string') return reportHolds(b, a);
  return a.length === b.length && a.every((row, at) => sameCells(row, b[at]));
}
