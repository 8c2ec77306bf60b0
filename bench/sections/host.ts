import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { FOR_EXTENSION_HOST } from '../../scripts/build/bundle';
import { ROOT } from '../../scripts/project';
import { launchEditor } from '../../test/editor/support/editor';
import { eventually } from '../../test/editor/support/eventually';
import type { Bench, Section } from '../bench';
import { jobOf } from '../contestants/firesteel';
import { logFile, rawTweetsFile } from '../data/files';
import type { Findings } from '../programs/probe';
import { quantile } from '../race';
import { judged, type ResultTable } from '../report';
import { LOG_OPERATIONS, TWEET_FORMS, tweetAnalyses } from '../workloads';

const MOST_ACTIVATION_MS = 100;
const MOST_STALL_MS = 50;
const MOST_WINDOWS = 3;
const PATIENCE_MS = 300_000;

const PROBE_MANIFEST = {
  name: 'probe',
  publisher: 'firesteel',
  version: '0.0.0',
  engines: { vscode: '*' },
  main: './probe.cjs',
  activationEvents: ['*'],
};

async function rowsOf({ settings: { size, rounds } }: Bench): Promise<ResultTable['rows'][number][]> {
  const jobs = {
    'top-host on the log': jobOf(
      LOG_OPERATIONS.find(({ name }) => name === 'top-host')!,
      logFile(size),
      'sql',
    ),
    'a result of every log row': jobOf({ sql: 'SELECT host, time, url FROM t' }, logFile(size), 'sql'),
    'top-hashtags on the raw tweets': jobOf(tweetAnalyses(TWEET_FORMS.raw).at(-1)!, rawTweetsFile(size), 'sql'),
  };
  const activations: number[] = [];
  const stalls: (readonly number[])[] = [];
  // A new editor each time: one that restores a panel would activate Firesteel by itself.
  while (activations.length < Math.min(rounds, MOST_WINDOWS)) {
    const editor = await launchEditor();
    try {
      const probe = join(dirname(editor.extension), 'probe');
      const entryPoints = [join(ROOT, 'bench', 'programs', 'probe.ts')];
      await build({ ...FOR_EXTENSION_HOST, entryPoints, bundle: true, outfile: join(probe, 'probe.cjs') });
      writeFileSync(join(probe, 'package.json'), JSON.stringify(PROBE_MANIFEST));
      writeFileSync(join(probe, 'jobs.json'), JSON.stringify(Object.values(jobs)));
      // VS Code lists its extensions anew when its own list is gone.
      rmSync(join(dirname(probe), 'extensions.json'), { force: true });
      await editor.page.goto(editor.url);
      const findings = await eventually(
        () => JSON.parse(readFileSync(join(probe, 'findings.json'), 'utf8')) as Findings,
        PATIENCE_MS,
      );
      if ('error' in findings) throw new Error(findings.error);
      activations.push(findings.activationMs);
      stalls.push(findings.stallsMs);
    } finally {
      await editor.close();
    }
  }
  return [
    ['Activation, the median', judged(quantile(activations, 0.5), MOST_ACTIVATION_MS, 0), String(MOST_ACTIVATION_MS)],
    ...Object.keys(jobs).map((name, at) => [
      `The longest stall of the event loop: ${name}`,
      judged(Math.max(...stalls.map((ofWindow) => ofWindow[at]!)), MOST_STALL_MS, 0),
      String(MOST_STALL_MS),
    ]),
  ];
}

export const HOST_SECTION: Section = {
  name: 'host',
  title: 'The extension host, in real VS Code',
  async measure(bench) {
    const isChosen = bench.chosen([{ name: 'activation and stalls' }]).length > 0;
    return {
      head: ['Measure', 'Milliseconds', 'At most'],
      rows: isChosen ? await bench.attempt('host', () => rowsOf(bench)) : [],
    };
  },
};
