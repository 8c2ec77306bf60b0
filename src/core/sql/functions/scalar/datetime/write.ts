import { type CivilTime, dayOfYear, toCivilTime, toDays, weekdayOf } from '../../../../values/calendar';
import { memoized } from '../../../../values/memo';
import { zeroPadded } from '../../../../values/time-text';
import { DAY_NAMES, hasEra, isField, MONTH_NAMES, parsePattern, type PatternField, type PatternPart } from './pattern';

type Writer = (time: CivilTime) => string;

const NUMBERS: Readonly<Record<string, (time: CivilTime) => number>> = {
  M: ({ month }) => month,
  L: ({ month }) => month,
  d: ({ day }) => day,
  D: dayOfYear,
  F: ({ day }) => ((day - 1) % 7) + 1,
  Q: ({ month }) => Math.ceil(month / 3),
  q: ({ month }) => Math.ceil(month / 3),
  H: ({ hour }) => hour,
  k: ({ hour }) => hour || 24,
  K: ({ hour }) => hour % 12,
  h: ({ hour }) => hour % 12 || 12,
  m: ({ minute }) => minute,
  s: ({ second }) => second,
};

/** How each zone letter shows UTC, by the length of its run. The last spelling serves for longer runs. */
const ZONE_TEXTS: Readonly<Record<string, readonly string[]>> = {
  V: ['UTC'],
  z: ['UTC', 'UTC', 'UTC', 'Coordinated Universal Time'],
  O: ['GMT'],
  X: ['Z'],
  x: ['+00', '+0000', '+00:00', '+0000', '+00:00'],
  Z: ['+0000', '+0000', '+0000', 'GMT', 'Z'],
};

function yearText(year: number, count: number): string {
  if (count === 2) return zeroPadded(Math.abs(year) % 100, 2);
  const digits = zeroPadded(Math.abs(year), count);
  return (year < 0 ? '-' : count >= 4 && digits.length > count ? '+' : '') + digits;
}

function fieldWriter({ letter, count }: PatternField, countsByEra: boolean): Writer {
  const named = (name: string): string => (count === 4 ? name : name.slice(0, 3));
  const [number, zone] = [NUMBERS[letter], ZONE_TEXTS[letter]];
  if (zone) return () => zone[count - 1] ?? zone.at(-1)!;
  if (number && (count < 3 || letter === 'D')) return (time) => zeroPadded(number(time), count);
  switch (letter) {
    case 'y':
      return ({ year }) => yearText(countsByEra && year < 1 ? 1 - year : year, count);
    case 'G':
      return ({ year }) => (count === 4 ? ['Anno Domini', 'Before Christ'] : ['AD', 'BC'])[Number(year < 1)]!;
    case 'E':
      return ({ year, month, day }) => named(DAY_NAMES[weekdayOf(toDays(year, month, day))]!);
    case 'a':
      return ({ hour }) => (hour < 12 ? 'AM' : 'PM');
    case 'S':
      return ({ micro }) => zeroPadded(micro, 6).padEnd(count, '0').slice(0, count);
    case 'M':
    case 'L':
      return ({ month }) => named(MONTH_NAMES[month - 1]!);
    default:
      return (time) =>
        count === 3 ? `Q${number!(time)}` : `${['1st', '2nd', '3rd', '4th'][number!(time) - 1]} quarter`;
  }
}

function sectionWriter(parts: readonly PatternPart[], countsByEra: boolean): Writer {
  const writers = parts.map((part): Writer => {
    if (typeof part === 'string') return () => part;
    return isField(part) ? fieldWriter(part, countsByEra) : sectionWriter(part, countsByEra);
  });
  return (time) => {
    let text = '';
    for (const write of writers) text += write(time);
    return text;
  };
}

/** Writes an instant, in UTC, by one of Spark's date patterns. */
export const timeWriter: (pattern: string) => (micros: bigint) => string = memoized((pattern) => {
  const parts = parsePattern(pattern, false);
  const write = sectionWriter(parts, hasEra(parts));
  return (micros) => write(toCivilTime(micros));
});
