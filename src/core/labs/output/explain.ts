// The known reasons why a student's output is not ours.
import { rowsOf, type Table } from '../../columns/table';
import { Tally } from '../../engines/stream/tally';
import { wordTable } from '../../operations/course/word-count';
import { type Differences, Expected } from './match';
import type { Cells } from './rows';

export interface Evidence extends Differences {
  readonly operation: string;
  readonly table: Table;
  /** All the student's rows, with their cells in our order. */
  readonly printed: readonly Cells[];
  /** The names in the file's header line; empty where it has none. */
  readonly header: readonly string[];
}

type Explanation = (evidence: Evidence) => string | false;

/** Each wrong number beside the right one. */
function pairsOf({ missing, unexpected }: Differences): [ours: number, theirs: number][] {
  return missing.flatMap((ours) => {
    const theirs = unexpected.find((row) => ours.length === 1 || row[0] === ours[0]);
    return theirs ? [[Number(ours.at(-1)), Number(theirs.at(-1))]] : [];
  });
}

const headerLine: Explanation = (evidence) => {
  const { operation, header, unexpected } = evidence;
  const isOneTooHigh = operation === 'count-all' && pairsOf(evidence).some(([ours, theirs]) => theirs === ours + 1);
  if (header.length > 0 && isOneTooHigh) return 'Your count is one too high: it includes the header line.';
  const named = unexpected.find((row) => row.length > 1 && header.includes(row[0]!));
  return !!named && `Your row '${named[0]}' comes from the header line, which is not data.`;
};

const intOverflow: Explanation = (evidence) =>
  pairsOf(evidence).some(([ours, theirs]) => ours >= 2 ** 31 && Number.isInteger(ours) && (ours | 0) === theirs) &&
  'Your sum overflowed an Int; add up Longs.';

const asciiWords: Explanation = ({ operation, table, printed, unexpected }) => {
  if (operation !== 'word-count') return false;
  const tally = new Tally<string>();
  for (const [word, count] of rowsOf(table.batches)) {
    for (const part of (word as string).match(/\w+/g) ?? []) tally.add(part, Number(count));
  }
  const words = printed.filter(([word]) => word !== '');
  const stillWrong = new Expected(wordTable(tally)).differences(words).unexpected;
  const share = stillWrong.length === 0 ? 'The differences come' : 'Some of the differences come';
  return (
    stillWrong.length < unexpected.length &&
    `${share} from a split on \\W+, which knows only ASCII: it cuts words at accented letters, and gives an empty word where a line starts with a sign.`
  );
};

const nullsInCorr: Explanation = (evidence) =>
  evidence.operation === 'corr' &&
  pairsOf(evidence).some(([ours, theirs]) => Math.abs(theirs / ours - 1) < 0.1) &&
  "If you used SQL's corr(), it skips rows with a null; the lab's df.stat.corr counts a null as 0.";

export function explanations(evidence: Evidence): string[] {
  return [headerLine, intOverflow, asciiWords, nullsInCorr].flatMap((explain) => explain(evidence) || []);
}
