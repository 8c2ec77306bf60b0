import { tryCaster } from './try-cast';
import type { FoldInput } from '../engines/stream/fold';
import { sqlName } from '../schema/type-names';
import {
  arrayOf,
  type DataType,
  decimalOf,
  DOUBLE,
  isFloating,
  isIntegral,
  isNested,
  isNumeric,
  STRING,
  TIMESTAMP,
} from '../schema/types';
import type { Role } from './role';

/** How a column becomes what a role needs, once for SQL and once for a fold. */
export interface Reading extends Omit<FoldInput, 'path'> {
  readonly sql: (reference: string) => string;
  /** Where some values may not convert, and become null: what they should have been, such as `a number`. */
  readonly expected?: string;
}

/** Amounts are added up as decimals, so that no engine's order of adding can change a cent. */
export const MONEY = decimalOf(28, 6);

function asItIs(type: DataType): Reading {
  return { type, sql: (reference) => reference };
}

function asNumber(from: DataType, type: DataType): Reading {
  const expected = isIntegral(type) ? 'a whole number' : 'a number';
  return {
    type,
    sql: (reference) => `try_cast(${reference} AS ${sqlName(type)})`,
    convert: tryCaster(from, type),
    expected,
  };
}

function numberFromText({ textAs = DOUBLE, dashIsZero }: Role): Reading {
  const plain = asNumber(STRING, textAs);
  if (!dashIsZero) return plain;
  return {
    ...plain,
    sql: (reference) => plain.sql(`if(${reference} = '-', '0', ${reference})`),
    convert: (text) => plain.convert!(text === '-' ? '0' : text),
  };
}

/** As Unix seconds, from a number or from a date-time. */
function timeFromText(): Reading {
  const [number, time, seconds] = [
    tryCaster(STRING, DOUBLE),
    tryCaster(STRING, TIMESTAMP),
    tryCaster(TIMESTAMP, DOUBLE),
  ];
  return {
    type: DOUBLE,
    sql: (reference) =>
      `coalesce(try_cast(${reference} AS DOUBLE), cast(try_cast(${reference} AS TIMESTAMP) AS DOUBLE))`,
    convert: (text) => number(text) ?? seconds(time(text)),
    expected: 'Unix seconds or an ISO date-time',
  };
}

function tagTexts(element: DataType): Reading | undefined {
  const at =
    element.kind === 'struct'
      ? element.fields.findIndex(({ name, type }) => name === 'text' && type.kind === 'string')
      : -1;
  if (at < 0) return undefined;
  return {
    type: arrayOf(STRING),
    sql: (reference) => `${reference}.text`,
    member: at,
  };
}

/** Undefined where a column of this type cannot fill the role. */
export function readingOf(role: Role, type: DataType): Reading | undefined {
  const isText = type.kind === 'string';
  const isPlainNumber = isIntegral(type) || isFloating(type);
  switch (role.kind) {
    case 'key':
      return isNested(type) || type.kind === 'binary' ? undefined : asItIs(type);
    case 'code':
      return isText || isNumeric(type) ? asItIs(type) : undefined;
    case 'text':
      return isText ? asItIs(type) : undefined;
    case 'money':
      return isText || isNumeric(type) ? asNumber(type, MONEY) : undefined;
    case 'number':
      if (isText) return numberFromText(role);
      return isPlainNumber ? asItIs(type) : type.kind === 'decimal' ? asNumber(type, DOUBLE) : undefined;
    case 'time':
      if (isText) return timeFromText();
      if (type.kind === 'decimal') return asNumber(type, DOUBLE);
      return isPlainNumber || ['timestamp', 'timestamp_ntz', 'date'].includes(type.kind) ? asItIs(type) : undefined;
    case 'tags':
      if (type.kind !== 'array') return undefined;
      return type.element.kind === 'string' ? asItIs(type) : tagTexts(type.element);
  }
}
