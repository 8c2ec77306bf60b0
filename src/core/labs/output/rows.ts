// Reads the values of a run, however they are laid out.

/** A row's values as text. */
export type Cells = readonly string[];

export interface PrintedRows {
  readonly rows: readonly Cells[];
  /** Whether `show()` said that it left rows out. */
  readonly isPartial: boolean;
}

const RULE = /^\+[-+]+\+$/;
const NUMBER = /^[-+]?(?:\d+\.?\d*(?:e[-+]?\d+)?(?:\.\.\.)?|NaN|Infinity|null|none)$/i;

/** The words around the values in a line. */
const LABELS: Readonly<Record<string, RegExp>> = {
  'top-host': /\b(?:host|number of entries) ?:/gi,
  'min-temperature': /\bmin(?:imum)? temp(?:erature)?\b:?|(?<=\d) ?°?F\b/gi,
  'total-spent': /\b(?:customer ?(?:id)?|total|amount|spent)\b:?|\$/gi,
  corr: /^.*(?:[:=]| is )/,
};

export const isNumber = (cell: string): boolean => NUMBER.test(cell);

const withoutThousands = (text: string): string =>
  /^\d{1,3}(?:,\d{3})+(?:\.\d+)?\.?$/.test(text) ? text.replaceAll(',', '') : text;

/** Each `show()` or Markdown table, with its header. */
function tablesIn(lines: readonly string[]): Cells[][] {
  const tables: Cells[][] = [[]];
  let rules = 0;
  for (const line of lines) {
    const isRule = RULE.test(line);
    if (/^\|(?!\s*--+ \S+: ).*\|$/.test(line)) {
      const cells = line.slice(1, -1).split('|');
      tables.at(-1)!.push(cells.map((cell) => withoutThousands(cell.trim())));
    } else if (!isRule || ++rules === 3) {
      tables.push([]);
      rules = 0;
    }
  }
  return tables;
}

/** `200,27972`, `(200, 27972)`, `[200,27972]`, `you: 1878`, `('you', 1878)` and the like. */
function cellsOf(line: string, labels: RegExp | undefined, width: number): Cells {
  const bare = (labels ? line.replace(labels, ' ') : line).replace(/^(?:Row)?[([]|[)\]]?;?$/g, '').trim();
  if (width === 1) return [withoutThousands(bare).replace(/(?<=\d)\.$/, '')];
  // A key may hold spaces, as an n-gram does, or colons, as an IPv6 address does.
  const splits = [/\s*(?:[,;\t]|->)\s*/, /\s*:\s+|^:/, /\s+/, /:/].map((separator) => bare.split(separator));
  return (splits.find((cells) => cells.length === width) ?? []).map((cell) =>
    cell.replace(/^\w+=/, '').replace(/^[bu]?(['"])(.*)\1$/, '$2'),
  );
}

/** Each line or table row that has `width` values, one of them a number. Headers have none. */
export function printedRows(operation: string, lines: readonly string[], width: number): PrintedRows {
  const isRow = (cells: Cells): boolean => cells.length === width && cells.some(isNumber);
  // A program may show its steps too; its answer comes last.
  const table = tablesIn(lines).findLast((rows) => rows.some(isRow));
  const joined =
    operation === 'top-host'
      ? lines
          .join('\n')
          .replace(/\n(?=number of entries)/gi, ',')
          .split('\n')
      : lines;
  const rows = table ?? joined.map((line) => cellsOf(line, LABELS[operation], width));
  return { rows: rows.filter(isRow), isPartial: lines.some((line) => /^only showing top \d+ rows?/.test(line)) };
}
