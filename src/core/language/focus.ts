import type { Query } from '../sql/syntax/ast';
import type { Token } from '../sql/syntax/tokens';
import type { Position } from './api';
import type { DataFiles } from './data/data-files';
import { parseMending } from './mend';
import { type Observation, observe, queryOf } from './observe';
import { ScriptTables } from './script-tables';
import { touches } from './spans';
import { changesViews, spanOf } from './statements';

/** The statement at the caret, analyzed as far as it goes. */
export interface Focus {
  readonly tables: ScriptTables;
  readonly query?: Query;
  readonly observation?: Observation;
}

export async function focusOn(
  { document, offset }: Position,
  statements: readonly Token[][],
  data: DataFiles,
): Promise<Focus> {
  const tables = await ScriptTables.open(document, data);
  for (const tokens of statements) {
    const span = spanOf(tokens);
    const isFocus = touches(span, offset);
    const statement = isFocus || (span.end < offset && changesViews(tokens)) ? parseMending(tokens, offset) : undefined;
    if (!statement) continue;
    await tables.openFilesOf(statement);
    const query = isFocus ? queryOf(statement) : undefined;
    if (query) return { tables, query, observation: observe(query, tables.analysis) };
    await tables.apply(statement);
  }
  return { tables };
}
