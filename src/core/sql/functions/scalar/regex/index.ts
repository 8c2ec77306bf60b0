import { arrayOf, INTEGER, mapOf, STRING } from '../../../../schema/types';
import type { MapEntry } from '../../../../values/value';
import { callText, respelled } from '../../../expressions/build';
import type { Expression } from '../../../expressions/expression';
import { coerceTo, typeMismatch } from '../../../types/coerce';
import type { ScalarFunction } from '../../definition';
import { checkedMap } from '../collections/maps';
import { type Bind, constantArgument, declarer, integerLiteral, NULLABLE, strict, textLiteral } from '../declare';
import { like } from '../operators/like';
import { positionAt } from '../text/code-points';
import { allMatches, extract, extractAll, firstMatch, replaceAll, split } from './matching';

const fn = declarer('regex');

const regexpReplace: Bind = (site, text, source, replacement, position = integerLiteral(1)) => {
  const start = constantArgument(coerceTo(position, INTEGER, site.name), site.name);
  if (start !== null && (start as number) < 1) throw typeMismatch('The position of regexp_replace counts from 1.');
  return strict([STRING, STRING, STRING, INTEGER], STRING, replaceAll)(site, text, source, replacement, position);
};

function textToMap(text: string, between: string, within: string): readonly MapEntry[] {
  return checkedMap(
    split(text, between, -1).map((pair) => {
      const [key, value = null] = split(pair, within, 2);
      return [key!, value];
    }),
  );
}

function likeFunction(operator: 'like' | 'ilike'): Bind {
  return ({ name }, text, pattern, escape?: Expression) =>
    like(
      operator,
      text,
      pattern,
      escape && String(constantArgument(coerceTo(escape, STRING, name), name, 'INVALID_ESCAPE_CHAR')),
    );
}

const firstGroup = { defaults: [integerLiteral(1)] };

export const REGEX_FUNCTIONS: readonly ScalarFunction[] = [
  fn(
    'like(str, pattern[, escape])',
    'Whether the text fits a pattern, where % is any text and _ any character.',
    ["like('a.gif', '%.gif')", 'true'],
    likeFunction('like'),
  ),
  fn(
    'ilike(str, pattern[, escape])',
    'As `like`, ignoring case.',
    ["ilike('A.GIF', '%.gif')", 'true'],
    likeFunction('ilike'),
  ),
  fn(
    'regexp_like|rlike|regexp(str, regex)',
    'Whether a Java regular expression matches anywhere in the text.',
    ["regexp_like('error 404', '[0-9]+')", 'true'],
    ({ name }, text, source) => respelled(like('rlike', text, source), callText(name.toUpperCase(), [text, source])),
  ),
  fn(
    'regexp_extract(str, regex[, group])',
    "A group of the first match, the first by default; '' if nothing matches.",
    ["regexp_extract('GET /a HTTP', ' (.*) ')", '/a'],
    strict([STRING, STRING, INTEGER], STRING, extract, firstGroup),
  ),
  fn(
    'regexp_extract_all(str, regex[, group])',
    'A group of every match, the first by default.',
    ["regexp_extract_all('#a #bc', '#([a-z]+)')", '[a, bc]'],
    strict([STRING, STRING, INTEGER], arrayOf(STRING), extractAll, firstGroup),
  ),
  fn(
    'regexp_replace(str, regex, replacement[, pos])',
    'The text with every match replaced; $1 stands for the first group.',
    ["regexp_replace('a1b22', '([0-9]+)', '<$1>')", 'a<1>b<22>'],
    regexpReplace,
  ),
  fn(
    'regexp_count(str, regex)',
    'How many matches there are.',
    ["regexp_count('a1b22', '[0-9]')", '3'],
    strict([STRING], INTEGER, (text: string, source: string) => allMatches(text, source, 'regexp_count').length),
  ),
  fn(
    'regexp_substr(str, regex)',
    'The first match, or null.',
    ["regexp_substr('a1b22', '[0-9]{2}')", '22'],
    strict([STRING], STRING, (text: string, source: string) => extract(text, source, 0) || null, NULLABLE),
  ),
  fn(
    'regexp_instr(str, regex[, group])',
    'Where the first match starts, from 1; 0 if there is none.',
    ["regexp_instr('a1b22', '[0-9]{2}')", '4'],
    strict(
      [STRING, STRING, INTEGER],
      INTEGER,
      (text: string, source: string) => positionAt(text, firstMatch(text, source, 'regexp_instr')?.index ?? -1),
      { defaults: [integerLiteral(0)] },
    ),
  ),
  fn(
    'split(str, regex[, limit])',
    'The pieces between the matches, at most so many.',
    ["split('a, b,c', ', *')", '[a, b, c]'],
    strict([STRING, STRING, INTEGER], arrayOf(STRING, false), split, { defaults: [integerLiteral(-1)] }),
  ),
  fn(
    'str_to_map(str[, betweenPairs, withinPair])',
    'A map from pairs in a text; both delimiters are regular expressions.',
    ["str_to_map('a=1&b=2', '&', '=')", '{a -> 1, b -> 2}'],
    strict([STRING, STRING, STRING], mapOf(STRING, STRING), textToMap, {
      isExact: true,
      defaults: [textLiteral(','), textLiteral(':')],
    }),
  ),
];
