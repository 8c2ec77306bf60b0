import type { Query } from '../sql/syntax/ast';
import type { Token } from '../sql/syntax/tokens';
import type { Position } from './api';
import type { DataFiles } from './data/data-files';
import { parseMending } from './mend';
import { type Observation, observe, queryOf } from './observe';
import { ScriptTables } from './script-tables';
import { caretAt, touches } from './spans';
import { changesViews, spanOf } from './statements';

/** The statement at the caret, analyzed as far as it goes. */
export interface Focus {
  readonly tables: ScriptTables;
  readonly query?: Query;
  readonly observation?: Observation;
}

/** The select list is typed before its FROM, and most often means the first table. */
function withSomeTable(query: Query, { header }: ScriptTables): Query {
  const { body } = query;
  if (body.kind !== 'select' || body.from || header.size === 0) return query;
  const span = caretAt(-1);
  return { ...query, body: { ...body, from: { kind: 'table', parts: [{ text: 't', span }], span } } };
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
    if (query) return { tables, query, observation: observe(withSomeTable(query, tables), tables.analysis) };
    await tables.apply(statement);
  }
  return { tables };
}
