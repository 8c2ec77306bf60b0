import type { Row, Value } from './value';

/** Spark's ascending order for two values of one type: null first, NaN last, text by code point. */
export function compareValues(a: Value, b: Value): number {
  if (a === b) return 0;
  if (a === null) return -1;
  if (b === null) return 1;
  if (typeof a === 'string') return compareText(a, b as string);
  if (typeof a === 'object') return compareSequences(a, b as Row | Uint8Array);
  if (a < (b as typeof a)) return -1;
  if (a > (b as typeof a)) return 1;
  return Number(Number.isNaN(a)) - Number(Number.isNaN(b));
}

function compareSequences(a: Row | Uint8Array, b: Row | Uint8Array): number {
  for (let at = 0; at < a.length && at < b.length; at++) {
    const order = compareValues(a[at]!, b[at]!);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}

/** JavaScript compares UTF-16 units, which puts an emoji before U+FFFD; Spark compares UTF-8 bytes. */
export function compareText(a: string, b: string): number {
  for (let at = 0; at < a.length && at < b.length; at++) {
    if (a.charCodeAt(at) !== b.charCodeAt(at)) return a.codePointAt(at)! - b.codePointAt(at)!;
  }
  return a.length - b.length;
}

export type HashKey = null | boolean | number | bigint | string;

/** A `Map` key that two values of one type share exactly when Spark groups them together. */
export function hashKey(value: Value): HashKey {
  return typeof value === 'object' && value !== null ? sequenceKey(value) : value;
}

function sequenceKey(values: Row | Uint8Array): string {
  let key = '[';
  for (const value of values) {
    if (typeof value === 'string') key += `${value.length}"${value}`;
    else key += typeof value === 'object' && value !== null ? sequenceKey(value) : `${value},`;
  }
  return `${key}]`;
}
