// Spark counts characters by code point, and JavaScript by UTF-16 unit. They differ only where there are surrogates.

import { FiresteelError } from '../../../../errors';

const SURROGATE = /[\ud800-\udfff]/;

export function characterCount(text: string): number {
  return SURROGATE.test(text) ? [...text].length : text.length;
}

/** `start` and `end` count from 0, and are not negative. */
export function sliceCharacters(text: string, start: number, end?: number): string {
  return SURROGATE.test(text) ? [...text].slice(start, end).join('') : text.slice(start, end);
}

/** SQL's substring: positions count from 1, or from the end if they are negative. */
export function substring(text: string, position: number, length = Infinity): string {
  const start = position > 0 ? position - 1 : position < 0 ? characterCount(text) + position : 0;
  return sliceCharacters(text, Math.max(start, 0), Math.max(start + length, 0));
}

/** The position, from 1, of what `indexOf` found; 0 if it found nothing. */
export function positionAt(text: string, index: number): number {
  return index < 0 ? 0 : characterCount(text.slice(0, index)) + 1;
}

export function trimmed(text: string, unwanted: string, side: 'both' | 'leading' | 'trailing'): string {
  const characters = SURROGATE.test(text) ? [...text] : text;
  let [start, end] = [0, characters.length];
  while (side !== 'trailing' && start < end && unwanted.includes(characters[start]!)) start++;
  while (side !== 'leading' && start < end && unwanted.includes(characters[end - 1]!)) end--;
  return sliceCharacters(text, start, end);
}

const LONGEST_RESULT = 2 ** 27;

/** Refuses to build a text or an array that would take all the memory. */
export function checkedLength(length: number): number {
  if (length <= LONGEST_RESULT) return Math.max(length, 0);
  throw new FiresteelError(
    'too-large',
    `A value of ${length} parts is too large to build locally; the spark engine may run it.`,
  );
}
