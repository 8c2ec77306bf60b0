import { queryError } from '../../../../errors';
import { arrayOf, BINARY, BOOLEAN, type DataType, INTEGER, LONG, STRING } from '../../../../schema/types';
import { byteString, bytesOfString } from '../../../../values/bytes';
import { encodeUtf8 } from '../../../../values/utf8';
import type { Row, Value } from '../../../../values/value';
import { type Compute, eagerCall, lazyCall, literal, respelled, strictCall } from '../../../expressions/build';
import type { Expression } from '../../../expressions/expression';
import { coerceTo, type Expected } from '../../../types/coerce';
import { MAX_INTEGER } from '../../../types/integers';
import type { ScalarFunction } from '../../definition';
import { type Bind, coerceAll, declarer, integerLiteral, strict, type StrictOptions, textLiteral } from '../declare';
import { concat } from '../operators/concat';
import { characterCount, checkedLength, sliceCharacters, substring, trimmed } from './code-points';

const fn = declarer('string');

/** A function on texts that works on bytes too, where every text that it is given is a binary. */
function textOrBytes(parameters: readonly Expected[], type: DataType, compute: Compute, options?: StrictOptions): Bind {
  return (site, ...args) => {
    if (args.some((arg, at) => parameters[at] === STRING && arg.type.kind !== 'binary')) {
      return strict(parameters, type, compute, options)(site, ...args);
    }
    const onBytes = (...values: Value[]): Value => {
      const result = compute(
        ...(values.map((value) => (value instanceof Uint8Array ? byteString(value) : value)) as never[]),
      );
      return typeof result === 'string' ? bytesOfString(result) : result;
    };
    const asBinary = <T>(expected: T): T | DataType => (expected === STRING ? BINARY : expected);
    const nullable = type === BOOLEAN || undefined;
    return strict(parameters.map(asBinary), asBinary(type), onBytes, { ...options, nullable })(site, ...args);
  };
}

function byteLength(unit: number): Bind {
  return strict(
    [[STRING, BINARY]],
    INTEGER,
    (value: string | Uint8Array) => unit * (typeof value === 'string' ? encodeUtf8(value) : value).length,
  );
}

function padding(side: 'left' | 'right'): Bind {
  const pad = textOrBytes([STRING, INTEGER, STRING], STRING, (text: string, length: number, filler: string) => {
    const missing = checkedLength(length) - characterCount(text);
    if (missing <= 0 || filler === '') return sliceCharacters(text, 0, Math.max(length, 0));
    const fill = sliceCharacters(filler.repeat(Math.ceil(missing / characterCount(filler))), 0, missing);
    return side === 'left' ? fill + text : text + fill;
  });
  return (
    site,
    text,
    length,
    filler = text.type.kind === 'binary' ? literal(Uint8Array.of(0), BINARY) : textLiteral(' '),
  ) => {
    const padded = pad(site, text, length, filler);
    return { ...padded, isLate: padded.type.kind === 'binary' };
  };
}

function trimming(side: 'both' | 'leading' | 'trailing'): Bind {
  return (site, first, second?: Expression) => {
    if (!second) return strict([STRING], STRING, (text: string) => trimmed(text, ' ', side))(site, first);
    const call = strict([STRING], STRING, (unwanted: string, text: string) => trimmed(text, unwanted, side))(
      site,
      first,
      second,
    );
    return respelled(call, `TRIM(${side.toUpperCase()} ${first.text} FROM ${second.text})`);
  };
}

function overlay(text: string, patch: string, position: number, length: number): string {
  return (
    substring(text, 1, position - 1) +
    patch +
    substring(text, position + (length >= 0 ? length : characterCount(patch)))
  );
}

function initialCapitals(text: string): string {
  return text.toLowerCase().replace(/(?<=^| )[^ ]/gu, (letter) => {
    const [first, ...rest] = letter.toUpperCase();
    return TITLE_CASES[letter] ?? first! + rest.join('').toLowerCase();
  });
}

