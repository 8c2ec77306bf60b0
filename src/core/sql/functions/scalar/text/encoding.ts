import { queryError, unsupported } from '../../../../errors';
import { BINARY, BOOLEAN, type DataType, LONG, STRING } from '../../../../schema/types';
import { bytesOfHex, bytesOfString } from '../../../../values/bytes';
import { base64 } from '../../../../values/json-text';
import { hexPairs } from '../../../../values/text';
import { decodeUtf8, encodeUtf8, isUtf8 } from '../../../../values/utf8';
import type { Value } from '../../../../values/value';
import { attempted, callText, literal, orNull, respelled } from '../../../expressions/build';
import type { Expression } from '../../../expressions/expression';
import type { ScalarFunction } from '../../definition';
import { decodeByCases } from '../conditional';
import { type Bind, constantArgument, declarer, NULLABLE, strict } from '../declare';
import { decode, encode } from './charsets';

const fn = declarer('string');

/** Skips whatever is not of the alphabet, as a MIME decoder does. */
function fromBase64(text: string): Uint8Array {
  const digits = text.replace(/[^A-Za-z\d+/=]/g, '');
  try {
    return bytesOfString(atob(digits));
  } catch {
    throw unsupported(`Reading the malformed Base64 text '${text}'`);
  }
}

function isBase64(text: string): boolean {
  return /^(?:[\w+/]{4})*(?:[\w+/]{2}(?:==)?|[\w+/]{3}=?)?$/.test(text.replace(/\s/g, '')) && !text.includes('_');
}

const BINARY_READERS = new Map<string, (text: string) => Uint8Array | undefined>([
  ['hex', bytesOfHex],
  ['utf-8', encodeUtf8],
  ['utf8', encodeUtf8],
  ['base64', (text) => (isBase64(text) ? fromBase64(text) : undefined)],
]);

const toBinary: Bind = (site, text, format?: Expression) => {
  const given = format ? constantArgument(format, site.name, 'NON_FOLDABLE_ARGUMENT') : 'hex';
  const read = BINARY_READERS.get(typeof given === 'string' ? given.toLowerCase() : '');
  const args = format ? [text, format] : [text];
  const isTry = site.name.startsWith('try_');
  if (given === null || (!read && isTry)) return respelled(literal(null, BINARY), callText(site.name, args));
  if (!read) throw queryError('DATATYPE_MISMATCH', `${site.name} reads the formats hex, utf-8 and base64.`);
  const call = strict(
    [STRING],
    BINARY,
    (value: string) => {
      const bytes = read(value);
      if (!bytes)
        throw queryError('CONVERSION_INVALID_INPUT', `'${value}' is malformed. Use try_to_binary to get NULL instead.`);
      return bytes;
    },
    { nullable: read === bytesOfHex || read === encodeUtf8 || undefined },
  )(site, ...args);
  return isTry ? attempted(call, call.text) : call;
};

export const hex: Bind = strict(
  [[LONG, BINARY, STRING]],
  STRING,
  (value: bigint | string | Uint8Array) => {
    if (typeof value === 'bigint') return BigInt.asUintN(64, value).toString(16).toUpperCase();
    return hexPairs(typeof value === 'string' ? encodeUtf8(value) : value).join('');
  },
  { shownAs: 'hex' },
);

export const toBase64: Bind = strict(
  [BINARY],
  STRING,
  (bytes: Uint8Array) => base64(bytes).replace(/.{76}(?=.)/g, '$&\r\n'),
  { shownAs: 'base64' },
);

export const decodeBytes: Bind = strict([BINARY, STRING], STRING, decode, { ...NULLABLE, shownAs: 'decode' });

function checkedText(bytes: Uint8Array): string {
  if (isUtf8(bytes)) return decodeUtf8(bytes);
  throw queryError('INVALID_UTF8_STRING', 'The bytes are not UTF-8. Use try_validate_utf8 to get NULL instead.');
}

/** Reads a binary as it is, where a cast to text would refuse it. */
function onUtf8(type: DataType, compute: (bytes: Uint8Array) => Value): Bind {
  return strict(
    [[STRING, BINARY]],
    type,
    (value: string | Uint8Array) => compute(typeof value === 'string' ? encodeUtf8(value) : value),
    NULLABLE,
  );
}

