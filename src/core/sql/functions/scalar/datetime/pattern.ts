import { type FiresteelError, queryError, unsupported } from '../../../../errors';

/** A run of one pattern letter, literal text, or a section in square brackets that a text may lack. */
export type PatternPart = PatternField | string | readonly PatternPart[];

export interface PatternField {
  readonly letter: string;
  readonly count: number;
}

/** The lengths that a run of each letter may have. */
const LENGTHS: Readonly<Record<string, RegExp>> = Object.fromEntries(
  Object.entries({
    aF: /^1$/,
    dhHkKms: /^[12]$/,
    D: /^[1-3]$/,
    GMLEQqz: /^[1-4]$/,
    XxZ: /^[1-5]$/,
    y: /^[1-6]$/,
    S: /^\d$/,
    V: /^2$/,
    O: /^[14]$/,
  }).flatMap(([letters, lengths]) => [...letters].map((letter) => [letter, lengths])),
);

export const MONTH_NAMES: readonly string[] =
  'January February March April May June July August September October November December'.split(' ');
export const DAY_NAMES: readonly string[] = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ');

/** Spark names the fault differently where its version 2 would have taken the pattern. */
function invalidPattern(pattern: string, problem: string): FiresteelError {
  const bare = pattern.replace(/'[^']*'/g, '');
  const wasValid = !/['A-CIJN-RTUVbcefgijln-rtvx]|XXXX/.test(bare) || /[YWwuec]/.test(bare);
  const errorClass = wasValid ? 'INCONSISTENT_BEHAVIOR_CROSS_VERSION' : 'INVALID_DATETIME_PATTERN';
  return queryError(errorClass, `The date pattern '${pattern}' ${problem}.`);
}

function checkedField(run: string, pattern: string, isForParsing: boolean): PatternField {
  const letter = run[0]!;
  if (letter === 'g' || letter === 'v') throw unsupported(`The letter ${letter} in a date pattern`);
  if (letter === 'Y') throw invalidPattern(pattern, 'has Y; the year is y');
  if (!LENGTHS[letter]) throw invalidPattern(pattern, `has ${letter}, which is no pattern letter; put it in quotes`);
  if (isForParsing && 'EFQq'.includes(letter))
    throw invalidPattern(pattern, `has ${letter}, which is only for writing`);
  if (!LENGTHS[letter].test(String(run.length)))
    throw invalidPattern(pattern, `has ${run}, which has the wrong length`);
  return { letter, count: run.length };
}

export function parsePattern(pattern: string, isForParsing: boolean): readonly PatternPart[] {
  const sections: PatternPart[][] = [[]];
  for (const [token, letter, quoted] of pattern.matchAll(/([A-Za-z])\1*|'((?:[^']|'')*)'|[^]/g)) {
    const section = sections.at(-1)!;
    if (letter) section.push(checkedField(token, pattern, isForParsing));
    else if (quoted !== undefined) section.push(quoted === '' ? "'" : quoted.replaceAll("''", "'"));
    else if (token === '[') section.push((sections[sections.length] = []));
    else if (token === ']' && sections.length > 1) sections.pop();
    else if ("]{}#'".includes(token)) throw invalidPattern(pattern, `has a stray ${token}`);
    else section.push(token);
  }
  return sections[0]!;
}

export function isField(part: PatternPart | undefined): part is PatternField {
  return typeof part === 'object' && 'letter' in part;
}

/** With an era in the pattern, `y` counts from 1 in both directions. */
export function hasEra(parts: readonly PatternPart[]): boolean {
  return parts.some((part) => (isField(part) ? part.letter === 'G' : typeof part !== 'string' && hasEra(part)));
}
