import { type Field, isNumeric, type Schema } from '../schema/types';
import { showText } from '../values/text';
import type { Encoder } from './encoder';
import { textEncoder } from './text-encoder';

/** An underscore within a word starts no emphasis. */
const MARKUP = /[\\|`*~$[\]]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

/** A text as one line of Markdown in which nothing is markup. */
export function markdownText(text: string): string {
  return text
    .replace(MARKUP, '\\$&')
    .replace(/[&<>]/g, (character) => ENTITIES[character]!)
    .replace(/\r\n?|\n/g, '<br>');
}

export function markdownRow(cells: readonly string[]): string {
  return `| ${cells.map(markdownText).join(' | ')} |\n`;
}

export function markdownHead(schema: readonly Pick<Field, 'name' | 'type'>[]): string {
  return (
    markdownRow(schema.map(({ name }) => name)) +
    markdownRow(schema.map(({ type }) => (isNumeric(type) ? '---:' : '---')))
  );
}

export function markdownEncoder(schema: Schema): Encoder {
  return textEncoder({
    head: markdownHead(schema),
    cells: schema.map(({ type }) => ({ type, text: (value) => markdownText(showText(value, type)) })),
    nullText: 'NULL',
    open: '| ',
    separator: ' | ',
    close: ' |\n',
  });
}
