import { createRequire } from 'node:module';
import { serveSql } from './serve';

interface ArrowTable {
  readonly numRows: number;
  readonly numCols: number;
  getChildAt(column: number): { get(row: number): string | number | bigint | null };
}

interface BlockingApi {
  NODE_RUNTIME: unknown;
  VoidLogger: new () => unknown;
  createDuckDB(
    bundles: object,
    logger: unknown,
    runtime: unknown,
  ): Promise<{
    instantiate(): Promise<unknown>;
    connect(): { query(sql: string): ArrowTable };
  }>;
}

const require = createRequire(import.meta.url);
const duckdb = require('@duckdb/duckdb-wasm/dist/duckdb-node-blocking.cjs') as BlockingApi;
const bundle = (name: string): object => ({
  mainModule: require.resolve(`@duckdb/duckdb-wasm/dist/duckdb-${name}.wasm`),
});
const database = await duckdb.createDuckDB(
  { mvp: bundle('mvp'), eh: bundle('eh') },
  new duckdb.VoidLogger(),
  duckdb.NODE_RUNTIME,
);
await database.instantiate();
const connection = database.connect();
// Its extensions would come from the network.
connection.query('SET autoinstall_known_extensions = false; SET autoload_known_extensions = false');

await serveSql((sql) => {
  const table = connection.query(sql);
  const columns = Array.from({ length: table.numCols }, (_, at) => table.getChildAt(at));
  return Array.from({ length: table.numRows }, (_, row) => columns.map((column) => column.get(row)));
});
