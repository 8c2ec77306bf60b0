import { queryError } from '../../../../errors';
import { BOOLEAN, INTEGER, STRING } from '../../../../schema/types';
import { memoized } from '../../../../values/memo';
import { eagerCall, NULL_LITERAL } from '../../../expressions/build';
import { requireType, typeMismatch } from '../../../types/coerce';
import type { ScalarFunction } from '../../definition';
import {
  type Bind,
  coerceAll,
  constantArgument,
  declarer,
  integerLiteral,
  invalidParameter,
  NULLABLE,
  strict,
  textLiteral,
} from '../declare';
import { characterCount, positionAt, sliceCharacters } from './code-points';

const fn = declarer('string');

const locate: Bind = ({ name }, part, text, start = integerLiteral(1)) => {
  const args = coerceAll([part, text, start], [STRING, STRING, INTEGER], name);
  const spec = { name, args, type: INTEGER, nullable: args[0]!.nullable || args[1]!.nullable };
  return eagerCall(spec, (values) => {
    const [wanted, within, from] = values as [string | null, string | null, number | null];
    if (from === null) return 0;
    if (wanted === null || within === null) return null;
    if (from < 1 || wanted === '') return Number(from >= 1);
    return positionAt(within, within.indexOf(wanted, sliceCharacters(within, 0, from - 1).length));
  });
};

function occurrenceOf(text: string, part: string, start = 1, occurrence = 1): number {
  if (occurrence < 1) throw invalidParameter('instr', 'the occurrence counts from 1');
  const skipped = start > 0 ? start - 1 : characterCount(text) + start;
  if (start === 0 || skipped < 0) return 0;
  if (part === '') return 1;
  let at = skipped === 0 ? 0 : sliceCharacters(text, 0, skipped).length;
  for (let left = occurrence; left > 0 && at >= 0; left--) {
    at = start > 0 ? text.indexOf(part, at) : text.lastIndexOf(part, at);
    if (at >= 0 && left > 1) at += Math.sign(start);
  }
  return positionAt(text, at);
}

/** Occurrences may overlap. */
function substringIndex(text: string, delimiter: string, count: number): string {
  if (delimiter === '' || count === 0) return '';
  let at = count > 0 ? -1 : text.length;
  for (let left = Math.abs(count); left > 0; left--) {
    at = count > 0 ? text.indexOf(delimiter, at + 1) : at === 0 ? -1 : text.lastIndexOf(delimiter, at - 1);
    if (at < 0) return text;
  }
  return count > 0 ? text.slice(0, at) : text.slice(at + delimiter.length);
}

function splitPart(text: string, delimiter: string, number: number): string {
  if (number === 0) throw queryError('INVALID_INDEX_OF_ZERO', 'split_part counts from 1, or from -1 at the end.');
  return (delimiter === '' ? [text] : text.split(delimiter)).at(number > 0 ? number - 1 : number) ?? '';
}

const translationOf = memoized((from: string) =>
  memoized((to: string) => {
    const targets = [...to];
    return new Map([...from].map((character, at) => [character, targets[at] ?? ''] as const).reverse());
  }),
);

function translate(text: string, from: string, to: string): string {
  const table = translationOf(from)(to);
  return Array.from(text, (character) => table.get(character) ?? character).join('');
}

function passesLuhn(text: string): boolean {
  const weighted = [...text]
    .reverse()
    .map((digit, at) => (at % 2 ? Number('0246813579'[Number(digit)]) : Number(digit)));
  return /^\d+$/.test(text) && weighted.reduce((sum, digit) => sum + digit) % 10 === 0;
}

const mask: Bind = (
  { name },
  text,
  upper = textLiteral('X'),
  lower = textLiteral('x'),
  digit = textLiteral('n'),
  other = NULL_LITERAL,
) => {
  const args = [text, upper, lower, digit, other].map((arg) => requireType(arg, STRING, name));
  const masks = args.slice(1).map((arg) => constantArgument(arg, name) as string | null);
  if (masks.some((each) => each !== null && each.length !== 1)) throw typeMismatch('Each mask must be one character.');
  const kindOf = (unit: string): number =>
    [/\p{Uppercase}/u, /\p{Lowercase}/u, /\p{Nd}/u, /[^]/].findIndex((kind) => kind.test(unit));
  return eagerCall({ name, args, type: STRING, nullable: true }, ([value]) =>
    value === null ? null : (value as string).replace(/[^]/gu, (unit) => masks[kindOf(unit)] ?? unit),
  );
};

export const TEXT_SEARCH_FUNCTIONS: readonly ScalarFunction[] = [
  fn(
    'instr(str, part[, start, occurrence])',
    'Where the part occurs, from 1; 0 if nowhere. A negative start searches backward from the end.',
    ["instr('a/b/c', '/')", '2'],
    (site, ...args) =>
      strict([STRING, STRING, INTEGER, INTEGER], INTEGER, occurrenceOf, {
        defaults: args.length === 3 ? [integerLiteral(1)] : [],
      })(site, ...args),
  ),
  fn(
    'locate|position(part, str[, start])',
    'Where the part first occurs at or after a position; 0 if nowhere.',
    ["locate('/', 'a/b/c', 3)", '4'],
    locate,
  ),
  fn(
    'replace(str, part[, replacement])',
    'The text with each occurrence of the part replaced or removed.',
    ["replace('a-b-c', '-', '+')", 'a+b+c'],
    strict(
      [STRING, STRING, STRING],
      STRING,
      (text: string, part: string, replacement: string) => (part === '' ? text : text.split(part).join(replacement)),
      { defaults: [textLiteral('')] },
    ),
  ),
  fn(
    'translate(str, from, to)',
    'The text with each character of one list swapped for its partner in another.',
    ["translate('1,5 €', ',€ ', '.')", '1.5'],
    strict([STRING], STRING, translate),
  ),
  fn(
    'substring_index(str, delimiter, count)',
    'What precedes the nth delimiter, or follows it if counted from the end.',
    ["substring_index('www.nasa.gov', '.', -2)", 'nasa.gov'],
    strict([STRING, STRING, INTEGER], STRING, substringIndex),
  ),
  fn(
    'split_part(str, delimiter, n)',
    'The nth piece between delimiters, from 1, or from the end if negative.',
    ["split_part('a/b/c', '/', 2)", 'b'],
    strict([STRING, STRING, INTEGER], STRING, splitPart, NULLABLE),
  ),
  fn(
    'find_in_set(str, list)',
    'The place of a text in a list with commas, from 1; 0 if it is absent.',
    ["find_in_set('b', 'a,b,c')", '2'],
    strict([STRING], INTEGER, (text: string, list: string) => list.split(',').indexOf(text) + 1),
  ),
  fn(
    'luhn_check(digits)',
    'Whether a card number has a valid check digit.',
    ["luhn_check('59')", 'true'],
    strict([STRING], BOOLEAN, passesLuhn, NULLABLE),
  ),
  fn(
    'mask(str[, upper, lower, digit, other])',
    'The text with letters and digits hidden; a null mask keeps its kind.',
    ["mask('Ab-12')", 'Xx-nn'],
    mask,
  ),
];
