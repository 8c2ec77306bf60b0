import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import type { LanguageApi, QueryDocument } from '../../src/core/language/api';
import { dataComment, headerTables } from '../../src/core/language/data-header';
import { WorkerClient } from '../../src/node/workers/worker-client';
import type { Bench, Section } from '../bench';
import { jobOf } from '../contestants/firesteel';
import { logFile, rawTweetsFile } from '../data/files';
import { quantile } from '../race';
import { judged, type Row } from '../report';

const MOST_MS = 50;
const KEY_STROKE_MS = 15;

/** Typed one character at a time, so most of what is asked about is half a statement. */
const TYPED = `WITH tagged AS (
  SELECT user.screen_name AS author, user.followers_count AS followers, place.country_code, explode(entities.hashtags.text) AS tag
  FROM tweets
  WHERE lang = 'en' AND quoted_status.user.verified IS NULL
)
SELECT country_code, lower(tag) AS tag, count(DISTINCT author) AS authors, percentile(followers, 0.5) AS median
FROM tagged
GROUP BY country_code, lower(tag)
ORDER BY authors DESC;
SELECT transform(entities.user_mentions, m -> m.screen_name) FROM tweets WHERE place.place_type = 'city' LIMIT 10;`;

/** Keeps a core busy for far longer than the typing takes. */
const LONG_QUERY = 'SELECT count(*) FROM t a JOIN t b ON a.bytes + b.time < b.bytes + a.time';

async function type(dist: string, path: string): Promise<{ completion: number[]; diagnostics: number[] }> {
  const worker = new WorkerClient<LanguageApi>(join(dist, 'language.worker.js'));
  const documentOf = (sql: string): QueryDocument => {
    const text = `${dataComment({ paths: [path] })}\n${sql}`;
    return { text, tables: headerTables(text, String), directory: dirname(path), engine: 'sql' };
  };
  const times = { completion: [] as number[], diagnostics: [] as number[] };
  async function timed<T>(list: number[], request: () => Promise<T>): Promise<T> {
    const started = performance.now();
    return request().finally(() => list.push(performance.now() - started));
  }
  try {
    // Opening the document starts the worker.
    await worker.call('diagnose', documentOf(''));
    let settling: Promise<void> | undefined;
    for (let length = 1; length <= TYPED.length; length++) {
      const document = documentOf(TYPED.slice(0, length));
      const { suggestions } = await timed(times.completion, () =>
        worker.call('complete', { document, offset: document.text.length }),
      );
      if (document.text.endsWith('lang = ') && suggestions[0]?.label !== "'en'")
        throw new Error("Completion did not offer 'en'.");
      const { problems, isProvisional } = await timed(times.diagnostics, () => worker.call('diagnose', document));
      if (length === TYPED.length && problems.length > 0) throw new Error(problems[0]!.message);
      // As in the editor, the first unknown name has the whole file read, while the typing goes on.
      if (isProvisional) settling ??= worker.call('settleSchemas', document).catch(() => {});
      await setTimeout(KEY_STROKE_MS);
    }
    return times;
  } finally {
    worker.dispose();
  }
}

async function rowsOf(bench: Bench, isBusy: boolean): Promise<Row[]> {
  const { size } = bench.settings;
  const [tweets, log] = [rawTweetsFile(size), logFile(size)];
  let hasEnded = false;
  if (isBusy) {
    const running = (await bench.worker()).run(jobOf({ sql: LONG_QUERY }, log, 'sql'));
    running.finally(() => (hasEnded = true)).catch(() => {});
  }
  const times = await type(bench.dist, tweets);
  if (hasEnded) throw new Error('The long query ended before the typing did.');
  return Object.entries(times).map(([request, ms]) => [
    `${request}${isBusy ? ', while a long query runs' : ''}`,
    String(ms.length),
    quantile(ms, 0.5).toFixed(1),
    judged(quantile(ms, 0.95), MOST_MS, 1),
    Math.max(...ms).toFixed(0),
  ]);
}

export const LANGUAGE_SECTION: Section = {
  name: 'language',
  title: 'Typing a script over the raw tweets, in milliseconds',
  async measure(bench) {
    const rows = [];
    for (const { name } of bench.chosen([{ name: 'idle' }, { name: 'busy' }])) {
      rows.push(...(await bench.attempt(`language, ${name}`, () => rowsOf(bench, name === 'busy'))));
    }
    return { head: ['Request', 'Key strokes', 'Median', `95th percentile, at most ${MOST_MS}`, 'Longest'], rows };
  },
};
