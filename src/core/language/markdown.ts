import { escapeControls } from '../schema/tree';
import type { FunctionDefinition } from '../sql/functions/definition';
import { shortened } from '../view/page';

const LONGEST_LINE = 100;

/** Nothing in a code block is markup or a link. Each text stays on its line, and none can close the fence. */
export function codeBlock(lines: readonly string[], language = 'text'): string {
  const body = lines
    .map((line) => shortened(escapeControls(line).replace(/[\u2028\u2029]/g, ' '), LONGEST_LINE))
    .join('\n');
  const longest = Math.max(2, ...(body.match(/`+/g) ?? []).map((run) => run.length));
  const fence = '`'.repeat(longest + 1);
  return `${fence}${language}\n${body}\n${fence}`;
}

export function paragraphs(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join('\n\n');
}

/** A function's description and example. They are our own words. */
export function functionMarkdown({ description, example: [query, result] }: FunctionDefinition): string {
  return paragraphs(description, `\`\`\`firesteel-sql\n${query}\n-- ${escapeControls(result)}\n\`\`\``);
}