/** The digraphs whose title case is not their upper case. */
const TITLE_CASES: Readonly<Record<string, string>> = { ǆ: 'ǅ', ǉ: 'ǈ', ǌ: 'ǋ', ǳ: 'ǲ' };

const concatWithSeparator: Bind = ({ name }, separator, ...parts) => {
  const args = coerceAll([separator, ...parts], [STRING, [arrayOf(STRING), STRING]], name);
  return eagerCall({ name, args, type: STRING, nullable: args[0]!.nullable }, ([glue, ...values]) =>
    glue === null
      ? null
      : (values as (string | null | string[])[])
          .flat()
          .filter((value) => value !== null)
          .join(glue as string),
  );
};

const chooseByIndex: Bind = ({ name }, index, ...choices) => {
  const type = choices.every((choice) => choice.type.kind === 'binary') ? BINARY : STRING;
  const args = coerceAll([index, ...choices], [INTEGER, type], name);
  return lazyCall({ name, args, type, nullable: true }, (parts) => (frame) => {
    const at = parts[0]!(frame) as number | null;
    if (at === null) return null;
    if (at < 1 || at >= parts.length) throw queryError('INVALID_ARRAY_INDEX', `elt has no choice number ${at}.`);
    return parts[at]!(frame);
  });
};

const reverse: Bind = ({ name }, value) => {
  const arg = coerceTo(value, [STRING, BINARY, 'array'], name);
  return strictCall({ name, args: [arg], type: arg.type }, (items: string | Row | Uint8Array) =>
    typeof items === 'string' ? [...items].reverse().join('') : items.toReversed(),
  );
};

const right: Bind = ({ name }, ...given) =>
  strictCall(
    { name, args: coerceAll(given, [STRING, INTEGER], name), type: STRING, nullable: true },
    (text: string, length: number) => (length <= 0 ? '' : substring(text, -length)),
  );

const rest = { defaults: [integerLiteral(MAX_INTEGER)] };

