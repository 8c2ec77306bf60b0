import { queryError } from '../../../../errors';
import { byteString, bytesOfHex, bytesOfString } from '../../../../values/bytes';
import { encodeUtf8 } from '../../../../values/utf8';
import { invalidParameter } from '../declare';

const HIGHEST_CODES: Readonly<Record<string, number>> = { 'US-ASCII': 0x7f, 'ISO-8859-1': 0xff };

function charsetOf(name: string): string {
  const charset = name.toUpperCase();
  if (/^(?:US-ASCII|ISO-8859-1|UTF-8|UTF-16(?:BE|LE)?|UTF-32)$/.test(charset)) return charset;
  throw invalidParameter(
    name,
    'the character set must be US-ASCII, ISO-8859-1, UTF-8, UTF-16, UTF-16BE, UTF-16LE or UTF-32',
  );
}

function malformed(charset: string): Error {
  return queryError('MALFORMED_CHARACTER_CODING', `The value cannot be coded as ${charset}.`);
}

function singleBytes(text: string, charset: string): string {
  if ([...text].some((character) => character.charCodeAt(0) > HIGHEST_CODES[charset]!)) throw malformed(charset);
  return text;
}

export function encode(text: string, name: string): Uint8Array {
  const charset = charsetOf(name);
  if (charset === 'UTF-8' || text === '') return encodeUtf8(text);
  if (charset in HIGHEST_CODES) return bytesOfString(singleBytes(text, charset));
  if (charset === 'UTF-32')
    return bytesOfHex(Array.from(text, (each) => each.codePointAt(0)!.toString(16).padStart(8, '0')).join(''))!;
  const units = charset === 'UTF-16' ? `\ufeff${text}` : text;
  const view = new DataView(new ArrayBuffer(2 * units.length));
  for (let at = 0; at < units.length; at++) view.setUint16(2 * at, units.charCodeAt(at), charset === 'UTF-16LE');
  return new Uint8Array(view.buffer);
}

function decodeUtf32(bytes: Uint8Array): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  const codes = Array.from({ length: bytes.length >> 2 }, (_, at) => view.getUint32(4 * at, bytes[0] === 0xff));
  if (bytes.length % 4 || codes.some((code) => code > 0x10ffff)) throw malformed('UTF-32');
  return codes
    .map((code) => String.fromCodePoint(code))
    .join('')
    .replace(/^\ufeff/, '');
}

export function decode(bytes: Uint8Array, name: string): string {
  const charset = charsetOf(name);
  if (charset in HIGHEST_CODES) return singleBytes(byteString(bytes), charset);
  if (charset === 'UTF-32') return decodeUtf32(bytes);
  const label = charset !== 'UTF-16' ? charset : bytes[0] === 0xff && bytes[1] === 0xfe ? 'UTF-16LE' : 'UTF-16BE';
  try {
    return new TextDecoder(label, { fatal: true, ignoreBOM: charset !== 'UTF-16' }).decode(bytes);
  } catch {
    throw malformed(charset);
  }
}
