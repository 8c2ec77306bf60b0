// From a column's evidence to its type, where `1.234` and `01/02/2024` may need the other columns' help.
import { BOOLEAN, type DataType, DATE, decimalOf, DOUBLE, INTEGER, LONG, STRING, TIMESTAMP } from '../../schema/types';
import { MICROS_PER_DAY } from '../../values/calendar';
import type { Value } from '../../values/value';
import type { ReadOptions } from '../dataset';
import {
  type Evidence,
  Fits,
  FITS_BOOLEAN,
  isEmpty,
  MARK_SHIFT,
  NO_EVIDENCE,
  NUMBER_BITS,
  ORDER_SHIFT,
  SAME_IN_EITHER_ORDER,
  SAME_WITH_EITHER_MARK,
  TIME_BITS,
  trimSpaces,
} from './evidence';
import { type DecimalMark, plainNumber } from './numbers';
import { type DateOrder, parseTime } from './times';

/** How a column's cells become values. A mark or an order is given only where it makes a difference. */
export interface CellReading {
  readonly type: DataType;
  readonly decimalMark?: DecimalMark;
  readonly dateOrder?: DateOrder;
}

export interface Verdict {
  readonly reading: CellReading;
  /** The option that would settle what the data leaves open. */
  readonly doubt?: 'decimalMark' | 'dateOrder';
}

/** What the columns of a table prove together. */
export interface Conventions {
  readonly delimiter?: string;
  readonly decimalMark?: DecimalMark;
  readonly dateOrder?: DateOrder;
}

/** A long takes 20 digits as a decimal, in Spark. */
export const LONG_PRECISION = 20;
export const AS_TEXT: CellReading = { type: STRING };

const numberBits = ({ fits }: Evidence, mark: DecimalMark): number => (fits >> MARK_SHIFT[mark]) & NUMBER_BITS;
const timeBits = ({ fits }: Evidence, order: DateOrder): number => (fits >> ORDER_SHIFT[order]) & TIME_BITS;
const marksOf = (evidence: Evidence): DecimalMark[] => (['.', ','] as const).filter((it) => numberBits(evidence, it));
const ordersOf = (evidence: Evidence): DateOrder[] => (['dmy', 'mdy'] as const).filter((it) => timeBits(evidence, it));

/** What is known before any cell: the options rule out the other mark and the other order. */
export function evidenceOfOptions({ decimalMark, dateOrder }: ReadOptions): Evidence {
  const otherMark = decimalMark ? NUMBER_BITS << MARK_SHIFT[decimalMark === '.' ? ',' : '.'] : 0;
  const otherOrder = dateOrder ? TIME_BITS << ORDER_SHIFT[dateOrder === 'dmy' ? 'mdy' : 'dmy'] : 0;
  return { ...NO_EVIDENCE, fits: NO_EVIDENCE.fits & ~otherMark & ~otherOrder };
}

export function conventionsOf(columns: readonly Evidence[], delimiter?: string): Conventions {
  function proven<T>(choicesOf: (evidence: Evidence) => T[]): T | undefined {
    const found = new Set(columns.map(choicesOf).flatMap((choices) => (choices.length === 1 ? choices : [])));
    return found.size === 1 ? [...found][0] : undefined;
  }
  return { delimiter, decimalMark: proven(marksOf), dateOrder: proven(ordersOf) };
}

function numberType(evidence: Evidence, mark: DecimalMark): DataType {
  const bits = numberBits(evidence, mark);
  if (bits & Fits.long) return bits & Fits.integer ? INTEGER : LONG;
  return bits & Fits.decimal ? decimalOf(Math.max(LONG_PRECISION, evidence.digits), 0) : DOUBLE;
}

/** For `1.234` or `1,234` throughout. */
function doubtfulNumber(evidence: Evidence, { delimiter, decimalMark }: Conventions): Verdict {
  const written: DecimalMark = numberBits(evidence, '.') === Fits.double ? '.' : ',';
  const by = (mark: DecimalMark, isSure: boolean): Verdict => ({
    reading: { type: numberType(evidence, mark), decimalMark: mark },
    doubt: isSure ? undefined : 'decimalMark',
  });
  if (decimalMark === written || decimalMark === '.') return by(decimalMark, true);
  if (decimalMark) return by(delimiter === ',' ? '.' : ',', false);
  return delimiter === ';' ? by(written, false) : by('.', written === '.');
}

export function verdictOn(evidence: Evidence, conventions: Conventions): Verdict {
  if (isEmpty(evidence)) return { reading: AS_TEXT };
  if (evidence.fits & FITS_BOOLEAN) return { reading: { type: BOOLEAN } };
  const [mark, otherMark] = marksOf(evidence);
  if (mark) {
    const type = numberType(evidence, mark);
    if (evidence.fits & SAME_WITH_EITHER_MARK) return { reading: { type } };
    if (otherMark) return doubtfulNumber(evidence, conventions);
    // Between commas, `"1,2"` may as well be a list.
    const isOdd = mark === ',' && conventions.delimiter === ',';
    return { reading: { type, decimalMark: mark }, doubt: isOdd ? 'decimalMark' : undefined };
  }
  const [order, otherOrder] = ordersOf(evidence);
  if (!order) return { reading: AS_TEXT };
  const type = timeBits(evidence, order) & Fits.date ? DATE : TIMESTAMP;
  if (evidence.fits & SAME_IN_EITHER_ORDER) return { reading: { type } };
  const dateOrder = otherOrder ? conventions.dateOrder : order;
  return dateOrder ? { reading: { type, dateOrder } } : { reading: AS_TEXT, doubt: 'dateOrder' };
}

/** Null where the cell does not fit, in which case its evidence changes the reading. */
export function cellValue(cell: string, { type, decimalMark = '.', dateOrder = 'dmy' }: CellReading): Value {
  if (type.kind === 'string') return cell;
  const text = trimSpaces(cell);
  if (type.kind === 'boolean') return text === '' ? null : text.toLowerCase() === 'true';
  if (type.kind === 'date' || type.kind === 'timestamp') {
    const time = parseTime(text, dateOrder);
    if (!time) return null;
    return type.kind === 'date' ? time.days : (time.micros ?? BigInt(time.days) * MICROS_PER_DAY);
  }
  const plain = plainNumber(text, decimalMark);
  if (plain === undefined) return null;
  if (type.kind === 'double') return Number(plain);
  if (!/^-?\d+$/.test(plain)) return null;
  return type.kind === 'integer' ? Number(plain) | 0 : BigInt(plain);
}
