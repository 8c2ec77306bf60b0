import { queryError } from '../../errors';
import { type DataType, type DecimalType, MAX_PRECISION } from '../../schema/types';
import { doubleText } from '../../values/number-text';
import { checkedDecimal, rescale } from './decimal';
import { bitWidth, narrowed } from './integers';

function isBlank(code: number): boolean {
  return code <= 0x20 || code === 0x7f;
}

/** Drops the spaces and control characters at both ends, as a cast does. */
export function trimControls(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && isBlank(text.charCodeAt(start))) start++;
  while (start < end && isBlank(text.charCodeAt(end - 1))) end--;
  return text.slice(start, end);
}

export function parseInteger(text: string, type: DataType): number | bigint | undefined {
  const trimmed = trimControls(text);
  if (!/^[+-]?\d+$/.test(trimmed)) return undefined;
  if (trimmed.length > 9 || bitWidth(type) < 32) return narrowed(BigInt(trimmed), type);
  const value = Number(trimmed) | 0;
  return type.kind === 'long' ? BigInt(value) : value;
}

export function parseBoolean(text: string): boolean | undefined {
  const word = trimControls(text);
  if (/^(?:t|true|y|yes|1)$/i.test(word)) return true;
  return /^(?:f|false|n|no|0)$/i.test(word) ? false : undefined;
}

/** What the JVM reads as a double, and Spark's words for infinity and NaN. */
export function parseDouble(text: string): number | undefined {
  const trimmed = trimControls(text);
  if (/^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?[df]?$/i.test(trimmed)) return parseFloat(trimmed);
  const sign = trimmed.startsWith('-') ? -1 : 1;
  if (/^[+-]?inf(?:inity)?$/i.test(trimmed)) return sign * Infinity;
  if (/^nan$/i.test(trimmed) || /^[+-]NaN$/.test(trimmed)) return NaN;
  const hex = /^[+-]?0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?p([+-]?\d+)[df]?$/i.exec(trimmed);
  if (!hex) return undefined;
  const fraction = hex[2] ?? '';
  return sign * Number(`0x${hex[1]}${fraction}`) * 2 ** (Number(hex[3]) - 4 * fraction.length);
}

/** `unscaled` times ten to the power of minus `scale`, which may be negative. */
export interface ExactNumber {
  readonly unscaled: bigint;
  readonly scale: number;
}

export function parseExact(text: string): ExactNumber | undefined {
  const match = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,9}))?$/i.exec(trimControls(text));
  if (!match) return undefined;
  const fraction = match[3] ?? '';
  return { unscaled: BigInt(match[1]! + match[2]! + fraction), scale: fraction.length - Number(match[4] ?? 0) };
}

/** The digits that a finite double prints with. */
export function exactOfDouble(value: number): ExactNumber {
  return parseExact(doubleText(value))!;
}

/** Rounding to a double first would be wrong where that lands halfway between two floats. */
export function parseFloat32(text: string): number | undefined {
  const double = parseDouble(text);
  if (!double) return double;
  const float = Math.fround(double);
  const opposite = 2 * double - float;
  const exact = opposite !== float && Math.fround(opposite) === opposite && Number.isFinite(float) && parseExact(text);
  if (!exact) return float;
  const halfway = parseExact(double.toExponential(100))!;
  const scale = Math.max(exact.scale, halfway.scale);
  const excess = rescale(exact.unscaled, exact.scale, scale) - rescale(halfway.unscaled, halfway.scale, scale);
  return excess === 0n ? float : (excess > 0n ? Math.max : Math.min)(float, opposite);
}

export function digitCount(value: bigint): number {
  return String(value < 0n ? -value : value).length;
}

export function exactToDecimal({ unscaled, scale }: ExactNumber, type: DecimalType): bigint {
  return scale - type.scale > digitCount(unscaled) ? 0n : checkedDecimal(rescale(unscaled, scale, type.scale), type);
}

export function parseDecimal(text: string, type: DecimalType): bigint | undefined {
  const exact = parseExact(text);
  if (exact?.unscaled === 0n) return 0n;
  if (exact && digitCount(exact.unscaled) - exact.scale > MAX_PRECISION) {
    throw queryError('NUMERIC_OUT_OF_SUPPORTED_RANGE', `${text} has more than the 38 digits that a decimal holds.`);
  }
  return exact && exactToDecimal(exact, type);
}
