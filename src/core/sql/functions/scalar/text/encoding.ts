import { queryError, unsupported } from '../../../../errors';
import { BINARY, BOOLEAN, LONG, STRING } from '../../../../schema/types';
import { byteString, bytesOfHex, bytesOfString } from '../../../../values/bytes';
import { base64 } from '../../../../values/json-text';
import { hexPairs } from '../../../../values/text';
import { decodeUtf8, encodeUtf8 } from '../../../../values/utf8';
import { attempted, callText, literal, respelled } from '../../../expressions/build';
import type { Expression } from '../../../expressions/expression';
import type { ScalarFunction } from '../../definition';
import { decodeByCases } from '../conditional';
import { type Bind, constantArgument, declarer, invalidParameter, NULLABLE, strict } from '../declare';

const fn = declarer('string');

const HIGHEST_CODES: Readonly<Record<string, number>> = { 'US-ASCII': 0x7f, 'ISO-8859-1': 0xff };

function charsetOf(name: string): string {
  const charset = name.toUpperCase();
  if (charset === 'UTF-32') throw unsupported('The character set UTF-32');
  if (/^(?:US-ASCII|ISO-8859-1|UTF-8|UTF-16(?:BE|LE)?)$/.test(charset)) return charset;
  throw invalidParameter(name, 'the character set must be US-ASCII, ISO-8859-1, UTF-8, UTF-16, UTF-16BE or UTF-16LE');
}

function malformed(charset: string): Error {
  return queryError('MALFORMED_CHARACTER_CODING', `The value cannot be coded as ${charset}.`);
}

function singleBytes(text: string, charset: string): string {
  if ([...text].some((character) => character.charCodeAt(0) > HIGHEST_CODES[charset]!)) throw malformed(charset);
  return text;
}

function encode(text: string, name: string): Uint8Array {
  const charset = charsetOf(name);
  if (charset === 'UTF-8' || text === '') return encodeUtf8(text);
  if (charset in HIGHEST_CODES) return bytesOfString(singleBytes(text, charset));
  const units = charset === 'UTF-16' ? `\ufeff${text}` : text;
  const view = new DataView(new ArrayBuffer(2 * units.length));
  for (let at = 0; at < units.length; at++) view.setUint16(2 * at, units.charCodeAt(at), charset === 'UTF-16LE');
  return new Uint8Array(view.buffer);
}

function decode(bytes: Uint8Array, name: string): string {
  const charset = charsetOf(name);
  if (charset in HIGHEST_CODES) return singleBytes(byteString(bytes), charset);
  const label = charset !== 'UTF-16' ? charset : bytes[0] === 0xff && bytes[1] === 0xfe ? 'UTF-16LE' : 'UTF-16BE';
  try {
    return new TextDecoder(label, { fatal: true, ignoreBOM: charset !== 'UTF-16' }).decode(bytes);
  } catch {
    throw malformed(charset);
  }
}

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
    NULLABLE,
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

function isUtf8(value: string | Uint8Array): boolean {
  return typeof value === 'string' || byteString(encodeUtf8(decodeUtf8(value))) === byteString(value);
}

function validText(value: string | Uint8Array): string {
  return typeof value === 'string' ? value : decodeUtf8(value);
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
  fn(
    'is_valid_utf8(str)',
    'Whether the bytes are valid UTF-8.',
    ["is_valid_utf8(X'FF')", 'false'],
    strict([[STRING, BINARY]], BOOLEAN, isUtf8, NULLABLE),
  ),
  fn(
    'make_valid_utf8(str)',
    'The text, with U+FFFD for bytes that are not UTF-8.',
    ["make_valid_utf8(X'61FF')", 'a\ufffd'],
    strict([[STRING, BINARY]], STRING, validText, NULLABLE),
  ),
  fn(
    'try_validate_utf8(str)',
    'The text, or null if its bytes are not UTF-8.',
    ["try_validate_utf8(X'FF')", 'NULL'],
    strict(
      [[STRING, BINARY]],
      STRING,
      (value: string | Uint8Array) => (isUtf8(value) ? validText(value) : null),
      NULLABLE,
    ),
  ),
];
