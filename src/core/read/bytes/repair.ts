import { encodeUtf8 } from '../../values/utf8';
import type { Scanner } from '../scanner/scanner';
import { westernCharacter } from './encoding';

/** What a block shows of its file's encoding. */
export interface EncodingSigns {
  /** Valid UTF-8 characters past ASCII. */
  readonly validCount: number;
  readonly invalidCount: number;
  /** The text around the first invalid bytes. */
  readonly sample: Uint8Array;
}

export interface Repair extends EncodingSigns {
  readonly bytes: Uint8Array;
  /** Where each line's first invalid byte now stands. */
  readonly positions: readonly number[];
}

const SAMPLE_BYTES = 4096;
const CONTEXT_BYTES = 200;
const WESTERN_UTF8 = Array.from({ length: 128 }, (_, at) => encodeUtf8(westernCharacter(0x80 + at)));

const isLineEnd = (byte: number | undefined): boolean => byte === 0x0a || byte === 0x0d;

/** Keeps what is valid UTF-8, and reads every other byte as Windows-1252, so that nothing is lost. */
export function repairUtf8(scanner: Scanner, start: number, length: number): Repair {
  const { wasm } = scanner;
  const source = scanner.bytes(start, length);
  const bytes = new Uint8Array(3 * length);
  const positions: number[] = [];
  const sample: number[] = [];
  let [validCount, invalidCount, size, lineEnd] = [0, 0, 0, -1];
  for (let at = 0; at < length; at++) {
    const invalid = wasm.findInvalidUtf8(start + at, start + length) - start;
    validCount += wasm.multibyteCount();
    if (invalid - at > 32) bytes.set(source.subarray(at, invalid), size);
    else for (let from = at; from < invalid; from++) bytes[size + from - at] = source[from]!;
    size += invalid - at;
    if ((at = invalid) === length) break;
    if (at > lineEnd) {
      positions.push(size);
      for (lineEnd = at; lineEnd < length && !isLineEnd(source[lineEnd]);) lineEnd++;
      if (sample.length < SAMPLE_BYTES) sample.push(...context(source, at, lineEnd), 0x0a);
    }
    for (const byte of WESTERN_UTF8[source[at]! - 0x80]!) bytes[size++] = byte;
    invalidCount++;
  }
  return { bytes: bytes.subarray(0, size), positions, validCount, invalidCount, sample: Uint8Array.from(sample) };
}

/** Ends at bytes below the digits, which are no part of a character in any code page. */
function context(source: Uint8Array, at: number, lineEnd: number): Uint8Array {
  let [from, to] = [at, Math.min(lineEnd, at + CONTEXT_BYTES)];
  while (from > 0 && at - from < CONTEXT_BYTES && source[from - 1]! >= 0x30) from--;
  while (to < lineEnd && to - at < SAMPLE_BYTES && source[to]! >= 0x30) to++;
  return source.subarray(from, to);
}
