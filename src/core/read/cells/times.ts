import { isValidDate, MICROS_PER_DAY, MICROS_PER_MINUTE, toDays, toMicros } from '../../values/calendar';

export type DateOrder = 'dmy' | 'mdy';

export interface ParsedTime {
  readonly days: number;
  /** Absent from a date alone. */
  readonly micros?: bigint;
}

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const WEEKDAY = String.raw`(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6},? )?`;
const NAMED_MONTH = String.raw`(?<name>[a-z]{3,9})\.?`;
const DAY = String.raw`(?<day>\d\d?)(?:st|nd|rd|th|\.)?`;
const CLOCK = String.raw`(?<hour>\d\d?):(?<minute>\d\d)(?::(?<second>\d\d)(?:[.,](?<fraction>\d+))?)?(?:[ \u202f]?(?<half>[ap])m)?`;
const ZONE = String.raw`(?: ?(?:z|utc|gmt))?(?: ?(?<sign>[-+])(?<zoneHour>\d\d)(?::?(?<zoneMinute>\d\d))?)?`;

/** A year has four digits: with two, not even its place is certain. */
const SPELLINGS = [
  ...[
    String.raw`(?<year>\d{4})(?<mark>[-/])(?<month>\d\d?)\k<mark>(?<day>\d\d?)`,
    String.raw`(?<year>\d{4})\.(?<month>\d\d)\.(?<day>\d\d)`,
    String.raw`(?<first>\d\d?)(?<mark>[-/.])(?<other>\d\d?)\k<mark>(?<year>\d{4})`,
    String.raw`${WEEKDAY}${DAY}[-/ ]?${NAMED_MONTH},?[-/ ]?(?<year>\d{4})`,
    String.raw`${WEEKDAY}${NAMED_MONTH}[- ]${DAY},?[- ](?<year>\d{4})`,
  ].map((date) => `${date}(?:(?:[T:]|,? )${CLOCK}${ZONE})?`),
  // Twitter's, and that of Unix's `date`.
  String.raw`${WEEKDAY}${NAMED_MONTH} {1,2}${DAY} ${CLOCK}${ZONE} (?<year>\d{4})`,
].map((spelling) => new RegExp(`^${spelling}$`, 'i'));

const LONGEST_TIME = 64;

type Parts = Partial<Record<string, string>>;

export function parseTime(text: string, order: DateOrder): ParsedTime | undefined {
  if (text.length > LONGEST_TIME) return undefined;
  for (const spelling of SPELLINGS) {
    const parts = spelling.exec(text)?.groups;
    if (parts) return timeOf(parts, order);
  }
  return undefined;
}

function timeOf(parts: Parts, order: DateOrder): ParsedTime | undefined {
  const name = parts.name?.toLowerCase();
  const year = Number(parts.year);
  const month = name
    ? MONTHS.findIndex((full) => full.startsWith(name)) + 1
    : Number(parts.month ?? (order === 'dmy' ? parts.other : parts.first));
  const day = Number(parts.day ?? (order === 'dmy' ? parts.first : parts.other));
  if (year < 1 || !isValidDate(year, month, day)) return undefined;
  const days = toDays(year, month, day);
  if (parts.hour === undefined) return { days };
  const clock = clockOf(parts);
  return clock === undefined ? undefined : { days, micros: BigInt(days) * MICROS_PER_DAY + clock };
}

/** Microseconds since the day's start in UTC. */
function clockOf(parts: Parts): bigint | undefined {
  const number = (name: string): number => Number(parts[name] ?? 0);
  const [minute, second] = [number('minute'), number('second')];
  const offset = number('zoneHour') * 60 + number('zoneMinute');
  let hour = number('hour');
  if (hour > (parts.half ? 12 : 23) || Math.max(minute, second, number('zoneMinute')) > 59 || offset > 18 * 60) {
    return undefined;
  }
  if (parts.half) hour = (hour % 12) + (parts.half.toLowerCase() === 'p' ? 12 : 0);
  const micro = Number((parts.fraction ?? '').slice(0, 6).padEnd(6, '0'));
  const local = toMicros({ year: 1970, month: 1, day: 1, hour, minute, second, micro });
  return local - BigInt(parts.sign === '-' ? -offset : offset) * MICROS_PER_MINUTE;
}