const BASE32_DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567';

function bitsOf(values: Iterable<number>, width: number): string {
  return Array.from(values, (value) => value.toString(2).padStart(width, '0')).join('');
}

function toBase32(bytes: Uint8Array): string {
  const digits = bitsOf(bytes, 8).replace(/.{1,5}/g, (bits) => BASE32_DIGITS[parseInt(bits.padEnd(5, '0'), 2)]!);
  return digits.padEnd(Math.ceil(digits.length / 8) * 8, '=');
}

function fromBase32(text: string): Uint8Array {
  const digits = text.split('=')[0]!.match(/[a-z2-7]/gi) ?? [];
  if ([1, 3, 6].includes(digits.length % 8)) throw unsupported(`Reading the malformed Base32 text '${text}'`);
  const bits = bitsOf(
    digits.map((digit) => BASE32_DIGITS.indexOf(digit.toUpperCase())),
    5,
  );
  return Uint8Array.from(bits.match(/.{8}/g) ?? [], (byte) => parseInt(byte, 2));
}

export const ENCODING_FUNCTIONS: readonly ScalarFunction[] = [
  fn('hex(value)', 'A number, a text or a binary in hex digits.', ['hex(255)', 'FF'], hex),
  fn(
    'unhex(digits)',
    'The bytes that hex digits stand for, or null.',
    ["string(unhex('6869'))", 'hi'],
    strict([STRING], BINARY, (text: string) => bytesOfHex(text) ?? null, NULLABLE),
  ),
  fn('base64(bytes)', 'Bytes as Base64 text.', ["base64('hi')", 'aGk='], toBase64),
  fn(
    'unbase64(str)',
    'The bytes that a Base64 text stands for.',
    ["string(unbase64('aGk='))", 'hi'],
    strict([STRING], BINARY, fromBase64),
  ),
  fn(
    'encode(str, charset)',
    'A text as bytes in a character set.',
    ["encode('é', 'ISO-8859-1')", '[E9]'],
    strict([STRING], BINARY, encode, NULLABLE),
  ),
  fn(
    'decode(value, charset[, ...])',
    'Bytes as text. With `value, search, result, …[, default]`, the result whose search equals the value.',
    ["decode(2, 1, 'one', 2, 'two')", 'two'],
    (site, value, ...more) => (more.length === 1 ? decodeBytes(site, value, ...more) : decodeByCases(value, more)),
  ),
  fn(
    'to_binary(str[, format])',
    'A text as bytes, read as hex, utf-8 or base64.',
    ["to_binary('hi', 'utf-8')", '[68 69]'],
    toBinary,
  ),
  fn(
    'try_to_binary(str[, format])',
    'As `to_binary`, but null for a malformed text.',
    ["try_to_binary('xyz')", 'NULL'],
    toBinary,
  ),
  fn('to_base32(bytes)', 'Bytes as Base32 text.', ["to_base32('hi')", 'NBUQ===='], strict([BINARY], STRING, toBase32)),
  fn(
    'from_base32(str)',
    'The bytes that a Base32 text stands for.',
    ["string(from_base32('NBUQ===='))", 'hi'],
    strict([STRING], BINARY, fromBase32),
  ),
  fn(
    'is_valid_utf8(str)',
    'Whether the bytes are valid UTF-8.',
    ["is_valid_utf8(X'FF')", 'false'],
    onUtf8(BOOLEAN, isUtf8),
  ),
  fn(
    'make_valid_utf8(str)',
    'The text, with U+FFFD for bytes that are not UTF-8.',
    ["length(make_valid_utf8(X'61FF'))", '2'],
    onUtf8(STRING, decodeUtf8),
  ),
  fn(
    'validate_utf8(str)',
    'The text; it fails the query if its bytes are not UTF-8.',
    ["validate_utf8(X'C3A9')", 'é'],
    onUtf8(STRING, checkedText),
  ),
  fn(
    'try_validate_utf8(str)',
    'The text, or null if its bytes are not UTF-8.',
    ["try_validate_utf8(X'FF')", 'NULL'],
    onUtf8(STRING, orNull(checkedText)),
  ),
];
