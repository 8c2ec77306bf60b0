import type { Span } from '../errors';
import { findFunction } from '../sql/functions/registry';
import { type Token, tokenize } from '../sql/syntax/tokens';
import type { SignatureHelp } from './api';
import { functionMarkdown } from './markdown';
import { isSymbol, isWord } from './statements';

export interface OpenBracket {
  readonly before: Token | undefined;
  readonly after: Token | undefined;
  /** How many commas stand in it so far. */
  commas: number;
}

/** The brackets that are still open after `tokens`, the innermost last. */
export function openBrackets(tokens: readonly Token[]): OpenBracket[] {
  const open: OpenBracket[] = [];
  tokens.forEach((token, at) => {
    if (isSymbol(token, '(')) open.push({ before: tokens[at - 1], after: tokens[at + 1], commas: 0 });
    else if (isSymbol(token, ')')) open.pop();
    else if (isSymbol(token, ';')) open.length = 0;
    else if (isSymbol(token, ',') && open.length > 0) open.at(-1)!.commas++;
  });
  return open;
}

export function signatureHelp(text: string, offset: number): SignatureHelp | undefined {
  for (const { before, after, commas } of openBrackets(tokenize(text.slice(0, offset))).reverse()) {
    if (isWord(after, /^(?:select|with)$/)) return undefined;
    const definition = before?.kind === 'word' && !isWord(before, /^(?:in|and|or|not)$/) && findFunction(before.text);
    if (!definition) continue;
    const label = `${before.text}(${definition.parameters})`;
    const parameters = [...definition.parameters.matchAll(/[\w*][^,[\]]*/g)].map(({ 0: name, index }): Span => {
      const start = before.text.length + 1 + index;
      return { start, end: start + name.trimEnd().length };
    });
    const activeParameter = definition.arity[1] === Infinity ? Math.min(commas, parameters.length - 1) : commas;
    return { label, markdown: functionMarkdown(definition), parameters, activeParameter };
  }
  return undefined;
}
