import { unsupported } from '../../../../errors';
import { memoized } from '../../../../values/memo';
import { findTimeZone, fixedZone, parseOffset, type TimeZone, UTC } from '../../../../values/time-zone';
import type { PatternField } from './pattern';

/** The zone at the start of a text, and how many characters it takes. */
type ZoneReader = (text: string) => readonly [zone: TimeZone, length: number] | undefined;

/** By the length of a run of `X` or `x`. */
const OFFSETS = [
  /^[+-]\d\d(?:\d\d)?/,
  /^[+-]\d{4}/,
  /^[+-]\d\d:\d\d/,
  /^[+-]\d{4}(?:\d\d)?/,
  /^[+-]\d\d:\d\d(?::\d\d)?/,
];

/** The JVM takes an abbreviation for a region, and then follows the region's summer time. */
const ABBREVIATIONS: readonly (readonly [RegExp, string])[] = [
  [/^P[SD]T$/i, 'America/Los_Angeles'],
  [/^M[SD]T$/i, 'America/Denver'],
  [/^C[SD]T$/i, 'America/Chicago'],
  [/^E[SD]T$/i, 'America/New_York'],
  [/^CES?T$/i, 'Europe/Paris'],
  [/^JST$/i, 'Asia/Tokyo'],
];

function offsetReader(shape: RegExp, takesZ: boolean): ZoneReader {
  return memoized((text) => {
    if (takesZ && /^Z/i.test(text)) return [UTC, 1];
    const [match = ''] = shape.exec(text) ?? [];
    const offset = parseOffset(
      match.replace(/^GMT(?:([+-])(\d)\b)?/i, (_, sign?: string, hour?: string) => (sign ? `${sign}0${hour}` : '')) ||
        '+0',
    );
    return match === '' || offset === undefined ? undefined : [fixedZone(offset), match.length];
  });
}

function nameReader(takesAbbreviations: boolean): ZoneReader {
  return (text) => {
    const [name] = /^(?:(?:UTC?|GMT)?[+-]\d\d:\d\d(?::\d\d)?|[a-z]+(?:\/[\w+-]+)*)/i.exec(text) ?? [];
    if (name === undefined) return undefined;
    const region = takesAbbreviations ? ABBREVIATIONS.find(([shape]) => shape.test(name))?.[1] : undefined;
    const isId = /[/:]|^(?:Z|UTC?|GMT)$/i.test(name);
    const zone = region || isId ? findTimeZone(region ?? (name.includes('/') ? name : name.toUpperCase())) : null;
    if (!zone) throw unsupported(`Reading the time zone name ${name}`);
    return [zone, name.length];
  };
}

/** Undefined for a letter that is not a zone's. */
export function zoneReader({ letter, count }: PatternField): ZoneReader | undefined {
  if (letter === 'X' || letter === 'x') return offsetReader(OFFSETS[count - 1]!, letter === 'X');
  if (letter === 'V' || letter === 'z') return nameReader(letter === 'z');
  if (letter !== 'O' && letter !== 'Z') return undefined;
  if (count === 4) return offsetReader(/^GMT(?:[+-]\d\d:\d\d(?::\d\d)?)?/i, false);
  if (letter === 'O') return offsetReader(/^GMT(?:[+-]\d\d?(?::\d\d){0,2})?/i, false);
  return offsetReader(OFFSETS[count === 5 ? 4 : 1]!, count === 5);
}
