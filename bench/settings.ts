export const PEERS = { duckdb: 'DuckDB', wasm: 'DuckDB-WASM', spark: 'Spark', wc: '`wc -l`' } as const;
export type Peer = keyof typeof PEERS;

export const ENGINES = ['sql', 'stream'] as const;
export type Engine = (typeof ENGINES)[number];

export interface Settings {
  /** Times the standard size: 1.9 million log rows and 100,000 tweets. */
  readonly size: number;
  readonly rounds: number;
  readonly peers: readonly Peer[];
  readonly engines: readonly Engine[];
  /** Which rows to measure, by name. */
  readonly only: RegExp;
}
