import { DOUBLE, INTEGER, STRING } from '../../../../schema/types';
import type { ScalarFunction } from '../../definition';
import { declarer, NULLABLE, strict } from '../declare';

const fn = declarer('string');

// The library that suggests names counts UTF-16 units, and this must count characters.
function editDistance(a: string, b: string, limit = Infinity): number {
  const others = [...b];
  let row = Array.from({ length: others.length + 1 }, (_, at) => at);
  for (const character of a) {
    const next = [row[0]! + 1];
    others.forEach((other, at) =>
      next.push(Math.min(next[at]! + 1, row[at + 1]! + 1, row[at]! + Number(other !== character))),
    );
    row = next;
  }
  return row.at(-1)! > limit ? -1 : row.at(-1)!;
}

/** For A to Z. 0 parts two letters of one code, and 7 does not. */
const SOUNDEX_CODES = '01230127022455012623017202';

function soundex(text: string): string {
  if (!/^[a-z]/i.test(text)) return text;
  const codes = Array.from(text, (letter) =>
    /[a-z]/i.test(letter) ? SOUNDEX_CODES[parseInt(letter, 36) - 10] : '0',
  ).join('');
  const digits = (codes[0]! + codes.slice(1).replaceAll('7', ''))
    .replace(/(.)\1+/g, '$1')
    .slice(1)
    .replaceAll('0', '');
  return (text[0]!.toUpperCase() + digits).slice(0, 4).padEnd(4, '0');
}

/** Unlike the edit distance, Spark counts this in UTF-16 units. */
function jaroWinkler(first: string, second: string): number {
  if (first === second) return 1;
  const [a, b] = [first.split(''), second.split('')];
  const reach = Math.max((Math.max(a.length, b.length) >> 1) - 1, 0);
  const taken = new Set<number>();
  const matched = a.filter((character, at) => {
    const partner = b.findIndex((other, to) => other === character && Math.abs(to - at) <= reach && !taken.has(to));
    return partner >= 0 && taken.add(partner);
  });
  const count = matched.length;
  if (count === 0) return 0;
  const misplaced = b.filter((_, at) => taken.has(at)).filter((character, at) => character !== matched[at]).length;
  const jaro = (count / a.length + count / b.length + (count - misplaced / 2) / count) / 3;
  let prefix = 0;
  while (prefix < 4 && a[prefix] === b[prefix]) prefix++;
  return jaro + prefix * 0.1 * (1 - jaro);
}

export const SIMILARITY_FUNCTIONS: readonly ScalarFunction[] = [
  fn(
    'levenshtein(a, b[, limit])',
    'How many edits turn one text into the other; -1 if more than the limit.',
    ["levenshtein('flint', 'flirt')", '1'],
    strict([STRING, STRING, INTEGER], INTEGER, editDistance),
  ),
  fn(
    'soundex(str)',
    'A code that English names which sound alike share.',
    ["soundex('Robert')", 'R163'],
    strict([STRING], STRING, soundex),
  ),
  fn(
    'jaro_winkler_similarity(a, b)',
    'How alike two texts are, from 0 to 1; a shared start counts extra.',
    ["round(jaro_winkler_similarity('flint', 'flirt'), 2)", '0.91'],
    strict([STRING], DOUBLE, jaroWinkler, NULLABLE),
  ),
];
