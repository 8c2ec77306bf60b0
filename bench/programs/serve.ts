// The protocol of the programs that the benchmark starts: one JSON request a line, one JSON reply a line.
import { createInterface } from 'node:readline';
import type { Lap } from '../race';

export interface Request {
  /** Timed together. The rows of the last are the answer. */
  readonly statements: readonly string[];
  /** A query that gives the answer instead, once the clock has stopped. */
  readonly check?: string;
}

export type Reply = Lap | { readonly error: string };

/** Answers until the standard input ends. */
export async function serve(answer: (request: Request) => Promise<Lap>): Promise<void> {
  for await (const line of createInterface(process.stdin)) {
    const reply: Reply = await answer(JSON.parse(line) as Request).catch((error) => ({ error: String(error) }));
    console.log(JSON.stringify(reply));
  }
}

type Cell = string | number | bigint | null;

export function serveSql(query: (sql: string) => Cell[][] | Promise<Cell[][]>): Promise<void> {
  return serve(async ({ statements, check }) => {
    const started = performance.now();
    let rows: Cell[][] = [];
    for (const statement of statements) rows = await query(statement);
    const seconds = (performance.now() - started) / 1000;
    if (check) rows = await query(check);
    return { seconds, answer: rows.map((row) => row.map((cell) => String(cell ?? 'NULL'))) };
  });
}
