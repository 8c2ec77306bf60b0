import { queryError } from '../../../../errors';
import { type DataType, DATE, LONG, STRING, TIMESTAMP, TIMESTAMP_NTZ } from '../../../../schema/types';
import { MICROS_PER_SECOND } from '../../../../values/calendar';
import { fromLocal } from '../../../../values/time-zone';
import { callText, literal, respelled, strictCall } from '../../../expressions/build';
import type { Expression } from '../../../expressions/expression';
import { castTo, explicitCast } from '../../../types/cast';
import { coerceTo, type Expected, requireType } from '../../../types/coerce';
import type { ScalarFunction } from '../../definition';
import { type Bind, declarer, NULLABLE, strict, textLiteral } from '../declare';
import { timeReader } from './read';
import { timeWriter } from './write';

const fn = declarer('datetime');

const DEFAULT_PATTERN = textLiteral('yyyy-MM-dd HH:mm:ss');
const TEXT_OR_TIME = [STRING, DATE, TIMESTAMP, TIMESTAMP_NTZ] as const;

/** A timestamp of either kind, or undefined if the text does not fit the pattern. */
export function readTimestamp(text: string, pattern: string, type: DataType): bigint | undefined {
  const time = timeReader(pattern)(text);
  return time?.zone && type.kind === 'timestamp' ? fromLocal(time.local, time.zone) : time?.local;
}

/** A date or a timestamp is taken as it is, whatever the pattern. */
function byPattern(name: string, value: Expression, pattern: Expression, type: DataType, isTry: boolean): Expression {
  const args = [value, coerceTo(pattern, STRING, name)];
  if (value.type.kind !== 'string')
    return { ...castTo(value, type), nullable: isTry || args.some((arg) => arg.nullable) };
  return strictCall(
    { name: isTry ? 'try_read_time' : 'read_time', args, type, nullable: isTry || undefined },
    (text: string, shape: string) => {
      const micros = readTimestamp(text, shape, type);
      if (micros !== undefined || isTry) return micros ?? null;
      const message = `'${text}' does not fit the pattern '${shape}'. Use try_to_timestamp to get NULL instead.`;
      throw queryError('CANNOT_PARSE_TIMESTAMP', message);
    },
  );
}

function toTime(type: DataType): Bind {
  return ({ name }, value, pattern?: Expression) => {
    const isTry = name.startsWith('try_');
    const takes: Expected = type === TIMESTAMP ? [...TEXT_OR_TIME, 'numeric'] : TEXT_OR_TIME;
    const arg = coerceTo(value, takes, name);
    const text = callText(name, pattern ? [value, pattern] : [value]);
    if (!pattern) return { ...respelled(explicitCast(arg, type, isTry), text), nullable: castTo(arg, type).nullable };
    const time = byPattern(
      name,
      requireType(arg, TEXT_OR_TIME, name),
      pattern,
      type === DATE ? TIMESTAMP : type,
      isTry,
    );
    return respelled(castTo(time, type), text);
  };
}

const toUnixSeconds: Bind = ({ name, now }, value?: Expression, pattern = DEFAULT_PATTERN) => {
  const arg = value
    ? requireType(value, TEXT_OR_TIME, name)
    : { ...literal(now, TIMESTAMP), text: 'current_timestamp()' };
  const args = [byPattern(name, arg, pattern, TIMESTAMP, false)];
  const spec = { name: 'unix_timestamp', args, type: LONG, text: callText(name, [arg, pattern]) };
  return strictCall(spec, (micros: bigint) => micros / MICROS_PER_SECOND);
};

export const dateFormat: Bind = strict(
  [TIMESTAMP, STRING],
  STRING,
  (micros: bigint, pattern: string) => timeWriter(pattern)(micros),
  { shownAs: 'date_format' },
);

function secondsText(seconds: bigint, pattern: string): string {
  return timeWriter(pattern)(BigInt.asIntN(64, seconds * MICROS_PER_SECOND));
}

export const TIME_TEXT_FUNCTIONS: readonly ScalarFunction[] = [
  fn(
    'date_format(timestamp, pattern)',
    'A date or a timestamp as text, by a date pattern.',
    ["date_format(DATE '1995-08-01', 'EEE d MMM yyyy')", 'Tue 1 Aug 1995'],
    dateFormat,
  ),
  fn(
    'from_unixtime(seconds[, pattern])',
    'Seconds since 1970 as text, by a date pattern.',
    ['from_unixtime(807256800)', '1995-08-01 06:00:00'],
    strict([LONG, STRING], STRING, secondsText, { ...NULLABLE, defaults: [DEFAULT_PATTERN] }),
  ),
  fn(
    'to_date(str[, pattern])',
    'A text as a date, by a date pattern or as a cast reads it.',
    ["to_date('01/08/1995', 'dd/MM/yyyy')", '1995-08-01'],
    toTime(DATE),
  ),
  fn(
    'try_to_date(str[, pattern])',
    'As `to_date`, but null for a text that does not fit.',
    ["try_to_date('1995-02-30')", 'NULL'],
    toTime(DATE),
  ),
  fn(
    'to_timestamp|to_timestamp_ltz(str[, pattern])',
    'A text as a timestamp, by a date pattern or as a cast reads it.',
    ["to_timestamp('01/Aug/1995:00:00:01 -0400', 'dd/MMM/yyyy:HH:mm:ss Z')", '1995-08-01 04:00:01'],
    toTime(TIMESTAMP),
  ),
  fn(
    'try_to_timestamp(str[, pattern])',
    'As `to_timestamp`, but null for a text that does not fit.',
    ["try_to_timestamp('noon')", 'NULL'],
    toTime(TIMESTAMP),
  ),
  fn(
    'to_timestamp_ntz(str[, pattern])',
    'As `to_timestamp`, for a timestamp without a time zone.',
    ["to_timestamp_ntz('1995-08-01 06:00:00+02:00')", '1995-08-01 06:00:00'],
    toTime(TIMESTAMP_NTZ),
  ),
  fn(
    'unix_timestamp([time, pattern])',
    'The seconds since 1970 of a time, of a text read by a date pattern, or of now.',
    ["unix_timestamp('1995-08-01 06:00:00')", '807256800'],
    toUnixSeconds,
  ),
  fn(
    'to_unix_timestamp(time[, pattern])',
    'As `unix_timestamp`.',
    ["to_unix_timestamp('1970-01-02', 'yyyy-MM-dd')", '86400'],
    toUnixSeconds,
  ),
];
