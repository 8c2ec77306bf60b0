// Type inference for text cells: each cell rules out types, in any order, and a column gets the first that is left.
import { MAX_PRECISION } from '../../schema/types';
import { type DecimalMark, plainNumber } from './numbers';
import { type DateOrder, parseTime } from './times';

/** What some cells have in common. */
export interface Evidence {
  /** Bits: the types that all of them fit, for each decimal mark and date order, and the three flags below. */
  readonly fits: number;
  /** Of the longest whole number past a long. */
  readonly digits: number;
}

export const Fits = { integer: 1, long: 2, decimal: 4, double: 8, date: 1, timestamp: 2 } as const;
export const MARK_SHIFT: Record<DecimalMark, number> = { '.': 0, ',': 4 };
export const ORDER_SHIFT: Record<DateOrder, number> = { dmy: 8, mdy: 10 };
export const NUMBER_BITS = 15;
export const TIME_BITS = 3;
export const FITS_BOOLEAN = 1 << 12;
export const SAME_WITH_EITHER_MARK = 1 << 13;
export const SAME_IN_EITHER_ORDER = 1 << 14;
export const NO_VALUE = 1 << 15;

const TYPE_BITS = SAME_WITH_EITHER_MARK - 1;

export const NO_EVIDENCE: Evidence = { fits: 2 * NO_VALUE - 1, digits: 0 };
export const TEXT: Evidence = { fits: 0, digits: 0 };

export function merged(a: Evidence, b: Evidence): Evidence {
  return { fits: a.fits & b.fits, digits: Math.max(a.digits, b.digits) };
}

export function isText({ fits }: Evidence): boolean {
  return (fits & TYPE_BITS) === 0;
}

export function isEmpty({ fits }: Evidence): boolean {
  return (fits & NO_VALUE) !== 0;
}

/** Spaces around a number, a boolean or a time mean nothing. */
export function trimSpaces(text: string): string {
  let [start, end] = [0, text.length];
  while (text[start] === ' ') start++;
  while (end > start && text[end - 1] === ' ') end--;
  return text.slice(start, end);
}

function numberFits(plain: string | undefined): number {
  if (plain === undefined) return 0;
  if (!/^-?\d+$/.test(plain) || plain.replace('-', '').length > MAX_PRECISION) return Fits.double;
  const value = BigInt(plain);
  const narrow =
    (BigInt.asIntN(32, value) === value ? Fits.integer : 0) | (BigInt.asIntN(64, value) === value ? Fits.long : 0);
  return narrow | Fits.decimal | Fits.double;
}

export function evidenceOf(cell: string): Evidence {
  const text = trimSpaces(cell);
  if (text === '') return NO_EVIDENCE;
  if (/^(?:true|false)$/i.test(text)) return { fits: FITS_BOOLEAN, digits: 0 };

  const [point, comma] = [plainNumber(text, '.'), plainNumber(text, ',')];
  if (point !== undefined || comma !== undefined) {
    const [byPoint, byComma] = [numberFits(point), numberFits(comma)];
    const fits = byPoint | (byComma << MARK_SHIFT[',']) | (point === comma ? SAME_WITH_EITHER_MARK : 0);
    const isWide = ((byPoint | byComma) & (Fits.long | Fits.decimal)) === Fits.decimal;
    return { fits, digits: isWide ? text.replace(/\D/g, '').length : 0 };
  }

  const [dayFirst, monthFirst] = [parseTime(text, 'dmy'), parseTime(text, 'mdy')];
  const time = dayFirst ?? monthFirst;
  if (!time) return TEXT;
  const kinds = time.micros === undefined ? Fits.date | Fits.timestamp : Fits.timestamp;
  const orders = (dayFirst ? kinds << ORDER_SHIFT.dmy : 0) | (monthFirst ? kinds << ORDER_SHIFT.mdy : 0);
  return { fits: orders | (dayFirst?.days === monthFirst?.days ? SAME_IN_EITHER_ORDER : 0), digits: 0 };
}
