import { type FiresteelError, queryError } from '../../errors';
import { sameType, sqlName } from '../../schema/type-names';
import {
  arrayOf,
  containsType,
  type DataType,
  DATE,
  DOUBLE,
  type Field,
  field,
  INTEGER,
  isFloating,
  isIntegral,
  isNested,
  isNumeric,
  LONG,
  mapOf,
  structOf,
  TIMESTAMP,
  TIMESTAMP_NTZ,
  VOID,
} from '../../schema/types';
import { DAY_TIME_UNITS } from '../../values/time-text';
import type { Expression } from '../expressions/expression';
import { castTo } from './cast';
import {
  canAssign,
  castAddsNull,
  isAnsiInterval,
  isAtomic,
  isDatetime,
  isTimestamp,
  NUMERIC_ORDER,
} from './cast-rules';
import { decimalFor, holdsDecimal, widerDecimal } from './decimal';
import type { IntervalType } from './parse-interval';

type Combine = (a: DataType, b: DataType) => DataType | undefined;

export function typeMismatch(message: string): FiresteelError {
  return queryError('DATATYPE_MISMATCH', message);
}

/** The type that holds both without loss, and without reading text. */
export function tightestType(a: DataType, b: DataType): DataType | undefined {
  if (a.kind === 'void') return b;
  if (b.kind === 'void') return a;
  if (isNested(a)) return combineNested(a, b, tightestType);
  if (sameType(a, b)) return a;
  if (a.kind === 'decimal') return isIntegral(b) && holdsDecimal(a, decimalFor(b)) ? a : undefined;
  if (b.kind === 'decimal') return tightestType(b, a);
  if (isNumeric(a) && isNumeric(b)) {
    if (isFloating(a) || isFloating(b)) return DOUBLE;
    return NUMERIC_ORDER.indexOf(a.kind) > NUMERIC_ORDER.indexOf(b.kind) ? a : b;
  }
  if (isDatetime(a) && isDatetime(b))
    return [TIMESTAMP, TIMESTAMP_NTZ, DATE].find(({ kind }) => kind === a.kind || kind === b.kind);
  return isAnsiInterval(a) && isAnsiInterval(b) && a.kind === b.kind ? widerInterval(a, b) : undefined;
}

function widerInterval(a: IntervalType, b: IntervalType): DataType {
  const used: readonly string[] = [a.start, a.end, b.start, b.end];
  const units = ['year', 'month', ...DAY_TIME_UNITS].filter((unit) => used.includes(unit));
  return { kind: a.kind, start: units[0], end: units.at(-1) } as IntervalType;
}

/** The type that a text is read as when it meets a value of the other type. */
export function textMeetingType(a: DataType, b: DataType): DataType | undefined {
  if (a.kind !== 'string') return b.kind === 'string' ? textMeetingType(b, a) : undefined;
  if (isNumeric(b)) return isIntegral(b) ? LONG : DOUBLE;
  if (b.kind === 'void') return a;
  return isAtomic(b) && !isAnsiInterval(b) ? b : undefined;
}

/** The type of two branches of a `UNION`, a `CASE` or `coalesce`. */
export function widerType(a: DataType, b: DataType): DataType | undefined {
  return widerTypeOfNumbers(a, b) ?? textMeetingType(a, b) ?? combineNested(a, b, widerType);
}

/** As `widerType`, but a text meets nothing else. */
export function widerTypeOfNumbers(a: DataType, b: DataType): DataType | undefined {
  const tightest = tightestType(a, b);
  if (tightest || !isNumeric(a) || !isNumeric(b)) return tightest ?? combineNested(a, b, widerTypeOfNumbers);
  return isFloating(a) || isFloating(b) ? DOUBLE : widerDecimal(decimalFor(a), decimalFor(b));
}

function combineNested(a: DataType, b: DataType, combine: Combine): DataType | undefined {
  const part = (x: DataType, y: DataType, nullable: boolean, name = ''): Field | undefined => {
    const type = combine(x, y);
    return type && field(name, type, nullable || castAddsNull(x, type) || castAddsNull(y, type));
  };
  if (a.kind === 'array' && b.kind === 'array') {
    const element = part(a.element, b.element, a.containsNull || b.containsNull);
    return element && arrayOf(element.type, element.nullable);
  }
  if (a.kind === 'map' && b.kind === 'map') {
    const key = part(a.key, b.key, false);
    const value = part(a.value, b.value, a.valueContainsNull || b.valueContainsNull);
    return key && value && !key.nullable ? mapOf(key.type, value.type, value.nullable) : undefined;
  }
  if (a.kind !== 'struct' || b.kind !== 'struct' || a.fields.length !== b.fields.length) return undefined;
  const fields = a.fields.map(({ name, type, nullable }, at) => {
    const other = b.fields[at]!;
    const isSameName = name.toLowerCase() === other.name.toLowerCase();
    return isSameName ? part(type, other.type, nullable || other.nullable, name) : undefined;
  });
  return fields.every((member) => member !== undefined) ? structOf(fields) : undefined;
}

