import { rowsOf, type Table } from '../columns/table';
import { escapeControls } from '../schema/tree';
import { castText } from '../values/text';

export function lines(...texts: readonly string[]): string {
  return texts.map((text) => `${text}\n`).join('');
}

/** A result's values as the JVM prints them. None can break a line. */
export function cellTexts({ schema, batches }: Table): string[][] {
  return rowsOf(batches).map((row) => row.map((value, at) => escapeControls(castText(value, schema[at]!.type))));
}

/** One line for each row. */
export function rowLines(table: Table, line: (cells: string[]) => string): string {
  return cellTexts(table)
    .map((cells) => `${line(cells)}\n`)
    .join('');
}
