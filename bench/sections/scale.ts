import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Bench, Section } from '../bench';
import { runInShell, shellArguments } from '../contestants/firesteel';
import { logFile, rawTweetsFile } from '../data/files';
import { type Entrant, race } from '../race';
import { judged, type Row, secondsText } from '../report';
import type { Engine } from '../settings';
import { LOG_OPERATIONS, TWEET_FORMS, tweetAnalyses, type Workload } from '../workloads';

const FACTOR = 10;
const MOST_SLOWDOWN = 12;
const MOST_MEGABYTES = 500;
const MOST_ROUNDS = 3;

async function rowsOf(
  bench: Bench,
  workload: Workload,
  file: (size: number) => string,
  able: readonly Engine[],
): Promise<Row[]> {
  const { size, rounds, engines: wanted } = bench.settings;
  const engines = able.filter((engine) => wanted.includes(engine));
  const flags = ['--import', pathToFileURL(await bench.script('peak-memory')).href];
  const measures: Record<'seconds' | 'peaks', Map<string, number>>[] = [];
  for (const times of [1, FACTOR]) {
    const path = file(Number((size * times).toPrecision(10)));
    const peaks = new Map<string, number>();
    const entrant =
      (engine: Engine): Entrant =>
      () => {
        const { answer, aside } = runInShell(bench.dist, shellArguments(workload, path, engine), flags);
        peaks.set(engine, Math.max(peaks.get(engine) ?? 0, (Number(aside) * 1024) / 1e6));
        // The run's own time: starting Node takes as long at any size, and would flatter the ratio.
        return Promise.resolve({ seconds: Number(/finished in (\S+) seconds/.exec(answer)![1]), answer });
      };
    const entrants = new Map(engines.map((engine) => [engine, entrant(engine)]));
    measures.push({
      peaks,
      seconds: await race(`${workload.name} × ${times}`, entrants, Math.min(rounds, MOST_ROUNDS)),
    });
  }
  return engines.map((engine) => {
    const [small, large] = measures.map(({ seconds }) => seconds.get(engine)!) as [number, number];
    const isBounded = engine === 'stream' || workload.name === 'preprocess';
    return [
      `${workload.name}, \`${engine}\``,
      secondsText(small),
      secondsText(large),
      engine === 'sql' ? judged(large / small, MOST_SLOWDOWN, 1) : (large / small).toFixed(1),
      ...measures.map(({ peaks }) =>
        isBounded ? judged(peaks.get(engine)!, MOST_MEGABYTES, 0) : peaks.get(engine)!.toFixed(0),
      ),
    ];
  });
}

export const SCALE_SECTION: Section = {
  name: 'scale',
  title: `Ten times the size: at most ${MOST_SLOWDOWN} times the time on \`sql\`; \`stream\` and \`preprocess\` under ${MOST_MEGABYTES} MB`,
  async measure(bench) {
    const args = ['--out', join(bench.scratch, 'scale')];
    const preprocess: Workload = { name: 'preprocess', operation: { name: 'preprocess', args }, sql: '' };
    const groups = [
      [LOG_OPERATIONS, logFile, ['sql', 'stream']],
      [tweetAnalyses(TWEET_FORMS.raw), rawTweetsFile, ['sql', 'stream']],
      [[preprocess], rawTweetsFile, ['sql']],
    ] as const;
    const rows: Row[] = [];
    for (const [workloads, file, engines] of groups) {
      for (const workload of bench.chosen(workloads)) {
        rows.push(...(await bench.attempt(`scale, ${workload.name}`, () => rowsOf(bench, workload, file, engines))));
      }
    }
    return { head: ['Work', 'Seconds', 'At ten times', 'Ratio', 'Peak MB', 'At ten times'], rows };
  },
};
