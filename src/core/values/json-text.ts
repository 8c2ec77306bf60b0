import { type DataType, isNumeric } from '../schema/types';
import { byteString } from './bytes';
import { castText } from './text';
import { isoTimestampText } from './time-text';
import type { MapEntry, Row, Value } from './value';

export interface JsonStyle {
  readonly keepsNulls?: boolean;
  readonly keyText?: (key: Value, type: DataType) => string;
  /** The JSON for a value, where it is to differ from the usual. */
  readonly atomText?: (value: Value, type: DataType) => string | undefined;
}

/** A value as Spark's JSON writer gives it: exact numbers, and no key for a null field. */
export function jsonText(value: Value, type: DataType, style?: JsonStyle): string {
  if (value === null) return 'null';
  const special = style?.atomText?.(value, type);
  if (special !== undefined) return special;
  switch (type.kind) {
    case 'string':
      return jsonString(value as string);
    case 'boolean':
      return castText(value, type);
    case 'binary':
      return `"${base64(value as Uint8Array)}"`;
    case 'timestamp':
      return `"${isoTimestampText(value as bigint)}Z"`;
    case 'timestamp_ntz':
      return `"${isoTimestampText(value as bigint)}"`;
    case 'array':
      return `[${(value as Row).map((element) => jsonText(element, type.element, style)).join(',')}]`;
    case 'map': {
      const entries = (value as readonly MapEntry[]).map(
        ([key, item]) =>
          `${jsonString((style?.keyText ?? castText)(key, type.key))}:${jsonText(item, type.value, style)}`,
      );
      return `{${entries.join(',')}}`;
    }
    case 'struct': {
      const members: string[] = [];
      type.fields.forEach((member, at) => {
        const item = (value as Row)[at]!;
        if (item !== null || style?.keepsNulls)
          members.push(`${jsonString(member.name)}:${jsonText(item, member.type, style)}`);
      });
      return `{${members.join(',')}}`;
    }
    default: {
      const isBare = isNumeric(type) && (typeof value !== 'number' || Number.isFinite(value));
      return isBare ? castText(value, type) : `"${castText(value, type)}"`;
    }
  }
}

/** Spark's JSON library writes the digits of `\u001F` in upper case. */
export function jsonString(text: string): string {
  const quoted = JSON.stringify(text);
  if (!quoted.includes('\\u')) return quoted;
  return quoted.replace(/\\(?:u(\w{4})|.)/g, (escape, digits?: string) =>
    digits ? `\\u${digits.toUpperCase()}` : escape,
  );
}

export function base64(bytes: Uint8Array): string {
  return btoa(byteString(bytes));
}
