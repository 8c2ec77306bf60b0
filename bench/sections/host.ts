import { type HostFigures, measureHost } from '../../test/editor/support/measure';
import type { Bench, Section } from '../bench';
import { logFile } from '../data/files';
import { quantile } from '../race';
import { judged, type Row } from '../report';

const MOST_WINDOWS = 3;

/** A median, but for the stall: there one is enough to be felt. */
const MEASURES: readonly [figure: keyof HostFigures, title: string, fraction: number, atMost: number][] = [
  ['activationMs', 'Activation', 0.5, 100],
  ['longestStallMs', "The event loop's longest stall during runs on the log", 1, 50],
  ['nextRunMs', 'From Cancel until the next run starts', 0.5, 1000],
];

async function rowsOf({ settings: { size, rounds } }: Bench): Promise<Row[]> {
  const windows: HostFigures[] = [];
  while (windows.length < Math.min(rounds, MOST_WINDOWS)) windows.push(await measureHost(logFile(size)));
  return MEASURES.map(([figure, title, fraction, atMost]) => {
    const ms = windows.map((figures) => figures[figure]);
    return [title, judged(quantile(ms, fraction), atMost, 0), String(atMost)];
  });
}

export const HOST_SECTION: Section = {
  name: 'host',
  title: 'The extension host, in real VS Code',
  async measure(bench) {
    const isChosen = bench.chosen([{ name: 'activation, stalls and cancel' }]).length > 0;
    return { head: ['Measure', 'Milliseconds', 'At most'], rows: isChosen ? await rowsOf(bench) : [] };
  },
};
