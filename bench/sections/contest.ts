import type { Bench, Section } from '../bench';
import { type Entrant, type Lap, race } from '../race';
import { judged, type ResultTable, type Row, secondsText } from '../report';
import { type Engine, type Peer, PEERS } from '../settings';
import type { Workload } from '../workloads';

export interface Heat {
  readonly bench: Bench;
  readonly workload: Workload;
  readonly size: number;
}

interface Rival {
  readonly run: (heat: Heat) => Promise<Lap>;
  /** The most that our time may be over its time. Absent where it is shown only to compare. */
  readonly atMost?: number | Readonly<Record<Engine, number>>;
}

/** Firesteel against its peers, on each of some workloads. */
export interface Contest extends Omit<Section, 'measure'> {
  readonly workloads: readonly Workload[];
  readonly engines: readonly Engine[];
  readonly ours: (heat: Heat, engine: Engine) => Promise<Lap>;
  readonly rivals: Partial<Record<Peer, Rival>>;
  /** Before a workload's first timed round, everyone runs it once on small data, or `same` on the data itself. */
  readonly warmUp: 'small' | 'same';
  /** Once, before all workloads. */
  readonly prepare?: (bench: Bench) => Promise<unknown>;
}

const SMALL_SIZE = 0.02;

function targetText({ atMost }: Rival): string {
  return typeof atMost === 'object' ? `${atMost.sql} (sql), ${atMost.stream} (stream)` : String(atMost);
}

async function measure(contest: Contest, bench: Bench): Promise<ResultTable> {
  const { settings } = bench;
  const engines = contest.engines.filter((engine) => settings.engines.includes(engine));
  const rivals = settings.peers.flatMap((peer) => (contest.rivals[peer] ? { peer, ...contest.rivals[peer] } : []));
  const workloads = engines.length > 0 ? bench.chosen(contest.workloads) : [];
  const entrants = (heat: Heat): Map<string, Entrant> =>
    new Map([
      ...engines.map((engine): [string, Entrant] => [engine, () => contest.ours(heat, engine)]),
      ...rivals.map(({ peer, run }): [string, Entrant] => [peer, () => run(heat)]),
    ]);

  async function rowsOf(workload: Workload): Promise<Row[]> {
    const size = contest.warmUp === 'small' ? Math.min(SMALL_SIZE, settings.size) : settings.size;
    for (const entrant of entrants({ bench, workload, size }).values()) await entrant();
    const medians = await race(workload.name, entrants({ bench, workload, size: settings.size }), settings.rounds);
    return engines.map((engine) => {
      const ours = medians.get(engine)!;
      const compared = rivals.flatMap(({ peer, atMost }) => {
        const theirs = medians.get(peer)!;
        if (atMost === undefined) return secondsText(theirs);
        return [secondsText(theirs), judged(ours / theirs, typeof atMost === 'number' ? atMost : atMost[engine], 2)];
      });
      return [
        contest.engines.length > 1 ? `${workload.name}, \`${engine}\`` : workload.name,
        secondsText(ours),
        ...compared,
      ];
    });
  }

  if (workloads.length > 0) await contest.prepare?.(bench);
  const rows = [];
  for (const workload of workloads)
    rows.push(...(await bench.attempt(`${contest.name}, ${workload.name}`, () => rowsOf(workload))));
  const heads = rivals.flatMap((rival) => [
    PEERS[rival.peer],
    ...(rival.atMost ? [`Ratio, at most ${targetText(rival)}`] : []),
  ]);
  return { head: ['Work', 'Firesteel', ...heads], rows };
}

export function contestSection(contest: Contest): Section {
  return { name: contest.name, title: contest.title, measure: (bench) => measure(contest, bench) };
}