/** `what` is the subject of the error: `The branches of CASE`, `coalesce`. */
export function commonType(types: readonly DataType[], what: string, combine: Combine = widerType): DataType {
  return types.reduce((a, b) => {
    const type = combine(a, b);
    if (!type) throw typeMismatch(`${what}: ${sqlName(a)} and ${sqlName(b)} have no common type.`);
    return type;
  }, VOID);
}

/** Casts all the expressions to the type that they have in common. */
export function unify(expressions: readonly Expression[], what: string, combine: Combine = widerType): Expression[] {
  const type = commonType(
    expressions.map((expression) => expression.type),
    what,
    combine,
  );
  return expressions.map((expression) => castTo(expression, type));
}

type Family = 'any' | 'numeric' | 'integral' | 'decimal' | 'timestamps' | 'array' | 'map' | 'year_month' | 'day_time';

/** What a parameter takes: a type, a family of types, or the first of several that fits. */
export type Expected = DataType | Family | readonly (DataType | Family)[];

export function accepts(expected: Expected, type: DataType): boolean {
  if (expected === 'any') return true;
  if (expected === 'numeric') return isNumeric(type);
  if (expected === 'integral') return isIntegral(type);
  if (expected === 'timestamps') return isTimestamp(type);
  if (typeof expected === 'string') return type.kind === expected;
  return 'kind' in expected ? sameType(expected, type) : expected.some((choice) => accepts(choice, type));
}

function implicitType(from: DataType, expected: Expected): DataType | undefined {
  if (accepts(expected, from)) return from;
  const isLoose = from.kind === 'void' || from.kind === 'string';
  if (typeof expected === 'object') {
    if (!('kind' in expected)) return expected.map((choice) => implicitType(from, choice)).find(Boolean);
    return canAssign(from, expected) || (isLoose && isAtomic(expected)) ? expected : undefined;
  }
  if (expected === 'numeric') return isLoose ? DOUBLE : undefined;
  if (expected === 'decimal') return isLoose || isNumeric(from) ? decimalFor(from) : undefined;
  if (expected === 'timestamps') return isLoose || from.kind === 'date' ? TIMESTAMP : undefined;
  if (from.kind !== 'void') return undefined;
  if (expected === 'array') return arrayOf(VOID);
  return expected === 'map' ? mapOf(VOID, VOID) : expected === 'integral' ? INTEGER : undefined;
}

function describe(expected: Expected): string {
  if (expected === 'timestamps') return 'a timestamp';
  if (typeof expected === 'string')
    return `${/^[aei]/.test(expected) ? 'an' : 'a'} ${expected.replace('_', '-')} value`;
  return 'kind' in expected ? sqlName(expected) : expected.map(describe).join(' or ');
}

export function wrongArgument({ text, type }: Expression, needed: string, functionName: string): FiresteelError {
  return typeMismatch(`${functionName} needs ${needed}, but ${text} is ${sqlName(type)}.`);
}

/** Casts an argument to what its parameter takes, if Spark would. */
export function coerceTo(expression: Expression, expected: Expected, functionName: string): Expression {
  const type = implicitType(expression.type, expected);
  if (!type) throw wrongArgument(expression, describe(expected), functionName);
  return type === expression.type ? expression : castTo(expression, type);
}

/** For a parameter that casts nothing but a bare `NULL`. */
export function requireType(expression: Expression, expected: Expected, functionName: string): Expression {
  if (expression.type.kind === 'void' || accepts(expected, expression.type)) {
    return coerceTo(expression, expected, functionName);
  }
  throw wrongArgument(expression, describe(expected), functionName);
}

export function coerceToNumeric(expression: Expression, functionName: string): Expression {
  return coerceTo(expression, 'numeric', functionName);
}

export function isOrderable(type: DataType): boolean {
  return !containsType(type, ({ kind }) => kind === 'map' || kind === 'interval');
}

export function requireOrderable<E extends Expression>(expression: E, functionName: string): E {
  if (!isOrderable(expression.type)) throw wrongArgument(expression, 'values that have an order', functionName);
  return expression;
}
