import { queryError, unsupported } from '../../../../errors';
import { memoized } from '../../../../values/memo';
import { invalidParameter } from '../declare';
import { characterCount, sliceCharacters } from '../text/code-points';
import { javaRegex } from './java-regex';

export function firstMatch(text: string, source: string, name: string): RegExpExecArray | null {
  const regex = javaRegex(source, name);
  regex.lastIndex = 0;
  return regex.exec(text);
}

export function allMatches(text: string, source: string, name: string): RegExpExecArray[] {
  const regex = javaRegex(source, name);
  const matches: RegExpExecArray[] = [];
  regex.lastIndex = 0;
  for (let match; (match = regex.exec(text));) {
    matches.push(match);
    if (match[0] !== '') continue;
    const isBeforePair = text.codePointAt(match.index)! > 0xffff;
    // Java would also match between the two UTF-16 units of the character, and so break it.
    if (isBeforePair && firstMatch('', source, name) && !/[$^]/.test(source)) {
      throw unsupported(`A pattern of ${name} that matches nothing within a character such as an emoji`);
    }
    regex.lastIndex = match.index + (isBeforePair ? 2 : 1);
  }
  return matches;
}

function groupOf(match: RegExpExecArray, group: number, name: string): string {
  if (group < 0 || group >= match.length) throw invalidParameter(name, `the pattern has no group ${group}`);
  return match[group] ?? '';
}

export function extract(text: string, source: string, group: number): string {
  const match = firstMatch(text, source, 'regexp_extract');
  return match ? groupOf(match, group, 'regexp_extract') : '';
}

export function extractAll(text: string, source: string, group: number): string[] {
  return allMatches(text, source, 'regexp_extract_all').map((match) => groupOf(match, group, 'regexp_extract_all'));
}

const replacementParts = memoized(
  (replacement: string) => replacement.match(/\\[^]?|\$(?:\d+|\{\w+\})?|[^\\$]+/g) ?? [],
);

/** Java's replacement text: `$1` and `${name}` are groups, and a backslash escapes. */
function expand(replacement: string, match: RegExpExecArray): string {
  if (!replacement.includes('$') && !replacement.includes('\\')) return replacement;
  let text = '';
  for (const part of replacementParts(replacement)) {
    const piece = part.startsWith('$')
      ? referencedText(part.slice(1), match)
      : part === '\\'
        ? undefined
        : part.replace(/^\\/, '');
    if (piece === undefined)
      throw queryError(
        'INVALID_REGEXP_REPLACE',
        `The replacement '${replacement}' has a stray \\ or $, or names no group.`,
      );
    text += piece;
  }
  return text;
}

function referencedText(reference: string, match: RegExpExecArray): string | undefined {
  if (reference.startsWith('{')) {
    const name = reference.slice(1, -1);
    return match.groups && name in match.groups ? (match.groups[name] ?? '') : undefined;
  }
  for (let digits = reference.length; digits > 0; digits--) {
    const group = Number(reference.slice(0, digits));
    if (group < match.length) return (match[group] ?? '') + reference.slice(digits);
  }
  return undefined;
}

export function replaceAll(text: string, source: string, replacement: string, position: number): string {
  if (position > 1 && position > characterCount(text)) return text;
  const head = position > 1 ? sliceCharacters(text, 0, position - 1) : '';
  const rest = text.slice(head.length);
  let [result, end] = [head, 0];
  for (const match of allMatches(rest, source, 'regexp_replace')) {
    result += rest.slice(end, match.index) + expand(replacement, match);
    end = match.index + match[0].length;
  }
  return result + rest.slice(end);
}

/** The text that a pattern stands for, if it has no special character. */
const plainText = memoized((source: string) =>
  /^(?:[^\\^$.*+?()[\]{}|]|\\[.|])+$/.test(source) ? source.replaceAll('\\', '') : null,
);

export function split(text: string, source: string, limit: number): string[] {
  const separator = limit > 0 ? null : plainText(source);
  if (separator) return text.split(separator);
  if (source === '' && text !== '') {
    const characters = [...text];
    return limit > 0 && limit < characters.length
      ? [...characters.slice(0, limit - 1), characters.slice(limit - 1).join('')]
      : characters;
  }
  const pieces: string[] = [];
  let end = 0;
  for (const match of allMatches(text, source, 'split')) {
    if (pieces.length === limit - 1) break;
    if (match.index + match[0].length === 0) continue;
    pieces.push(text.slice(end, match.index));
    end = match.index + match[0].length;
  }
  pieces.push(text.slice(end));
  return pieces;
}