export const BASIC_TEXT_FUNCTIONS: readonly ScalarFunction[] = [
  fn(
    'length|len|char_length|character_length(str)',
    'The number of characters, or of bytes in a binary.',
    ["length('naïve')", '5'],
    textOrBytes([STRING], INTEGER, characterCount),
  ),
  fn('octet_length(str)', 'The number of bytes in UTF-8.', ["octet_length('naïve')", '6'], byteLength(1)),
  fn('bit_length(str)', 'The number of bits in UTF-8.', ["bit_length('ab')", '16'], byteLength(8)),
  fn(
    'upper|ucase(str)',
    'The text in upper case.',
    ["upper('Straße')", 'STRASSE'],
    strict([STRING], STRING, (text: string) => text.toUpperCase()),
  ),
  fn(
    'lower|lcase(str)',
    'The text in lower case.',
    ["lower('GET')", 'get'],
    strict([STRING], STRING, (text: string) => text.toLowerCase()),
  ),
  fn(
    'initcap(str)',
    'Each word with a capital first and the rest in lower case.',
    ["initcap('new YORK')", 'New York'],
    strict([STRING], STRING, initialCapitals),
  ),
  fn(
    'concat([value, ...])',
    'Texts, binaries or arrays joined end to end.',
    ["concat('fire', 'steel')", 'firesteel'],
    (_, ...parts) => concat(parts),
  ),
  fn(
    'concat_ws(separator[, str, ...])',
    'Texts and arrays of texts joined by a separator, skipping nulls.',
    ["concat_ws('/', 'a', NULL, 'b')", 'a/b'],
    concatWithSeparator,
  ),
  fn(
    'substring|substr(str, pos[, len])',
    'The part from a position, counted from 1, or from the end if negative.',
    ["substring('firesteel', 5, 3)", 'ste'],
    textOrBytes([STRING, INTEGER, INTEGER], STRING, substring, rest),
  ),
  fn(
    'left(str, len)',
    'The first characters.',
    ["left('firesteel', 4)", 'fire'],
    textOrBytes([STRING, INTEGER], STRING, (text: string, length: number) => substring(text, 1, length)),
  ),
  fn('right(str, len)', 'The last characters.', ["right('firesteel', 5)", 'steel'], right),
  fn(
    'overlay(str, patch, pos[, len])',
    'The text with a patch in place of the characters from a position.',
    ["overlay('2024-01' PLACING '/' FROM 5)", '2024/01'],
    textOrBytes([STRING, STRING, INTEGER, INTEGER], STRING, overlay, { defaults: [integerLiteral(-1)] }),
  ),
  fn(
    'lpad(str, len[, pad])',
    'The text filled on the left, or cut, to a length.',
    ["lpad('7', 3, '0')", '007'],
    padding('left'),
  ),
  fn(
    'rpad(str, len[, pad])',
    'The text filled on the right, or cut, to a length.',
    ["rpad('7', 3, '.')", '7..'],
    padding('right'),
  ),
  fn(
    'trim(str[, from])',
    'A text without spaces at its ends; with two arguments, the second without the characters of the first.',
    ["trim(BOTH '*' FROM '*a*')", 'a'],
    trimming('both'),
  ),
  fn('ltrim(str[, from])', 'As `trim`, at the start only.', ["ltrim('  a')", 'a'], trimming('leading')),
  fn('rtrim(str[, from])', 'As `trim`, at the end only.', ["rtrim('0', '1.500')", '1.5'], trimming('trailing')),
  fn(
    'btrim(str[, characters])',
    'The text without spaces, or the given characters, at its ends.',
    ["btrim('/a/b/', '/')", 'a/b'],
    strict([STRING], STRING, (text: string, unwanted: string = ' ') => trimmed(text, unwanted, 'both')),
  ),
  fn(
    'repeat(str, count)',
    'The text so many times over.',
    ["repeat('ab', 3)", 'ababab'],
    strict([STRING, INTEGER], STRING, (text: string, count: number) =>
      checkedLength(text.length * count) ? text.repeat(count) : '',
    ),
  ),
  fn(
    'space(count)',
    'So many spaces.',
    ["concat('a', space(2), 'b')", 'a  b'],
    strict([INTEGER], STRING, (count: number) => ' '.repeat(checkedLength(count))),
  ),
  fn('reverse(value)', 'A text or an array back to front.', ["reverse('abc')", 'cba'], reverse),
  fn(
    'contains(str, part)',
    'Whether the part occurs in the text.',
    ["contains('firesteel', 'rest')", 'true'],
    textOrBytes([STRING, STRING], BOOLEAN, (text: string, part: string) => text.includes(part)),
  ),
  fn(
    'startswith(str, prefix)',
    'Whether the text starts so.',
    ["startswith('/img/a.gif', '/img')", 'true'],
    textOrBytes([STRING, STRING], BOOLEAN, (text: string, part: string) => text.startsWith(part)),
  ),
  fn(
    'endswith(str, suffix)',
    'Whether the text ends so.',
    ["endswith('/img/a.gif', '.png')", 'false'],
    textOrBytes([STRING, STRING], BOOLEAN, (text: string, part: string) => text.endsWith(part)),
  ),
  fn('elt(n, str[, ...])', 'The nth of the texts, from 1.', ["elt(2, 'low', 'high')", 'high'], chooseByIndex),
  fn(
    'ascii(str)',
    'The code point of the first character.',
    ["ascii('A')", '65'],
    strict([STRING], INTEGER, (text: string) => text.codePointAt(0) ?? 0),
  ),
  fn(
    'char|chr(code)',
    'The character with this code, modulo 256.',
    ['char(65)', 'A'],
    strict([LONG], STRING, (code: bigint) => (code < 0n ? '' : String.fromCharCode(Number(code & 255n)))),
  ),
  fn(
    'quote(str)',
    'The text in single quotes, with those within it escaped.',
    [`quote("it's")`, "'it\\'s'"],
    strict([STRING], STRING, (text: string) => `'${text.replaceAll("'", "\\'")}'`, { nullable: true }),
  ),
];
