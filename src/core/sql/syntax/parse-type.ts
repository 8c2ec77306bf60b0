import { FiresteelError, queryError, unsupported } from '../../errors';
import {
  arrayOf,
  CALENDAR_INTERVAL,
  type DataType,
  decimalOf,
  type Field,
  field,
  mapOf,
  MAX_PRECISION,
  type SimpleKind,
  STRING,
  structOf,
} from '../../schema/types';
import { DAY_TIME_UNITS } from '../../values/time-text';
import { Cursor } from './cursor';
import { tokenize } from './tokens';

const SIMPLE_TYPES = new Map(
  Object.entries<SimpleKind>({
    void: 'void',
    boolean: 'boolean',
    tinyint: 'byte',
    byte: 'byte',
    smallint: 'short',
    short: 'short',
    int: 'integer',
    integer: 'integer',
    bigint: 'long',
    long: 'long',
    float: 'float',
    real: 'float',
    double: 'double',
    string: 'string',
    binary: 'binary',
    date: 'date',
    timestamp: 'timestamp',
    timestamp_ltz: 'timestamp',
    timestamp_ntz: 'timestamp_ntz',
  }),
);

export function parseType(cursor: Cursor): DataType {
  const { text, span } = cursor.name('a type');
  const word = text.toLowerCase();
  if (cursor.at('collate') || (word.startsWith('timestamp') && cursor.at('('))) {
    throw unsupported(cursor.at('(') ? 'A timestamp with a precision' : 'COLLATE', span);
  }
  if (word === 'timestamp' && cursor.accept('without', 'time', 'zone')) return { kind: 'timestamp_ntz' };
  if (word === 'timestamp') cursor.accept('with', 'local', 'time', 'zone');
  const simple = SIMPLE_TYPES.get(word);
  if (simple) return { kind: simple };
  switch (word) {
    case 'decimal':
    case 'dec':
    case 'numeric':
      return parseDecimal(cursor);
    case 'char':
    case 'character':
    case 'varchar':
      if (!cursor.at('(')) throw queryError('DATATYPE_MISSING_SIZE', `${text} needs a length; or use STRING.`, span);
      cursor.inBrackets(() => parseSize(cursor));
      return STRING;
    case 'interval':
      return parseIntervalType(cursor);
    case 'array':
      return inAngles(cursor, () => arrayOf(parseType(cursor)));
    case 'map':
      return inAngles(cursor, () => {
        const key = parseType(cursor);
        cursor.expect(',');
        return mapOf(key, parseType(cursor));
      });
    case 'struct':
      if (cursor.accept('<>') || cursor.accept('<', '>')) return structOf([]);
      return inAngles(cursor, () => structOf(cursor.list(() => parseField(cursor))));
    case 'variant':
    case 'time':
    case 'geometry':
    case 'geography':
      throw unsupported(`The type ${text.toUpperCase()}`, span);
    default:
      throw queryError('UNSUPPORTED_DATATYPE', `Spark has no type ${text}.`, span);
  }
}

function inAngles(cursor: Cursor, parse: () => DataType): DataType {
  if (!cursor.accept('<')) {
    const message = 'This type needs its element types, as in ARRAY<INT>.';
    throw queryError('INCOMPLETE_TYPE_DEFINITION', message, cursor.peek(-1));
  }
  const type = cursor.nested(parse);
  cursor.expect('>');
  return type;
}

function parseSize(cursor: Cursor): number {
  if (cursor.peek().kind !== 'number' || /\D/.test(cursor.peek().text)) throw cursor.unexpected('a whole number');
  return Number(cursor.next().text);
}

function parseDecimal(cursor: Cursor): DataType {
  const first = cursor.peek(-1);
  const [precision = 10, scale = 0] = cursor.at('(') ? cursor.bracketedList(() => parseSize(cursor)) : [];
  if (precision > MAX_PRECISION) {
    const message = `A decimal holds at most ${MAX_PRECISION} digits.`;
    throw queryError('DECIMAL_PRECISION_EXCEEDS_MAX_PRECISION', message, cursor.spanFrom(first));
  }
  if (scale > precision) {
    throw queryError(
      'DECIMAL_SCALE_EXCEEDS_PRECISION',
      "A decimal's scale cannot exceed its precision.",
      cursor.spanFrom(first),
    );
  }
  return decimalOf(precision, scale);
}

function parseIntervalType(cursor: Cursor): DataType {
  if (cursor.accept('year', 'to', 'month')) return { kind: 'year_month', start: 'year', end: 'month' };
  const calendarUnit = cursor.acceptOneOf('year', 'month');
  if (calendarUnit) return { kind: 'year_month', start: calendarUnit, end: calendarUnit };
  const start = cursor.acceptOneOf(...DAY_TIME_UNITS);
  if (!start) return CALENDAR_INTERVAL;
  const end = cursor.accept('to')
    ? cursor.acceptOneOf(...DAY_TIME_UNITS.slice(DAY_TIME_UNITS.indexOf(start) + 1))
    : start;
  if (!end) throw cursor.unexpected('a smaller unit');
  return { kind: 'day_time', start, end };
}

function parseField(cursor: Cursor): Field {
  const { text } = cursor.name('a field name');
  cursor.accept(':');
  const type = parseType(cursor);
  const nullable = !cursor.accept('not', 'null');
  if (cursor.accept('comment')) cursor.string();
  return field(text, type, nullable);
}

/** Reads `ARRAY<INT>`, or a column list such as `a INT, b STRING` as a struct. */
export function parseTypeText(text: string): DataType {
  const cursor = new Cursor(tokenize(text));
  const isColumnList = cursor.at(cursor.keyword(), ':') || (cursor.atName(1) && !cursor.at('interval'));
  try {
    const type = isColumnList ? structOf(cursor.list(() => parseField(cursor))) : parseType(cursor);
    cursor.expectEnd();
    return type;
  } catch (error) {
    if (!(error instanceof FiresteelError)) throw error;
    // A position in `text` means nothing in the query that holds it.
    throw new FiresteelError(error.kind, `In the schema: ${error.message}`, { ...error.details, span: undefined });
  }
}
