import type { EngineName } from '../core/result';

export const ENGINE_DESCRIPTIONS: Readonly<Record<EngineName, string>> = {
  sql: 'Loads the columns that are needed into SQLite, and runs Spark SQL on them.',
  stream: 'Folds the file in one pass. Queries and Preprocess still run on sql.',
  spark: 'Sends the work to a Spark server.',
};
