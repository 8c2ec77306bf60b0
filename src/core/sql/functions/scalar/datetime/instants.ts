import { queryError } from '../../../../errors';
import {
  type DataType,
  DATE,
  INTEGER,
  isFloating,
  LONG,
  STRING,
  TIMESTAMP,
  TIMESTAMP_NTZ,
} from '../../../../schema/types';
import { floorDivide, MICROS_PER_SECOND } from '../../../../values/calendar';
import { findTimeZone, fromLocal, type TimeZone, toLocal, UTC } from '../../../../values/time-zone';
import type { Value } from '../../../../values/value';
import { strictCall } from '../../../expressions/build';
import { requireType } from '../../../types/coerce';
import { dateOf } from '../../../types/converters';
import { powerOfTen } from '../../../types/decimal';
import { doubleToLong, fitsLong, overflow } from '../../../types/integers';
import type { ScalarFunction } from '../../definition';
import { type Bind, declarer, strict, textLiteral } from '../declare';

const fn = declarer('datetime');

export function zoneNamed(name: string): TimeZone {
  const zone = findTimeZone(name);
  if (zone) return zone;
  throw queryError('INVALID_TIMEZONE', `'${name}' is not a time zone. Give one such as Europe/Paris or +01:00.`);
}

export function checkedTimestamp(micros: bigint): bigint {
  if (!fitsLong(micros)) throw overflow('TIMESTAMP', 'DATETIME_OVERFLOW');
  return micros;
}

function current(type: DataType, fromNow: (now: bigint) => Value, shownAs?: string): Bind {
  return (site) => strict([], type, () => fromNow(site.now), { shownAs })(site);
}

function sinceEpoch(unit: bigint): Bind {
  return ({ name }, time) =>
    strictCall({ name, args: [requireType(time, 'timestamps', name)], type: LONG }, (micros: bigint) =>
      floorDivide(micros, unit),
    );
}

function fromEpoch(unit: bigint): Bind {
  return strict(['integral'], TIMESTAMP, (count: number | bigint) => checkedTimestamp(BigInt(count) * unit));
}

const fromSeconds: Bind = (site, seconds) => {
  const arg = requireType(seconds, 'numeric', site.name);
  const spec = { name: site.name, args: [arg], type: TIMESTAMP };
  if (isFloating(arg.type)) {
    return strictCall({ ...spec, nullable: true }, (value: number) =>
      Number.isFinite(value) ? doubleToLong(value * 1e6) : null,
    );
  }
  const divisor = powerOfTen(arg.type.kind === 'decimal' ? arg.type.scale : 0);
  return strictCall(spec, (value: number | bigint) => {
    const scaled = BigInt(value) * MICROS_PER_SECOND;
    if (scaled % divisor !== 0n) throw overflow('whole microseconds');
    return checkedTimestamp(scaled / divisor);
  });
};

const convertZone = strict([STRING, STRING, TIMESTAMP_NTZ], TIMESTAMP_NTZ, (from: string, to: string, micros: bigint) =>
  toLocal(fromLocal(micros, zoneNamed(from)), zoneNamed(to)),
);

const SESSION_ZONE = { ...textLiteral(UTC.id), text: 'current_timezone()' };

export const INSTANT_FUNCTIONS: readonly ScalarFunction[] = [
  fn(
    'current_timestamp|now()',
    'When the query started.',
    ['now() = current_timestamp()', 'true'],
    current(TIMESTAMP, (now) => now),
  ),
  fn(
    'localtimestamp()',
    'When the query started, without a time zone.',
    ['typeof(localtimestamp())', 'timestamp_ntz'],
    current(TIMESTAMP_NTZ, (now) => now),
  ),
  fn(
    'current_date|curdate()',
    "Today's date in UTC.",
    ['current_date() = date(now())', 'true'],
    current(DATE, dateOf, 'current_date'),
  ),
  fn(
    'current_timezone()',
    'The time zone of the session, which is UTC.',
    ['current_timezone()', 'UTC'],
    current(STRING, () => UTC.id),
  ),
  fn(
    'timestamp_seconds(seconds)',
    'Seconds since 1970 as a timestamp.',
    ['timestamp_seconds(807256800.5)', '1995-08-01 06:00:00.5'],
    fromSeconds,
  ),
  fn(
    'timestamp_millis(millis)',
    'Milliseconds since 1970 as a timestamp.',
    ['timestamp_millis(1500)', '1970-01-01 00:00:01.5'],
    fromEpoch(1000n),
  ),
  fn(
    'timestamp_micros(micros)',
    'Microseconds since 1970 as a timestamp.',
    ['timestamp_micros(1500)', '1970-01-01 00:00:00.0015'],
    fromEpoch(1n),
  ),
  fn(
    'unix_seconds(timestamp)',
    'The whole seconds since 1970.',
    ["unix_seconds(TIMESTAMP '1970-01-01 00:01:00.9')", '60'],
    sinceEpoch(MICROS_PER_SECOND),
  ),
  fn(
    'unix_millis(timestamp)',
    'The whole milliseconds since 1970.',
    ["unix_millis(TIMESTAMP '1970-01-01 00:01:00.9')", '60900'],
    sinceEpoch(1000n),
  ),
  fn(
    'unix_micros(timestamp)',
    'The microseconds since 1970.',
    ["unix_micros(TIMESTAMP '1970-01-01 00:00:00.9')", '900000'],
    sinceEpoch(1n),
  ),
  fn('unix_date(date)', 'The days since 1970.', ["unix_date(DATE '1970-02-01')", '31'], ({ name }, date) =>
    strictCall({ name, args: [requireType(date, DATE, name)], type: INTEGER }, (days: number) => days),
  ),
  fn(
    'date_from_unix_date(days)',
    'Days since 1970 as a date.',
    ['date_from_unix_date(31)', '1970-02-01'],
    strict([INTEGER], DATE, (days: number) => days),
  ),
  fn(
    'from_utc_timestamp(timestamp, zone)',
    "What a zone's clocks show at a time in UTC.",
    ["from_utc_timestamp('1995-08-01 06:00', 'America/New_York')", '1995-08-01 02:00:00'],
    strict([TIMESTAMP, STRING], TIMESTAMP, (micros: bigint, zone: string) => toLocal(micros, zoneNamed(zone))),
  ),
  fn(
    'to_utc_timestamp(timestamp, zone)',
    "The time in UTC at which a zone's clocks show a time.",
    ["to_utc_timestamp('1995-08-01 06:00', 'Asia/Tokyo')", '1995-07-31 21:00:00'],
    strict([TIMESTAMP, STRING], TIMESTAMP, (micros: bigint, zone: string) => fromLocal(micros, zoneNamed(zone))),
  ),
  fn(
    'convert_timezone([from, ]to, timestamp)',
    "A time on one zone's clocks, UTC's by default, as another zone's show it.",
    ["convert_timezone('Europe/Oslo', 'America/Lima', '2024-07-01 12:00')", '2024-07-01 05:00:00'],
    (site, ...args) => convertZone(site, ...(args.length === 2 ? [SESSION_ZONE] : []), ...args),
  ),
];
