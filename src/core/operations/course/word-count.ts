import { stemmer } from 'stemmer';
import { columnReader } from '../../columns/column';
import { rowsOf, type Table, tableOf } from '../../columns/table';
import type { Fold } from '../../engines/stream/fold';
import { Tally } from '../../engines/stream/tally';
import { quoteText } from '../../schema/type-names';
import { field, STRING } from '../../schema/types';
import { countField } from '../grouped';
import type { Analysis, Job } from '../operation';
import { rowLines } from '../report';
import { COURSE_ANALYSIS, TEXT } from './roles';
import { STOP_WORDS } from './stop-words';

/** Valid in JavaScript and in Java. An accent or a vowel sign stays with its letter. */
export const WORD = String.raw`[\p{L}\p{Nd}_][\p{L}\p{M}\p{Nd}_]*`;

const SCHEMA = [field('word', STRING), countField('count')];
const MOST_BARS = 30;

interface Options {
  readonly dropsStopWords: boolean;
  readonly stems: boolean;
  readonly ngram: number;
  readonly top: number;
}

function optionsOf({ args }: Job): Options {
  return {
    dropsStopWords: args['stop-words'] !== undefined,
    stems: args.stem !== undefined,
    ngram: Number(args.ngram ?? 1),
    top: Number(args.top ?? Infinity),
  };
}

function sql(job: Job): string {
  const { dropsStopWords, stems, ngram, top } = optionsOf(job);
  const all = `regexp_extract_all(lower(${job.column(TEXT).sql}), ${quoteText(WORD)}, 0)`;
  const stopList = STOP_WORDS.map(quoteText)
    .join(', ')
    .replace(/.{80,}?, /g, (line) => `${line.trimEnd()}\n    `);
  const words = dropsStopWords ? `filter(${all}, word -> word NOT IN (\n    ${stopList}))` : all;
  const terms =
    ngram === 1
      ? 'explode(words) AS word FROM lines'
      : `explode(transform(sequence(1, size(words) - ${ngram - 1}), i -> array_join(slice(words, i, ${ngram}), ' '))) AS word
  FROM lines
  WHERE size(words) >= ${ngram}`;
  const note = stems ? '-- Spark SQL has no stemmer: Firesteel merges these counts by stem afterwards.\n' : '';
  return `${note}WITH lines AS (
  SELECT ${words} AS words FROM ${job.table}
), terms AS (
  SELECT ${terms}
)
SELECT word, count(*) AS count
FROM terms
GROUP BY word
ORDER BY count DESC, word${stems || top === Infinity ? '' : `\nLIMIT ${top}`}`;
}

export function wordTable(tally: Tally<string>, most?: number): Table {
  return tableOf(
    SCHEMA,
    tally.largest(most).map(([word, count]) => [word, BigInt(count)]),
  );
}

function fold(job: Job): Fold {
  const { dropsStopWords, stems, ngram, top } = optionsOf(job);
  const pattern = new RegExp(WORD, 'gu');
  const dropped = new Set(dropsStopWords ? STOP_WORDS : []);
  const tally = new Tally<string>();
  return {
    add({ rowCount, columns }) {
      const read = columnReader(columns[0]!);
      for (let row = 0; row < rowCount; row++) {
        const words = ((read(row) as string | null)?.toLowerCase().match(pattern) ?? []).filter(
          (word) => !dropped.has(word),
        );
        for (let at = 0; at + ngram <= words.length; at++)
          tally.add(ngram === 1 ? words[at]! : words.slice(at, at + ngram).join(' '));
      }
    },
    result: () => wordTable(tally, stems ? Infinity : top),
  };
}

function mergedByStem(result: Table, job: Job): Table {
  const { stems, top } = optionsOf(job);
  if (!stems) return result;
  const tally = new Tally<string>();
  for (const [term, count] of rowsOf(result.batches)) {
    tally.add(
      (term as string)
        .split(' ')
        .map((word) => stemmer(word))
        .join(' '),
      Number(count),
    );
  }
  return wordTable(tally, top);
}

export const wordCount: Analysis = {
  ...COURSE_ANALYSIS,
  name: 'word-count',
  title: 'Word Count',
  description: 'Counts each word, the most frequent first.',
  roles: [TEXT],
  takesAnyText: true,
  parameters: [
    { name: 'stop-words', kind: 'switch', isOption: true, description: 'Leave out common English words' },
    { name: 'stem', kind: 'switch', isOption: true, description: 'Count English words by their stems' },
    { name: 'ngram', kind: 'count', isOption: true, most: 10, description: 'Count runs of N words in a line' },
    { name: 'top', kind: 'count', isOption: true, description: 'Keep only the N most frequent' },
  ],
  sql,
  fold,
  finish: mergedByStem,
  report: (result) => rowLines(result, ([word, count]) => `(${count},${word})`),
  chart: ({ result }) => ({
    kind: 'bars',
    x: 'word',
    y: ['count'],
    caption: 'The most frequent words',
    table: tableOf(result.schema, rowsOf(result.batches, 0, MOST_BARS)),
  }),
};
