import type { Column } from '../../columns/column';
import type { Batch } from '../../columns/table';
import { encodeUtf8 } from '../../values/utf8';
import { type BlockInput, CellTable, type Decoded } from '../blocks/input';
import type { Cells } from '../cells/cells';
import { type Evidence, isEmpty, isText, merged } from '../cells/evidence';
import type { CellReading } from '../cells/reading';
import { constantColumn } from '../files/partitions';
import { Fault } from '../scanner/codes';
import type { DelimitedSyntax, TableLayout } from './layout';

export interface TablePlan {
  readonly kind: 'table';
  readonly syntax: TableLayout['syntax'];
  /** For each column of the file, what is known; undefined where nothing more can be learnt. */
  readonly evidence: readonly (Evidence | undefined)[];
  /** The position after the last is the text of the rows that do not fit, and -1 a column that the file lacks. */
  readonly wanted: readonly { readonly position: number; readonly reading: CellReading }[];
}

/** A cell that makes text of a column whose other cells are mostly numbers, booleans or times. */
export interface Misfit {
  readonly position: number;
  readonly text: string;
}

export interface TableFindings {
  readonly kind: 'table';
  readonly evidence: readonly (Evidence | undefined)[];
  readonly misfits: readonly Misfit[];
  /** The first cell of the last row. */
  readonly lastLabel?: string | null;
  readonly needsBackslashEscape: boolean;
}

const NO_QUOTE = 0xff;
const ROWS_THAT_VOTE = 300;

function splitterOf({ scanner }: BlockInput, syntax: TableLayout['syntax'], width: number): (at: number) => number {
  const { wasm } = scanner;
  if (syntax.kind !== 'delimited') return (at) => (syntax.kind === 'log' ? wasm.splitLog(at) : wasm.splitLines(at));
  const { delimiter, quote, escape, comment, trim } = syntax.dialect;
  const text = (value: string): number[] => [scanner.put(encodeUtf8(value)), encodeUtf8(value).length];
  const quotes = quote === '' ? [NO_QUOTE, NO_QUOTE] : [quote.charCodeAt(0), escape.charCodeAt(0)];
  const texts = [...text(comment), ...text(syntax.headerText)];
  wasm.setDialect(
    width,
    ...text(delimiter),
    ...quotes,
    ...texts,
    trim,
    syntax.keepsQuotedEmpty,
    syntax.guessesComments,
  );
  return (at) => wasm.splitDelimited(at);
}

function misfitOf(cells: Cells, before: Evidence): string | undefined {
  const evidenceAt = cells.evidenceByRow();
  const first = Array.from({ length: Math.min(cells.count, ROWS_THAT_VOTE) }, (_, row) => evidenceAt(row));
  const filled = first.filter((evidence) => !isEmpty(evidence));
  if (isEmpty(before) && 3 * filled.filter(isText).length > filled.length) return undefined;
  // Plain text is to blame before a typed cell that merely differs from those above it.
  let row = first.findIndex(isText);
  if (row < 0) for (row = 0; !isText((before = merged(before, evidenceAt(row))));) row++;
  const text = cells.texts()(row)!;
  return /^0\d+$/.test(text) ? undefined : text;
}

function quotingFaults({ scanner }: BlockInput): number {
  const kinds = [Fault.StrayQuote, Fault.TooManyFields, Fault.TooFewFields];
  return kinds.reduce((sum, kind) => sum + scanner.wasm.faultCount(kind), 0);
}

function hasEscapedQuote({ scanner, start, end }: BlockInput, quote: string): boolean {
  const bytes = scanner.bytes(start, end - start);
  for (let at = bytes.indexOf(0x5c); at >= 0; at = bytes.indexOf(0x5c, at + 1)) {
    if (bytes[at + 1] === quote.charCodeAt(0)) return true;
  }
  return false;
}

/** Whether the block, just split, has fewer faults with `\"` as a quote. It leaves the scanner's faults as they were. */
function prefersBackslash(input: BlockInput, table: CellTable, syntax: DelimitedSyntax, width: number): boolean {
  const faults = quotingFaults(input);
  if (faults === 0 || !hasEscapedQuote(input, syntax.dialect.quote)) return false;
  table.split(splitterOf(input, { ...syntax, dialect: { ...syntax.dialect, escape: '\\' } }, width), () => {});
  const isBetter = quotingFaults(input) < faults;
  table.split(splitterOf(input, syntax, width), () => {});
  return isBetter;
}

export function decodeTable(input: BlockInput, { syntax, wanted, ...plan }: TablePlan): Decoded<TableFindings> {
  const { scanner } = input;
  const evidence = [...plan.evidence];
  const width = evidence.length;
  const table = new CellTable(input, width + 1);
  const nullText = syntax.kind === 'delimited' && syntax.nullValue ? encodeUtf8(syntax.nullValue) : undefined;
  const readings = new Map(wanted.map(({ position, reading }) => [position, reading]));
  const batches: Batch[] = [];
  const misfits: Misfit[] = [];
  let lastLabel: string | null | undefined;

  function decodeColumn(cells: Cells, position: number): Column | undefined {
    const [before, reading] = [evidence[position], readings.get(position)];
    if (nullText) scanner.wasm.nullCells(cells.address, cells.count, scanner.put(nullText), nullText.length);
    if (before && !isText(before) && isText((evidence[position] = cells.evidence(before)))) {
      const text = misfitOf(cells, before);
      if (text !== undefined) misfits.push({ position, text });
    }
    return reading && cells.column(reading);
  }

  const stop = table.split(splitterOf(input, syntax, width), (rowCount) => {
    lastLabel = table.withColumn(
      0,
      rowCount,
      (cells) =>
        cells
          .texts()(rowCount - 1)
          ?.slice(0, 100) ?? null,
    );
    const decoded = Array.from({ length: width + 1 }, (_, position) =>
      table.withColumn(position, rowCount, (cells) => decodeColumn(cells, position)),
    );
    const columns = wanted.map(
      ({ position, reading }) => decoded[position] ?? constantColumn(null, reading.type, rowCount),
    );
    batches.push({ rowCount, columns });
  });
  const needsBackslashEscape =
    syntax.kind === 'delimited' && syntax.guessesEscape && prefersBackslash(input, table, syntax, width);
  return { batches, stop, findings: { kind: 'table', evidence, misfits, lastLabel, needsBackslashEscape } };
}
