import { agree, type Answer } from './answers';

export interface Lap {
  readonly seconds: number;
  /** Absent only for `wc -l`. */
  readonly answer?: Answer;
  /** For whoever is tuning: the time by phase. */
  readonly detail?: string;
}

export type Entrant = () => Promise<Lap>;

/** `fraction` 0.5 is the median. */
export function quantile(values: readonly number[], fraction: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  const at = (sorted.length - 1) * fraction;
  const [low, high] = [sorted[Math.floor(at)]!, sorted[Math.ceil(at)]!];
  return low + (high - low) * (at % 1);
}

/**
 * Runs the entrants in turn, round after round, each round starting with the next one, and gives their median seconds.
 * Every answer must agree with the first.
 */
export async function race(
  title: string,
  entrants: ReadonlyMap<string, Entrant>,
  rounds: number,
): Promise<Map<string, number>> {
  const names = [...entrants.keys()];
  const laps = new Map(names.map((name) => [name, [] as Lap[]]));
  let first: { name: string; answer: Answer } | undefined;
  for (let round = 0; round < rounds; round++) {
    for (const at of names.keys()) {
      const name = names[(at + round) % names.length]!;
      const lap = await entrants.get(name)!();
      laps.get(name)!.push(lap);
      if (lap.answer === undefined) continue;
      first ??= { name, answer: lap.answer };
      if (agree(first.answer, lap.answer)) continue;
      const shown = (answer: Answer): string => JSON.stringify(answer).slice(0, 1500);
      throw new Error(`The answers differ.\n  ${first.name}: ${shown(first.answer)}\n  ${name}: ${shown(lap.answer)}`);
    }
  }
  const medians = new Map<string, number>();
  for (const [name, own] of laps) {
    const seconds = own.map((lap) => lap.seconds);
    medians.set(name, quantile(seconds, 0.5));
    console.error(`  ${title}, ${name}: ${seconds.map((it) => it.toFixed(3)).join(' ')} ${own.at(-1)!.detail ?? ''}`);
  }
  return medians;
}
