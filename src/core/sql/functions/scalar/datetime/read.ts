import { isValidDate, toCivilDate, toDays, toMicros } from '../../../../values/calendar';
import { memoized } from '../../../../values/memo';
import type { TimeZone } from '../../../../values/time-zone';
import { fitsLong } from '../../../types/integers';
import { fractionMicros } from '../../../types/parse-time';
import { hasEra, isField, MONTH_NAMES, parsePattern, type PatternField, type PatternPart } from './pattern';
import { zoneReader } from './read-zone';

/** What has been read of a text so far. The fields go by their pattern letters. */
interface Reading {
  readonly text: string;
  at: number;
  fields: Partial<Record<string, number>>;
  zone?: TimeZone;
}

/** Reads one part and moves on, or gives false. */
type Step = (reading: Reading) => boolean;

export interface ReadTime {
  /** What the clocks showed. */
  readonly local: bigint;
  readonly zone?: TimeZone;
}

/** A field that a pattern holds twice must have one value. */
function store(reading: Reading, letter: string, value: number, length: number): boolean {
  reading.at += length;
  return (reading.fields[letter] ??= value) === value;
}

function digitsAt(text: string, start: number, most: number): number {
  let end = start;
  while (end - start < most && text.charCodeAt(end) >= 0x30 && text.charCodeAt(end) <= 0x39) end++;
  return end - start;
}

function wordStep(letter: string, words: readonly string[], first: number): Step {
  const lowered = words.map((word) => word.toLowerCase());
  return (reading) => {
    const rest = reading.text.slice(reading.at, reading.at + 16).toLowerCase();
    const found = lowered.findIndex((word) => rest.startsWith(word));
    return found >= 0 && store(reading, letter, first + found, lowered[found]!.length);
  };
}

/** The least and the most digits of a field that is a number. */
function widthOf(part: PatternPart | undefined): readonly [number, number] | undefined {
  if (!isField(part)) return undefined;
  const { letter, count } = part;
  if (letter === 'y') return [count, count === 2 ? 2 : 19];
  if (letter === 'S') return [1, count];
  if (letter === 'D') return [count, count === 1 ? 19 : 3];
  return 'MLdHkKhms'.includes(letter) && count < 3 ? [count, count === 1 ? 19 : 2] : undefined;
}

/** In `yyyyMMdd`, the year leaves four digits for the fixed-width fields that follow it. */
function reservedDigits(following: readonly PatternPart[]): number {
  const [least, most] = widthOf(following[0]) ?? [0, 1];
  return least === most ? least + reservedDigits(following.slice(1)) : 0;
}

function numberStep({ letter, count }: PatternField, [least, most]: readonly [number, number], reserved: number): Step {
  const isYear = letter === 'y' && count !== 2;
  const base = letter === 'y' && count === 2 ? 2000 : 0;
  const key = letter === 'L' ? 'M' : letter;
  return (reading) => {
    const { text, at } = reading;
    const sign = isYear && (text[at] === '-' || text[at] === '+') ? text[at] : '';
    const start = at + sign.length;
    const available = digitsAt(text, start, most + reserved);
    const length = Math.max(least, available - reserved);
    const needsPlus = isYear && count >= 4 && length > count;
    if (available < least || (sign !== '-' && needsPlus !== (sign === '+'))) return false;
    const digits = text.slice(start, start + length);
    const size = letter === 'S' ? fractionMicros(digits) : Number(digits);
    if (sign === '-' && size === 0) return false;
    return store(reading, key, sign === '-' ? -size : base + size, sign.length + length);
  };
}

function fieldStep(field: PatternField, following: readonly PatternPart[]): Step {
  const { letter, count } = field;
  const width = widthOf(field);
  if (width) return numberStep(field, width, letter === 'S' ? 0 : reservedDigits(following));
  if (letter === 'a') return wordStep(letter, ['AM', 'PM'], 0);
  if (letter === 'G') return wordStep(letter, count === 4 ? ['Before Christ', 'Anno Domini'] : ['BC', 'AD'], 0);
  const readZone = zoneReader(field);
  if (!readZone)
    return wordStep(
      'M',
      MONTH_NAMES.map((name) => (count === 4 ? name : name.slice(0, 3))),
      1,
    );
  return (reading) => {
    const found = readZone(reading.text.slice(reading.at));
    if (found) [reading.zone, reading.at] = [found[0], reading.at + found[1]];
    return found !== undefined;
  };
}

function literalStep(expected: string): Step {
  return (reading) => {
    const found = reading.text.slice(reading.at, (reading.at += expected.length));
    return found === expected || found.toLowerCase() === expected.toLowerCase();
  };
}

function optionalStep(step: Step): Step {
  return (reading) => {
    const before = { zone: undefined, ...reading, fields: { ...reading.fields } };
    if (!step(reading)) Object.assign(reading, before);
    return true;
  };
}

function sectionStep(parts: readonly PatternPart[]): Step {
  const steps = parts.map((part, at) => {
    if (typeof part === 'string') return literalStep(part);
    return isField(part) ? fieldStep(part, parts.slice(at + 1)) : optionalStep(sectionStep(part));
  });
  return (reading) => steps.every((step) => step(reading));
}

/** Undefined if the fields are out of range or contradict each other. */
function hourOf({ H, k, K, h, a }: Reading['fields']): number | undefined {
  if (H! > 23 || k! > 24 || k === 0 || K! > 11 || h! > 12 || h === 0) return undefined;
  const ofHalf = h === undefined ? K : h % 12;
  const hour = H ?? (k === undefined ? (ofHalf ?? 0) + 12 * (a ?? 0) : k % 24);
  const agrees = (k ?? hour) % 24 === hour && [K, ofHalf].every((part) => (part ?? hour % 12) === hour % 12);
  return agrees && (a === undefined || a === Number(hour >= 12)) ? hour : undefined;
}

function localTimeOf(fields: Reading['fields'], countsByEra: boolean): bigint | undefined {
  const { y = 1970, G, D, m: minute = 0, s: second = 0, S: micro = 0 } = fields;
  const year = G === 0 && fields['y'] !== undefined ? 1 - y : y;
  const date =
    D === undefined ? { year, month: fields['M'] ?? 1, day: fields['d'] ?? 1 } : toCivilDate(toDays(year, 1, D));
  const agrees =
    date.year === year && (fields['M'] ?? date.month) === date.month && (fields['d'] ?? date.day) === date.day;
  const hour = hourOf(fields);
  if (hour === undefined || minute > 59 || second > 59 || (countsByEra && y < 1) || Math.abs(year) > 1e6)
    return undefined;
  if (!agrees || !isValidDate(year, date.month, date.day)) return undefined;
  const micros = toMicros({ year, month: date.month, day: date.day, hour, minute, second, micro });
  return fitsLong(micros) ? micros : undefined;
}

/** Reads a whole text by one of Spark's date patterns. What the pattern lacks is taken from 1970-01-01 00:00. */
export const timeReader: (pattern: string) => (text: string) => ReadTime | undefined = memoized((pattern) => {
  const parts = parsePattern(pattern, true);
  const [step, countsByEra] = [sectionStep(parts), hasEra(parts)];
  return (text) => {
    const reading: Reading = { text, at: 0, fields: {}, zone: undefined };
    const local = step(reading) && reading.at === text.length ? localTimeOf(reading.fields, countsByEra) : undefined;
    return local === undefined ? undefined : { local, zone: reading.zone };
  };
});
