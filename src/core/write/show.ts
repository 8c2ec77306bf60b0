import { countRows, rowsOf, type Table } from '../columns/table';
import { escapeControls } from '../schema/tree';
import { showText } from '../values/text';

export interface ShowOptions {
  /** How many rows to print; 20 by default. */
  readonly rows?: number;
  /** The longest cell; 20 by default. 0 keeps cells whole and aligns them left. */
  readonly truncate?: number;
}

const NARROWEST_COLUMN = 3;

/** The blocks that Spark counts as two cells wide. A terminal's list is longer, but the text must equal Spark's. */
const FULL_WIDTH =
  /[\u1100-\u115F\u2E80-\uA4CF\uAC00-\uD7A3\uF900-\uFAFF\uFE10-\uFE19\uFE30-\uFE6F\uFF00-\uFF60\uFFE0-\uFFE6]/g;

function widthOf(text: string): number {
  return text.length + (text.match(FULL_WIDTH)?.length ?? 0);
}

/** Spark cuts by UTF-16 units, and the JVM prints half an emoji as `?`. */
export function truncated(text: string, longest: number): string {
  if (longest === 0 || text.length <= longest) return text;
  const kept = text.slice(0, longest < 4 ? longest : longest - 3).replace(/[\uD800-\uDBFF]$/, '?');
  return longest < 4 ? kept : `${kept}...`;
}

/** What Spark's `show()` prints, with the blank line or the footer at its end. */
export function showTable({ schema, batches }: Table, { rows = 20, truncate = 20 }: ShowOptions = {}): string {
  const header = schema.map(({ name }) => escapeControls(name));
  const body = rowsOf(batches, 0, rows).map((row) =>
    row.map((value, at) => truncated(escapeControls(showText(value, schema[at]!.type)), truncate)),
  );
  const widths = header.map((name, at) =>
    body.reduce((width, cells) => Math.max(width, widthOf(cells[at]!)), Math.max(NARROWEST_COLUMN, widthOf(name))),
  );
  const line = (cells: string[]): string => {
    const padded = cells.map((cell, at) => {
      const padding = ' '.repeat(widths[at]! - widthOf(cell));
      return truncate > 0 ? padding + cell : cell + padding;
    });
    return `|${padded.join('|')}|\n`;
  };
  const rule = `+${widths.map((width) => '-'.repeat(width)).join('+')}+\n`;
  const footer = countRows(batches) > rows ? `only showing top ${rows} ${rows === 1 ? 'row' : 'rows'}` : '';
  return `${rule}${line(header)}${rule}${body.map(line).join('')}${rule}${footer}\n`;
}
