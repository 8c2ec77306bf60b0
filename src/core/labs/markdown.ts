import type { Table } from '../columns/table';
import { markdownText } from '../write/markdown';
import { tableText } from '../write/write-table';

export const heading = (level: number, text: string): string => `${'#'.repeat(level)} ${markdownText(text)}\n`;
export const paragraph = (text: string): string => `${markdownText(text)}\n`;
export const markdownTable = (table: Table): Promise<string> => tableText(table, 'markdown');

/** Its fence is longer than any run of backticks in the text. */
export function codeBlock(text: string, language = 'text'): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}${language}\n${text.trimEnd()}\n${fence}\n`;
}

export const page = (...blocks: readonly string[]): string => blocks.join('\n');
