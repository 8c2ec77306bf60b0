import { findOperation } from '../../operations/catalog';
import type { Source } from '../../read/dataset';
import type { RunContext } from '../../run-context';
import type { ColumnChoices } from '../../session/api';
import { counted } from '../../view/numbers';
import { operationResult, type Workbench } from '../workbench';
import { explanations } from './explain';
import { type Differences, Expected, withoutTies } from './match';
import { type Cells, printedRows } from './rows';
import type { PrintedRun } from './runs';

export interface Verdict extends Partial<Differences> {
  readonly status: 'agrees' | 'differs' | 'failed' | 'not checked';
  /** Sentences. */
  readonly notes: readonly string[];
}

/** Why it is no mistake that these rows of ours were not printed. */
function excuseFor(
  missing: readonly Cells[],
  run: PrintedRun,
  printed: readonly Cells[],
  isPartial: boolean,
): string | false {
  const countOf = (row: Cells): number => Number(row.at(-1));
  const least = printed.reduce((count, row) => Math.min(count, countOf(row)), Infinity);
  const isTopOnly = run.operation === 'word-count' && missing.every((row) => countOf(row) <= least);
  if (isPartial || isTopOnly) return `Yours shows ${counted(printed.length, 'row')}; the rest were not compared.`;
  return (
    run.operation === 'comparison' &&
    missing.every((row) => row.includes('0', 1)) &&
    `Yours leaves out ${missing.map(([code]) => code).join(', ')}, seen on one side only, as the lab's inner join does.`
  );
}

/** Runs what the student ran, and compares the values. */
export async function judge(
  run: PrintedRun,
  input: { readonly source: Source; readonly columns?: ColumnChoices },
  bench: Workbench,
  context: RunContext,
): Promise<Verdict> {
  const { operation, args, lines } = run;
  if (findOperation(operation).kind === 'preparation') {
    return { status: 'not checked', notes: ['Its result is files; run the analyses on them to check it.'] };
  }
  const request = { ...input, operation, args, engine: 'stream' } as const;
  const { table } = await operationResult(bench, request, context);
  const expected = new Expected(table);
  const { rows, isPartial } = printedRows(operation, lines, table.schema.length);
  // A single value may be followed by other numbers, such as a time.
  const printed = expected.aligned(table.schema.length === 1 ? rows.slice(0, 1) : rows);
  if (printed.length === 0 && expected.rows.length > 0) {
    return { status: 'differs', missing: expected.rows, notes: ['No values were found in your output.'] };
  }

  const notes: string[] = [];
  let found = expected.differences(printed);
  if (found.unexpected.some((row) => !expected.find(row))) {
    const uncut = await operationResult(bench, { ...request, isUncut: true }, context);
    const rest = withoutTies(found, expected, new Expected(uncut.table));
    if (rest.missing.length < found.missing.length) notes.push('Yours breaks a tie for the last place in another way.');
    found = rest;
  }
  // A row that the student has with other values is not one that was left out.
  const printedOurs = new Set(printed.map((row) => expected.find(row)));
  const absent = found.missing.filter((row) => !printedOurs.has(row));
  const excuse = absent.length > 0 && excuseFor(absent, run, printed, isPartial);
  if (excuse) {
    notes.push(excuse);
    found = { ...found, missing: found.missing.filter((row) => printedOurs.has(row)) };
  }
  if (found.missing.length + found.unexpected.length === 0) return { status: 'agrees', notes };

  const { schema, options } = await bench.describe({ source: input.source, sample: true }, context);
  const header = options.header ? schema.map(({ name }) => name) : [];
  return {
    status: 'differs',
    ...found,
    notes: [...explanations({ ...found, operation, table, printed, header }), ...notes],
  };
}
