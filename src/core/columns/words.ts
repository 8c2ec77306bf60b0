export const WORD = 2 ** 32;

/** Each 64-bit value as its low and then its high half. Reading these allocates nothing, while a bigint does. */
export function wordsOf(data: BigInt64Array | Float64Array): Int32Array {
  return new Int32Array(data.buffer, data.byteOffset, 2 * data.length);
}

/** The double nearest to the 64-bit integer at `row`. */
export function longAt(words: Int32Array, row: number): number {
  return words[2 * row + 1]! * WORD + (words[2 * row]! >>> 0);
}

/** `array`, or a copy with room for `length` items. */
export function withRoom<T extends Uint8Array | Int32Array | Float64Array>(array: T, length: number): T {
  if (length <= array.length) return array;
  const larger = new (array.constructor as new (length: number) => T)(Math.max(length, 2 * array.length));
  larger.set(array);
  return larger;
}
