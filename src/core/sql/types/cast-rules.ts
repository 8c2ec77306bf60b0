import { sameType } from '../../schema/type-names';
import { type DataType, isFloating, isIntegral, isNested, isNumeric } from '../../schema/types';
import { decimalFor, holdsDecimal, wholeDigits } from './decimal';
import type { IntervalType } from './parse-interval';

export function isTimestamp({ kind }: DataType): boolean {
  return kind === 'timestamp' || kind === 'timestamp_ntz';
}

export function isDatetime(type: DataType): boolean {
  return type.kind === 'date' || isTimestamp(type);
}

export function isAnsiInterval(type: DataType): type is IntervalType {
  return type.kind === 'year_month' || type.kind === 'day_time';
}

export function isAtomic(type: DataType): boolean {
  return !isNested(type) && type.kind !== 'void' && type.kind !== 'interval';
}

function isExactNumeric(type: DataType): boolean {
  return isIntegral(type) || type.kind === 'decimal';
}

/** Whether two nested types have one shape, and each pair of types within them passes `test`. */
export function partsMatch(a: DataType, b: DataType, test: (a: DataType, b: DataType) => boolean): boolean {
  if (a.kind === 'array' && b.kind === 'array') return test(a.element, b.element);
  if (a.kind === 'map' && b.kind === 'map') return test(a.key, b.key) && test(a.value, b.value);
  if (a.kind !== 'struct' || b.kind !== 'struct' || a.fields.length !== b.fields.length) return false;
  return a.fields.every((member, at) => test(member.type, b.fields[at]!.type));
}

/** Whether two types differ at most in the names of their structs' fields. */
export function sameShape(a: DataType, b: DataType): boolean {
  return isNested(a) ? partsMatch(a, b, sameShape) : sameType(a, b);
}

function forbidsNulls(from: DataType, to: DataType): boolean {
  if (from.kind !== 'struct' || to.kind !== 'struct') return false;
  return from.fields.some((member, at) => member.nullable && !to.fields[at]!.nullable);
}

/** Whether `CAST` takes the pair. */
export function canCast(from: DataType, to: DataType): boolean {
  if (from.kind === 'void' || to.kind === 'string') return true;
  if (isNested(from) || isNested(to)) return partsMatch(from, to, canCast) && !forbidsNulls(from, to);
  if (from.kind === to.kind) return true;
  if (from.kind === 'string') return to.kind !== 'void';
  if (isAnsiInterval(from)) return isExactNumeric(to);
  if (isAnsiInterval(to)) return isExactNumeric(from);
  if (isNumeric(from)) return isNumeric(to) || to.kind === 'boolean' || to.kind === 'timestamp';
  if (isNumeric(to)) return from.kind === 'boolean' || from.kind === 'timestamp';
  return isDatetime(from) && isDatetime(to);
}

/** Whether a function that takes `to` takes `from` as well. */
export function canAssign(from: DataType, to: DataType): boolean {
  if (from.kind === 'void' || sameType(from, to)) return true;
  if (isNested(from)) return partsMatch(from, to, canAssign);
  return to.kind === 'string' || (isNumeric(from) && isNumeric(to)) || (isDatetime(from) && isDatetime(to));
}

export const NUMERIC_ORDER: readonly DataType['kind'][] = ['byte', 'short', 'integer', 'long', 'float', 'double'];

/** Whether Spark holds that the cast never fails. */
export function canUpCast(from: DataType, to: DataType): boolean {
  if (from.kind === 'void' || sameType(from, to)) return true;
  if (isNested(from)) return partsMatch(from, to, canUpCast);
  if (to.kind === 'decimal') return isExactNumeric(from) && holdsDecimal(to, decimalFor(from));
  if (from.kind === 'decimal' && isIntegral(to)) return from.scale === 0 && from.precision < decimalFor(to).precision;
  if (to.kind === 'string' || from.kind === to.kind || (isDatetime(from) && isTimestamp(to))) return true;
  if ([from.kind, to.kind].sort().join() === 'long,timestamp') return true;
  return NUMERIC_ORDER.includes(from.kind) && NUMERIC_ORDER.indexOf(from.kind) < NUMERIC_ORDER.indexOf(to.kind);
}

/** Whether Spark declares a cast nullable even of a value that is not. In ANSI mode most such casts fail instead. */
export function castAddsNull(from: DataType, to: DataType): boolean {
  if (from.kind === 'void' || to.kind === 'string' || sameType(from, to)) return false;
  if (from.kind === 'string') return to.kind !== 'binary';
  if (from.kind === 'timestamp' && isIntegral(to)) return to.kind !== 'long';
  if (to.kind === 'date') return from.kind !== 'timestamp';
  if (from.kind === 'date') return to.kind !== 'timestamp';
  if (to.kind === 'decimal') {
    if (!isExactNumeric(from) && from.kind !== 'boolean') return true;
    return !holdsDecimal(to, decimalFor(from)) && wholeDigits(to) <= wholeDigits(decimalFor(from));
  }
  if (to.kind === 'timestamp') return isFloating(from);
  return isIntegral(to) && (isFloating(from) || from.kind === 'decimal');
}
