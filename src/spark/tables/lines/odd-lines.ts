// Headers, comments, ragged rows, odd spellings: the lines that a grammar does not know go through our own reader.
import { rowsOf } from '../../../core/columns/table';
import type { RunContext } from '../../../core/run-context';
import type { Row } from '../../../core/values/value';
import { groupBy, limit, type Relation } from '../../connect/plans';
import { fetchRows } from '../../rows';
import type { ClusterFiles } from '../form';
import { readSample, type Sample } from '../sample';

/** They are sent with each plan, so there must be few. */
export const MOST_ODD_LINES = 5000;

export interface OddLine {
  readonly raw: Uint8Array;
  /** How often it occurs. */
  readonly count: number;
}

export interface Survey {
  /** Distinct and sorted. Where there are too many, one more than the most. */
  readonly odd: readonly OddLine[];
  readonly plainCount: number;
}

/** One pass over all lines. `isPlain` is a condition on the columns of `lines`. */
export async function survey(
  { session }: ClusterFiles,
  lines: Relation,
  isPlain: string,
  context: RunContext,
): Promise<Survey> {
  const groups = groupBy(lines, [`if(${isPlain}, NULL, raw)`], ['count(*)']);
  const rows = await fetchRows(session, limit(groups, MOST_ODD_LINES + 2), context);
  const odd = rows.flatMap(([raw, count]) => (raw ? { raw: raw as Uint8Array, count: Number(count) } : []));
  const plainCount = Number(rows.find(([raw]) => raw === null)?.[1] ?? 0);
  return { odd: odd.sort((a, b) => Buffer.compare(a.raw, b.raw)), plainCount };
}

export interface Outcomes {
  readonly skipped: readonly OddLine[];
  readonly kept: readonly (OddLine & { readonly row: Row })[];
}

/**
 * What our reader makes of each line. `whole` is its reading of `head` and then `odd`, which does not tell which of
 * them gave no row; halving finds those. Undefined where some lines were read together as one row.
 */
export async function outcomes(
  files: ClusterFiles,
  head: readonly Uint8Array[],
  odd: readonly OddLine[],
  whole: Sample,
): Promise<Outcomes | undefined> {
  const countWith = async (lines: readonly OddLine[]): Promise<number> =>
    (await readSample(files, [...head, ...lines.map(({ raw }) => raw)], whole.info.options)).info.rowCount!;
  const headRows = await countWith([]);

  async function keptOf(lines: readonly OddLine[]): Promise<readonly OddLine[]> {
    const rowCount = (await countWith(lines)) - headRows;
    if (rowCount <= 0) return [];
    if (rowCount >= lines.length) return lines;
    const half = lines.length >> 1;
    return [...(await keptOf(lines.slice(0, half))), ...(await keptOf(lines.slice(half)))];
  }

  const kept = new Set(await keptOf(odd));
  const rows = rowsOf(whole.batches, headRows);
  if (rows.length !== kept.size) return undefined;
  return {
    skipped: odd.filter((line) => !kept.has(line)),
    kept: [...kept].map((line, at) => ({ ...line, row: rows[at]! })),
  };
}
