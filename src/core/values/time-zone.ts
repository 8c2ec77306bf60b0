import { floorDivide, MICROS_PER_SECOND } from './calendar';
import { memoized } from './memo';
import { zeroPadded } from './time-text';

export interface TimeZone {
  /** As the JVM spells it: `Z`, `+01:00`, `Europe/Paris`. */
  readonly id: string;
  /** The seconds ahead of UTC at an instant, itself in seconds since 1970. */
  offsetAt(seconds: number): number;
}

const SECONDS_PER_DAY = 86_400;
const LAST_INTL_SECOND = 8.64e12;

/** The three-letter names that the JVM takes. */
const SHORT_IDS: Readonly<Record<string, string>> = {
  ACT: 'Australia/Darwin',
  AET: 'Australia/Sydney',
  AGT: 'America/Argentina/Buenos_Aires',
  ART: 'Africa/Cairo',
  AST: 'America/Anchorage',
  BET: 'America/Sao_Paulo',
  BST: 'Asia/Dhaka',
  CAT: 'Africa/Harare',
  CNT: 'America/St_Johns',
  CST: 'America/Chicago',
  CTT: 'Asia/Shanghai',
  EAT: 'Africa/Addis_Ababa',
  ECT: 'Europe/Paris',
  EST: '-05:00',
  HST: '-10:00',
  IET: 'America/Indiana/Indianapolis',
  IST: 'Asia/Kolkata',
  JST: 'Asia/Tokyo',
  MIT: 'Pacific/Apia',
  MST: '-07:00',
  NET: 'Asia/Yerevan',
  NST: 'Pacific/Auckland',
  PLT: 'Asia/Karachi',
  PNT: 'America/Phoenix',
  PRT: 'America/Puerto_Rico',
  PST: 'America/Los_Angeles',
  SST: 'Pacific/Guadalcanal',
  VST: 'Asia/Ho_Chi_Minh',
};

export function fixedZone(offset: number, id: string = offsetText(offset)): TimeZone {
  return { id, offsetAt: () => offset };
}

export const UTC: TimeZone = fixedZone(0, 'UTC');

function offsetText(offset: number): string {
  if (offset === 0) return 'Z';
  const size = Math.abs(offset);
  const parts = [Math.floor(size / 3600), Math.floor(size / 60) % 60, ...(size % 60 ? [size % 60] : [])];
  return (offset < 0 ? '-' : '+') + parts.map((part) => zeroPadded(part, 2)).join(':');
}

/** The zone that Spark knows by this name, or null. */
export const findTimeZone: (name: string) => TimeZone | null = memoized((name) => {
  const id = Object.hasOwn(SHORT_IDS, name) ? SHORT_IDS[name]! : name;
  if (/^(?:Z|UTC?|GMT)$/.test(id)) return fixedZone(0, id);
  const signed = /^(UTC?|GMT|)([+-].*)$/.exec(id);
  if (!signed) return regionZone(id);
  const offset = parseOffset(signed[2]!.replace(/^(.)(\d):/, '$10$2:').replace(/^(.\d\d):(\d)$/, '$1:0$2'));
  return offset === undefined ? null : fixedZone(offset, signed[1]! + offsetText(offset));
});

/** The seconds in `+1`, `+01`, `+0130`, `+01:30` or `+01:30:15`. */
export function parseOffset(text: string): number | undefined {
  const match = /^[+-](?:(\d)|(\d\d)(?:(:?)([0-5]\d)(?:\3([0-5]\d))?)?)$/.exec(text);
  if (!match) return undefined;
  const size = Number(match[1] ?? match[2]) * 3600 + Number(match[4] ?? 0) * 60 + Number(match[5] ?? 0);
  if (size > 18 * 3600) return undefined;
  return text.startsWith('-') ? 0 - size : size;
}

function regionZone(id: string): TimeZone | null {
  // Intl ignores case, and the JVM does not.
  if (!/^[A-Z][\w+-]*(?:\/[A-Z][\w+-]*)*$/.test(id)) return null;
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat('en-US', { timeZone: id, timeZoneName: 'longOffset', year: 'numeric' });
  } catch {
    return null;
  }
  const canonical = format.resolvedOptions().timeZone;
  if (canonical !== id && canonical.toLowerCase() === id.toLowerCase()) return null;
  const lookUp = (seconds: number): number => {
    const text = format.format(Math.max(-LAST_INTL_SECOND, Math.min(LAST_INTL_SECOND, seconds)) * 1000);
    return parseOffset(text.slice(text.indexOf('GMT') + 3).replace('−', '-')) ?? 0;
  };
  const atMidnight = memoized((day: number) => lookUp(day * SECONDS_PER_DAY));
  return {
    id,
    offsetAt(seconds) {
      const day = Math.floor(seconds / SECONDS_PER_DAY);
      const offset = atMidnight(day);
      return offset === atMidnight(day + 1) ? offset : lookUp(seconds);
    },
  };
}

/** What the zone's clocks show at an instant. */
export function toLocal(micros: bigint, zone: TimeZone): bigint {
  return micros + BigInt(zone.offsetAt(Number(floorDivide(micros, MICROS_PER_SECOND)))) * MICROS_PER_SECOND;
}

/** The instant at which the zone's clocks show a time. One that is skipped or shown twice takes the earlier offset. */
export function fromLocal(micros: bigint, zone: TimeZone): bigint {
  const local = Number(floorDivide(micros, MICROS_PER_SECOND));
  const before = zone.offsetAt(local - SECONDS_PER_DAY);
  const after = zone.offsetAt(local + SECONDS_PER_DAY);
  const isAfter = zone.offsetAt(local - before) !== before && zone.offsetAt(local - after) === after;
  return micros - BigInt(isAfter ? after : before) * MICROS_PER_SECOND;
}
