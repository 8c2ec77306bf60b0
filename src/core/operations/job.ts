import { type Dataset, retryIfRevised, SchemaRevised, settledInfo } from '../read/dataset';
import type { RunContext } from '../run-context';
import type { Schema } from '../schema/types';
import type { ColumnChoices } from '../session/api';
import { findColumn, missingColumn, type RoleColumn } from './binding';
import { BYTES, HOST, RESPONSE, TIME } from './logs/roles';
import type { Job } from './operation';
import type { Arguments } from './parameters';
import type { Role } from './role';
import { COUNTRY, FOLLOWERS, HASHTAGS, LANG } from './tweets/roles';

const LAB_TABLES = { log_lines: [HOST, TIME, RESPONSE, BYTES], tweets: [COUNTRY, LANG, FOLLOWERS, HASHTAGS] };

/** The labs' names for a table that has two or more of their columns, and then `t`. */
export function firstTableNames(schema: Schema): string[] {
  const fitting = Object.entries(LAB_TABLES).filter(
    ([, roles]) => roles.filter((role) => findColumn(role, schema)).length >= 2,
  );
  return [...fitting.map(([name]) => name), 't'];
}

export interface JobRequest {
  readonly roles: readonly Role[];
  readonly args: Arguments;
  readonly choices: ColumnChoices | undefined;
  readonly isUncut?: boolean;
}

function fingerprint(columns: readonly (RoleColumn | undefined)[]): string {
  return JSON.stringify(columns.map((column) => column && [column.sql, column.type, column.nullable]));
}

/**
 * Does `work` on the columns that fill the roles. It starts from the sampled schema, to spare a pass, and starts over
 * if the whole file then gives other columns or types. A failure counts only if the columns held.
 */
export function withJob<T>(
  dataset: Dataset,
  { roles, args, choices, isUncut }: JobRequest,
  context: RunContext,
  work: (job: Job) => Promise<T>,
): Promise<T> {
  const bind = (): (RoleColumn | undefined)[] => roles.map((role) => findColumn(role, dataset.info.schema, choices));
  return retryIfRevised(async () => {
    if (bind().includes(undefined)) await settledInfo(dataset, context);
    const { label } = dataset.source;
    const { schema } = dataset.info;
    const columns = bind();
    const missing = roles[columns.indexOf(undefined)];
    if (missing) throw missingColumn(missing, schema, label, choices);
    const checkColumns = (): void => {
      if (fingerprint(bind()) !== fingerprint(columns)) throw new SchemaRevised();
    };
    const job: Job = {
      label,
      table: firstTableNames(schema)[0]!,
      args,
      cutAt: (most) => (isUncut ? Infinity : most),
      column: (role) => columns[roles.indexOf(role)]!,
    };
    return work(job).finally(checkColumns);
  });
}
