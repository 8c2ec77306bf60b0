// Where a table starts, and whether its first row names the columns.
import { evidenceOf, isEmpty, isText } from '../cells/evidence';
import { type SampleRow, usualWidth } from './dialect';

const VOTING_ROWS = 40;
const VOTING_COLUMNS = 100;
const MOST_TITLE_ROWS = 50;
/** Room for a survey's question. */
const LONGEST_NAME = 4096;

/** Whether a cell is a number, a code of digits, a boolean or a time. */
export function isTyped(cell: string): boolean {
  if (/^ *\d+ *$/.test(cell)) return true;
  const evidence = evidenceOf(cell);
  return !isText(evidence) && !isEmpty(evidence);
}

const isFilled = (cell: string | undefined): cell is string => cell !== undefined && cell.trim() !== '';
const filledCount = ({ cells }: SampleRow): number => cells.filter(isFilled).length;

/** Years or positions in a row name columns, as in a pivot table. */
function isSeries(numbers: readonly string[], [first]: readonly string[]): boolean {
  const values = numbers.map(Number);
  const step = values[1]! - values[0]!;
  if (values.length < 2 || step === 0 || values.some((value, at) => value !== values[0]! + at * step)) return false;
  return (
    values.every((value) => Number.isInteger(value) && value >= 1900 && value <= 2100) ||
    (first === '' && values[0] === 0 && step === 1)
  );
}

/** Undefined where all is text, and nothing speaks for either. */
export function looksLikeHeader([first, ...others]: readonly SampleRow[]): boolean | undefined {
  if (!first || first.cells.some((cell) => cell.length > LONGEST_NAME)) return false;
  const body = others.slice(0, VOTING_ROWS);
  const typed = first.cells.slice(0, VOTING_COLUMNS).filter(isTyped);
  let [names, values, recurring] = [0, 0, 0];
  first.cells.slice(0, VOTING_COLUMNS).forEach((cell, column) => {
    const below = body.map(({ cells }) => cells[column]).filter(isFilled);
    if (!isFilled(cell)) return;
    if (below.length > 0 && 2 * below.filter(isTyped).length >= below.length) {
      if (isTyped(cell)) values++;
      else names++;
    } else if (below.includes(cell) || /^\/|:\/\/|\S@\S+\.\w/.test(cell)) {
      recurring++;
    }
  });
  if (typed.length === 0)
    return names > 0 || (recurring > 0 ? body.some(({ text }) => text === first.text) : undefined);
  const seriesOf = ({ cells }: SampleRow): boolean => isSeries(cells.slice(0, VOTING_COLUMNS).filter(isTyped), cells);
  return (seriesOf(first) && !body.some(seriesOf)) || names > values + recurring;
}

/** The rows above the table: titles, notes, and names of column groups. */
export function titleRowCount(rows: readonly SampleRow[], isComment: (row: SampleRow) => boolean): number {
  const width = usualWidth(rows.filter((row) => !isComment(row)));
  const leading = (test: (row: SampleRow, at: number) => boolean, from: number): number => {
    const end = rows.findIndex((row, at) => at >= from && !test(row, at));
    return end < 0 ? from : end;
  };
  // A header may itself start with the comment mark, as `#id,name` does.
  const isProse = (row: SampleRow): boolean =>
    isComment(row) && (row.cells.length !== width || (/^\S{1,2} /.test(row.text) && !/^# (?:of )?\w+,/.test(row.text)));
  const plain = leading((row) => isProse(row) || (width > 1 && row.cells.length === 1 && !isTyped(row.text)), 0);
  if (width === 1) return plain;

  const startsTable = (at: number, isEnough: (verdict: boolean | undefined) => boolean): boolean =>
    at > plain &&
    at < MOST_TITLE_ROWS &&
    at < rows.length - 1 &&
    2 * filledCount(rows[at]!) > width &&
    isEnough(looksLikeHeader(rows.slice(at)));
  const afterGap = rows.findIndex((row, at) => at > plain && row.line > rows[at - 1]!.line + rows[at - 1]!.lineCount);
  const aboveGap = rows.slice(plain, afterGap);
  if (startsTable(afterGap, (it) => it === true) && !rows[afterGap]!.cells.some(isTyped)) {
    if (aboveGap.some(({ cells }) => cells.length !== width) || looksLikeHeader(aboveGap) !== true) return afterGap;
  }
  const sparse = leading(
    (row) => row.cells.length < width || (2 * filledCount(row) <= width && (isFilled(row.cells[0]) || width > 2)),
    plain,
  );
  const areTitles = rows
    .slice(plain, sparse)
    .every((row) => filledCount(row) === 1 && isFilled(row.cells[0]) && !isTyped(row.cells[0]));
  return startsTable(sparse, (it) => it ?? areTitles) ? sparse : plain;
}
