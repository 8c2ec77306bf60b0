// Headers, comments, ragged rows, rare spellings: the lines that a grammar does not know go through our own reader.
import { rowsOf } from '../../../core/columns/table';
import type { RunContext } from '../../../core/run-context';
import type { Row } from '../../../core/values/value';
import { groupBy, limit, type Relation } from '../../connect/plans';
import type { ServerSession } from '../../connect/session';
import { fetchRows } from '../../rows';
import type { Evidence } from './evidence';

/** They are sent with each plan, so there must be few. */
export const MOST_ODD_LINES = 5000;

export interface OddLine {
  readonly raw: Uint8Array;
  /** How often it occurs. */
  readonly count: number;
}

export interface Survey {
  /** Distinct and sorted. Where there are too many, at least one more than the most. */
  readonly odd: readonly OddLine[];
  readonly plainCount: number;
}

export interface Outcomes {
  readonly skipped: readonly OddLine[];
  readonly kept: readonly (OddLine & { readonly row: Row })[];
}

export const rawOf = ({ raw }: OddLine): Uint8Array => raw;
export const totalOf = (lines: readonly OddLine[]): number => lines.reduce((sum, { count }) => sum + count, 0);

/** One pass over all lines, from `LinePlan.oddOnes`. */
export async function survey(session: ServerSession, lines: Relation, context: RunContext): Promise<Survey> {
  const rows = await fetchRows(session, limit(groupBy(lines, ['odd'], ['count(*)']), MOST_ODD_LINES + 2), context);
  const odd = rows.flatMap(([raw, count]) => (raw ? { raw: raw as Uint8Array, count: Number(count) } : []));
  const plainCount = Number(rows.find(([raw]) => raw === null)?.[1] ?? 0);
  return { odd: odd.sort((a, b) => Buffer.compare(a.raw, b.raw)), plainCount };
}

/**
 * What our reader makes of each line. `whole` is `evidence` with them added, which does not tell which of them gave
 * no row; halving finds those. Undefined where some lines were read together as one row.
 */
export async function outcomes(
  evidence: Evidence,
  odd: readonly OddLine[],
  whole: Evidence,
): Promise<Outcomes | undefined> {
  const before = evidence.sample.info.rowCount!;

  async function keptOf(lines: readonly OddLine[]): Promise<readonly OddLine[]> {
    const { sample } = lines === odd ? whole : await evidence.with(lines.map(rawOf));
    const rowCount = sample.info.rowCount! - before;
    if (rowCount <= 0) return [];
    if (rowCount >= lines.length) return lines;
    const half = lines.length >> 1;
    return [...(await keptOf(lines.slice(0, half))), ...(await keptOf(lines.slice(half)))];
  }

  const kept = new Set(await keptOf(odd));
  const rows = rowsOf(whole.sample.batches, before);
  if (rows.length !== kept.size) return undefined;
  return {
    skipped: odd.filter((line) => !kept.has(line)),
    kept: [...kept].map((line, at) => ({ ...line, row: rows[at]! })),
  };
}
