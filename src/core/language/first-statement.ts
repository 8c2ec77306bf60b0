import type { Source } from '../read/dataset';
import { namedTables } from '../session/table-names';
import { identifier } from './identifier';

/** A statement to start with, which calls the first source by a name that needs no backticks. */
export function firstStatement(sources: readonly Source[]): string {
  const tables = [...namedTables(sources.map((source) => ({ source, info: { schema: [] } })))];
  const [name = 't'] = tables.find(([it, { source }]) => source === sources[0] && identifier(it) === it) ?? [];
  return `SELECT *\nFROM ${name}\nLIMIT 100;`;
}
