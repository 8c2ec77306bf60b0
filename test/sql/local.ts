import { valuesOf } from '../../src/core/columns/column';
import { deepColumnOf } from '../../src/core/columns/nested';
import { rowsOf } from '../../src/core/columns/table';
import { createSqliteEngine } from '../../src/core/engines/sqlite/engine';
import { FiresteelError } from '../../src/core/errors';
import { memoryDataset } from '../../src/core/read/memory-dataset';
import { RunContext } from '../../src/core/run-context';
import { escapeControls, schemaTree } from '../../src/core/schema/tree';
import { showText } from '../../src/core/values/text';
import { nodeHost } from '../../src/node/host';
import { tableStatements } from './corpus';

export const engine = createSqliteEngine(nodeHost());
/** The same engine with nothing pushed into the scan, so that SQLite does all the work. */
export const plainEngine = createSqliteEngine(nodeHost(), { pushdown: false });

export const catalogOf = (tables) => ({
  tables: new Map(Object.entries(tables).map(([name, table]) => [name, memoryDataset(name, table)])),
  open: () => Promise.reject(new Error('This test has no files.')),
});

/** With nested columns in the layouts that the readers give. */
export function takenApart({ schema, batches }) {
  const apart = ({ rowCount, columns }) =>
    columns.map((it, at) => deepColumnOf(valuesOf(it, rowCount), schema[at].type));
  return { schema, batches: batches.map((batch) => ({ ...batch, columns: apart(batch) })) };
}

// The views become datasets, so that the cases go the way that a file's rows go.
async function loadTables() {
  const tables = {};
  for (const statement of tableStatements) {
    const [, name, query] = /VIEW (\w+) AS (.*)/s.exec(statement);
    tables[name] = takenApart((await engine.run(query, catalogOf(tables), new RunContext()))[0].table);
  }
  return catalogOf(tables);
}

export const corpusCatalog = await loadTables();

/** Our answer in the oracle's form. What we do not support is the error `unsupported`. */
export async function askLocally(sql, chosen = engine, catalog = corpusCatalog) {
  try {
    const { schema, batches } = (await chosen.run(sql, catalog, new RunContext())).at(-1).table;
    const rows = rowsOf(batches).map((row) => row.map((value, at) => escapeControls(showText(value, schema[at].type))));
    return { schema: schemaTree(schema), rows };
  } catch (error) {
    if (!(error instanceof FiresteelError)) throw error;
    return { error: error.kind === 'query' ? error.details.errorClass : error.kind, message: error.message };
  }
}
