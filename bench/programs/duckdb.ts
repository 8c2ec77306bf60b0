import { createRequire } from 'node:module';
import { serveSql } from './serve';

/** The peers are not among our dependencies, so their types are not either. */
interface NodeApi {
  DuckDBInstance: {
    create(
      path: string,
      options: Record<string, string>,
    ): Promise<{
      connect(): Promise<{ runAndReadAll(sql: string): Promise<{ getRows(): (string | number | bigint | null)[][] }> }>;
    }>;
  };
}

const { DuckDBInstance } = createRequire(import.meta.url)('@duckdb/node-api') as NodeApi;
const instance = await DuckDBInstance.create(':memory:', {
  // Cold for the peer as for us: it would otherwise keep a Parquet file's bytes.
  enable_external_file_cache: 'false',
  autoinstall_known_extensions: 'false',
});
const connection = await instance.connect();
await serveSql(async (sql) => (await connection.runAndReadAll(sql)).getRows());
