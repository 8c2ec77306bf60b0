import type { DataType } from '../schema/types';
import { decimalText, doubleText, floatText } from './number-text';
import { calendarIntervalText, dateText, dayTimeText, timestampText, yearMonthText } from './time-text';
import { decodeUtf8 } from './utf8';
import type { CalendarInterval, MapEntry, Row, Value } from './value';

interface TextStyle {
  readonly nullText: string;
  readonly binaryText: (bytes: Uint8Array) => string;
}

export function hexPairs(bytes: Uint8Array): string[] {
  return Array.from(bytes, (byte) => byte.toString(16).toUpperCase().padStart(2, '0'));
}

const SHOW: TextStyle = { nullText: 'NULL', binaryText: (bytes) => `[${hexPairs(bytes).join(' ')}]` };
const CAST: TextStyle = { nullText: 'null', binaryText: decodeUtf8 };

/** A value as a cell of `show()` holds it, before truncation. */
export function showText(value: Value, type: DataType): string {
  return text(value, type, SHOW);
}

/** A value as `CAST(… AS STRING)` gives it. */
export function castText(value: Value, type: DataType): string {
  return text(value, type, CAST);
}

function text(value: Value, type: DataType, style: TextStyle): string {
  if (value === null) return style.nullText;
  switch (type.kind) {
    case 'double':
      return doubleText(value as number);
    case 'float':
      return floatText(value as number);
    case 'decimal':
      return decimalText(value as bigint, type.scale);
    case 'date':
      return dateText(value as number);
    case 'timestamp':
    case 'timestamp_ntz':
      return timestampText(value as bigint);
    case 'year_month':
      return yearMonthText(value as number, type);
    case 'day_time':
      return dayTimeText(value as bigint, type);
    case 'interval':
      return calendarIntervalText(value as CalendarInterval);
    case 'binary':
      return style.binaryText(value as Uint8Array);
    case 'array':
      return `[${(value as Row).map((element) => text(element, type.element, style)).join(', ')}]`;
    case 'struct':
      return `{${type.fields.map((member, at) => text((value as Row)[at]!, member.type, style)).join(', ')}}`;
    case 'map': {
      const entries = (value as readonly MapEntry[]).map(
        ([key, item]) => `${text(key, type.key, style)} -> ${text(item, type.value, style)}`,
      );
      return `{${entries.join(', ')}}`;
    }
    default:
      return (value as string | number | bigint | boolean).toString();
  }
}
