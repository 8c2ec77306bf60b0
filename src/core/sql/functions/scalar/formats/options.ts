import { queryError, unsupported } from '../../../../errors';
import { type DataType, type StructType, TIMESTAMP_NTZ } from '../../../../schema/types';
import { MICROS_PER_DAY } from '../../../../values/calendar';
import type { Row, Value } from '../../../../values/value';
import { constantValue } from '../../../expressions/evaluate';
import type { Expression } from '../../../expressions/expression';
import { withNulls } from '../../../types/cast';
import { isDatetime } from '../../../types/cast-rules';
import { dateOf, textReader } from '../../../types/converters';
import { parseTimestampNtz } from '../../../types/parse-time';
import type { CallSite } from '../../definition';
import { timeReader } from '../datetime/read';
import { readTimestamp } from '../datetime/text';
import { timeWriter } from '../datetime/write';

/** By their names in lower case. */
export type FormatOptions = ReadonlyMap<string, string>;

const TIME_OPTIONS: Partial<Record<DataType['kind'], readonly [option: string, forWriting: string]>> = {
  date: ['dateformat', 'yyyy-MM-dd'],
  timestamp: ['timestampformat', "yyyy-MM-dd'T'HH:mm:ss.SSSXXX"],
  timestamp_ntz: ['timestampntzformat', "yyyy-MM-dd'T'HH:mm:ss.SSS"],
};

/** Any option but the date patterns and those in `known` is refused, since it might change the answer. */
export function formatOptions(name: string, given: Expression | undefined, known: readonly string[]): FormatOptions {
  if (!given) return new Map();
  const { type } = given;
  const isListed = given.kind === 'call' && given.name === 'map';
  const hasTexts = isListed && type.kind === 'map' && type.key.kind === 'string' && type.value.kind === 'string';
  const entries = hasTexts ? (constantValue(given) as readonly [string, string][] | null | undefined) : undefined;
  if (!entries) throw queryError('INVALID_OPTIONS', `The options of ${name} must be map('name', 'value', …).`);
  const allowed = [...known, ...Object.values(TIME_OPTIONS).map(([option]) => option)];
  const other = entries.find(([option]) => !allowed.includes(option.toLowerCase()));
  if (other) throw unsupported(`The option ${other[0]} of ${name}`);
  return new Map(entries.map(([option, value]) => [option.toLowerCase(), value]));
}

/** Options and schemas are no arguments of the call, so its name must tell them apart. */
export function nameWithOptions(name: string, options: FormatOptions): string {
  return name + JSON.stringify([...options]);
}

export function schemaArgument(site: CallSite, schema: Expression): DataType {
  const text = schema.type.kind === 'string' ? constantValue(schema) : undefined;
  if (typeof text !== 'string') {
    throw queryError('INVALID_SCHEMA', `${site.name} needs a constant schema, such as 'id INT, name STRING'.`);
  }
  if (text.trimStart().startsWith('{')) throw unsupported('A schema written as JSON');
  return withNulls(site.parseType(text));
}

/** Reads a text as a value of an atomic type, or gives undefined. */
export function fieldReader(type: DataType, options: FormatOptions): (text: string) => Value | undefined {
  const pattern = options.get(TIME_OPTIONS[type.kind]?.[0] ?? '');
  if (pattern === undefined && type.kind === 'timestamp_ntz') return (text) => parseTimestampNtz(text, false);
  if (pattern === undefined) return type.kind === 'string' ? String : textReader(type);
  // A bad pattern must fail the query, and not count as a field that does not fit.
  timeReader(pattern);
  if (type.kind !== 'date') return (text) => readTimestamp(text, pattern, type);
  return (text) => {
    const micros = readTimestamp(text, pattern, TIMESTAMP_NTZ);
    return micros === undefined ? undefined : dateOf(micros);
  };
}

/** Undefined for a value that is neither a date nor a timestamp. */
export function timeFieldText(value: Value, type: DataType, options: FormatOptions): string | undefined {
  if (!isDatetime(type)) return undefined;
  const [option, pattern] = TIME_OPTIONS[type.kind]!;
  return timeWriter(options.get(option) ?? pattern)(
    typeof value === 'number' ? BigInt(value) * MICROS_PER_DAY : (value as bigint),
  );
}

export const PARSING_OPTIONS: readonly string[] = ['mode', 'columnnameofcorruptrecord'];

/** What a malformed text gives, from as much of it as could be read. */
export function malformedHandler(
  name: string,
  type: DataType,
  options: FormatOptions,
): (text: string, partial: Value) => Value {
  const mode = options.get('mode')?.toUpperCase();
  if (mode === 'DROPMALFORMED')
    throw queryError('PARSE_MODE_UNSUPPORTED', `${name} takes the modes PERMISSIVE and FAILFAST.`);
  return (text, partial) => {
    if (mode === 'FAILFAST') throw queryError('MALFORMED_RECORD_IN_PARSING', `${name} cannot read '${text}'.`);
    if (type.kind !== 'struct') return partial;
    const corrupt = corruptOrdinal(type, options);
    return type.fields.map((_, at) => (at === corrupt ? text : ((partial as Row | null)?.[at] ?? null)));
  };
}

/** The field that receives a malformed text, or -1. */
export function corruptOrdinal({ fields }: StructType, options: FormatOptions): number {
  const at = fields.findIndex(({ name }) => name === (options.get('columnnameofcorruptrecord') ?? '_corrupt_record'));
  if (at < 0 || fields[at]!.type.kind === 'string') return at;
  throw queryError('INVALID_CORRUPT_RECORD_TYPE', `The field ${fields[at]!.name} must be a STRING.`);
}
