import { queryError } from '../../../../errors';
import { STRING } from '../../../../schema/types';
import { bytesOfHex } from '../../../../values/bytes';
import { decodeUtf8 } from '../../../../values/utf8';
import { orNull } from '../../../expressions/build';
import type { ScalarFunction } from '../../definition';
import { declarer, EXACT_NULLABLE, NULLABLE, strict } from '../declare';
import { javaRegex } from '../regex/java-regex';

const fn = declarer('string');

function urlEncode(text: string): string {
  const escape = (mark: string): string => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`;
  return encodeURIComponent(text.toWellFormed())
    .replace(/[!'()~]/g, escape)
    .replaceAll('%20', '+');
}

function urlDecode(text: string): string {
  if (/%(?![\da-f]{2})/i.test(text)) throw queryError('CANNOT_DECODE_URL', `'${text}' has a % without two hex digits.`);
  return text.replaceAll('+', ' ').replace(/(?:%..)+/g, (run) => decodeUtf8(bytesOfHex(run.replaceAll('%', ''))!));
}

// The JVM's URI class follows RFC 2396: it is stricter than the URL class, and normalizes nothing.
const URI = /^(?:([^:/?#]*):)?(?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#([^#]*))?$/;
const FORBIDDEN = /["<>\\^`{|}\p{Cc}\p{Z}]|%(?![\da-f]{2})/iu;
const LABEL = '(?:[a-z\\d-]*[a-z\\d])?';
const HOST = `\\[[\\da-f:.]+\\]|(?:(?:25[0-5]|2[0-4]\\d|[01]?\\d?\\d)(?:\\.|(?=:|$))){4}(?<!\\.)|(?:(?:[a-z\\d]${LABEL}\\.)+[a-z]|[a-z\\d])${LABEL}\\.?`;
const SERVER = new RegExp(`^(?:([^@[\\]]*)@)?(${HOST})(?::\\d*)?$`, 'i');

function urlParts(url: string): Record<string, string | undefined> | undefined {
  const match = FORBIDDEN.test(url) ? null : URI.exec(url);
  if (!match) return undefined;
  const [, PROTOCOL, authority, PATH = '', QUERY, REF] = match;
  if (PROTOCOL !== undefined && !/^[a-z][a-z\d+.-]*$/i.test(PROTOCOL)) return undefined;
  if (PROTOCOL !== undefined && authority === undefined && !PATH.startsWith('/')) {
    return PATH === '' && QUERY === undefined ? undefined : { PROTOCOL, REF };
  }
  const [, USERINFO, HOST] = SERVER.exec(authority ?? '') ?? [];
  if (
    /[[\]]/.test(PATH + (HOST ? '' : (authority ?? ''))) ||
    (url.endsWith('//') && authority === '' && PATH === '' && QUERY === undefined && REF === undefined)
  )
    return undefined;
  const FILE = QUERY === undefined ? PATH : `${PATH}?${QUERY}`;
  return { PROTOCOL, AUTHORITY: authority || undefined, USERINFO, HOST, PATH, QUERY, FILE, REF };
}

function parseUrl(url: string, part: string, key?: string): string | null {
  if (key !== undefined && part !== 'QUERY') return null;
  const parts = urlParts(url);
  if (!parts) throw queryError('INVALID_URL', `'${url}' is not a valid URL. Use try_parse_url to get NULL instead.`);
  const found = Object.hasOwn(parts, part) ? parts[part] : undefined;
  if (found === undefined || key === undefined) return found ?? null;
  const [match] = found.matchAll(javaRegex(`(&|^)${key}=([^&]*)`, 'parse_url'));
  return match?.[2] ?? null;
}

export const URL_FUNCTIONS: readonly ScalarFunction[] = [
  fn(
    'url_encode(str)',
    'The text as a form field of a URL.',
    ["url_encode('a b&c')", 'a+b%26c'],
    strict([STRING], STRING, urlEncode, NULLABLE),
  ),
  fn(
    'url_decode(str)',
    'The text that a form field of a URL stands for.',
    ["url_decode('a+b%26c')", 'a b&c'],
    strict([STRING], STRING, urlDecode, NULLABLE),
  ),
  fn(
    'try_url_decode(str)',
    'As `url_decode`, but null for a malformed text.',
    ["try_url_decode('100%')", 'NULL'],
    strict([STRING], STRING, orNull(urlDecode), NULLABLE),
  ),
  fn(
    'parse_url(url, part[, key])',
    'The PROTOCOL, HOST, PATH, QUERY, REF, FILE, AUTHORITY or USERINFO of a URL, or one key of its query.',
    ["parse_url('https://example.org/find?q=flint', 'QUERY', 'q')", 'flint'],
    strict([STRING], STRING, parseUrl, EXACT_NULLABLE),
  ),
  fn(
    'try_parse_url(url, part[, key])',
    'As `parse_url`, but null for an invalid URL.',
    ["try_parse_url('no such url', 'HOST')", 'NULL'],
    strict([STRING], STRING, orNull(parseUrl), EXACT_NULLABLE),
  ),
];
