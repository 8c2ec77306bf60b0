/**
 * How SQL reads the ordinary lines of a file. Each part is an expression over the text `line`, and fails on no line.
 * A grammar need not know any of a format's oddities: a line that it does not call plain is read by our own reader.
 */
export interface Grammar {
  /** An array of texts, which the other parts may use as `cells`. */
  readonly cells: string;
  /** True only where `values` are what our reader gives, and where the line would change no column's type. */
  readonly isPlain: string;
  /** By column name. A column that is left out is null. */
  readonly values: ReadonlyMap<string, string>;
}

export const TEXT_GRAMMAR: Grammar = { cells: 'array()', isPlain: 'true', values: new Map([['value', 'line']]) };

/** A text that stands for itself in a Java pattern. */
export function literalPattern(text: string): string {
  return [...text].map((character) => `\\x{${character.codePointAt(0)!.toString(16)}}`).join('');
}

/** Flat, since a chain of ANDs over hundreds of columns would overflow Spark's stack. Null counts as false. */
export function allOf(conditions: readonly string[]): string {
  return `NOT array_contains(array(${conditions.map((condition) => `(${condition}) <=> true`).join(', ')}), false)`;
}
