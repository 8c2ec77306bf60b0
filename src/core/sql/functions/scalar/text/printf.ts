import { queryError, unsupported } from '../../../../errors';
import { type DataType, isFloating, isIntegral } from '../../../../schema/types';
import { decimalText, scientificDecimalText } from '../../../../values/number-text';
import { castText } from '../../../../values/text';
import { zeroPadded } from '../../../../values/time-text';
import type { Value } from '../../../../values/value';
import { divideHalfEven, powerOfTen, rescale } from '../../../types/decimal';
import { absolute, bitWidth } from '../../../types/integers';
import { digitCount, type ExactNumber, exactOfDouble, parseExact } from '../../../types/parse-number';

const SPECIFIER = /%(?:(\d+)\$)?([-#+ 0,(<]*)(\d*)(?:\.(\d+))?([^]?)/g;

interface Specifier {
  readonly flags: string;
  readonly width: number;
  readonly precision?: number;
  readonly conversion: string;
}

/** Java's `String.format`, for texts, numbers and booleans. */
export function printf(format: string, values: readonly Value[], types: readonly DataType[]): string {
  let next = 0;
  return format.replace(
    SPECIFIER,
    (whole, index: string | undefined, flags: string, width: string, precision: string | undefined, letter: string) => {
      if (whole === '%%' || whole === '%n') return whole === '%%' ? '%' : '\n';
      if (index === '0') throw queryError('INVALID_PARAMETER_VALUE', 'The arguments of a format count from 1.');
      const at = index ? Number(index) - 1 : next++;
      const specifier = {
        flags,
        width: Number(width),
        precision: precision ? Number(precision) : undefined,
        conversion: letter.toLowerCase(),
      };
      const isWellFormed =
        !/[#<]|-.*0|0.*-|(.).*\1/.test(flags) && (width !== '' || !/[-0]/.test(flags)) && /[sSbBdxXofeE]/.test(letter);
      const text = isWellFormed && at < values.length ? formatted(specifier, values[at]!, types[at]!) : undefined;
      if (text === undefined) throw unsupported(`The format ${whole} with this argument`);
      const cased = letter === specifier.conversion ? text : text.toUpperCase();
      return flags.includes('-') ? cased.padEnd(specifier.width) : cased.padStart(specifier.width);
    },
  );
}

function formatted(specifier: Specifier, value: Value, type: DataType): string | undefined {
  const { flags, precision, conversion } = specifier;
  if (conversion === 's' || conversion === 'b' || value === null) {
    const text = conversion === 'b' ? String(value !== null && value !== false) : plainText(value, type);
    return value !== null && /[^-]/.test(flags) ? undefined : text?.slice(0, precision);
  }
  if (conversion === 'f' || conversion === 'e') {
    if (!isFloating(type)) return undefined;
    if (Number.isNaN(value)) return 'NaN';
    if (!Number.isFinite(value)) return withSign({ ...specifier, width: 0 }, (value as number) < 0, 'Infinity');
    const exact = exactOfDouble(Math.abs(value as number));
    const places = precision ?? 6;
    const digits =
      conversion === 'e'
        ? scientific(exact, places)
        : decimalText(rescale(exact.unscaled, exact.scale, places), places);
    return withSign(specifier, (value as number) < 0 || Object.is(value, -0), digits);
  }
  if (!isIntegral(type) || precision !== undefined) return undefined;
  const whole = BigInt(value as number | bigint);
  if (conversion === 'd') return withSign(specifier, whole < 0n, String(absolute(whole)));
  if (/[^-0]/.test(flags)) return undefined;
  return withSign(specifier, false, BigInt.asUintN(bitWidth(type), whole).toString(conversion === 'x' ? 16 : 8));
}

/** Spark hands the formatter its inner values, so a date is a count of days. */
function plainText(value: Value, type: DataType): string | undefined {
  if (value === null) return 'null';
  if (type.kind === 'decimal') return scientificDecimalText(value as bigint, type.scale);
  if (typeof value === 'object') return undefined;
  return isFloating(type) ? castText(value, type) : String(value);
}

function scientific({ unscaled, scale }: ExactNumber, places: number): string {
  const count = digitCount(unscaled);
  const rounded = String(rescale(unscaled, count - 1, places));
  const exponent = unscaled === 0n ? 0 : count - 1 - scale + (rounded.length - places - 1);
  return `${decimalText(BigInt(rounded.slice(0, places + 1)), places)}e${exponent < 0 ? '-' : '+'}${zeroPadded(Math.abs(exponent), 2)}`;
}

function withSign({ flags, width }: Specifier, isNegative: boolean, digits: string): string {
  const [before, after] = !isNegative
    ? [/[+ ]/.exec(flags)?.[0] ?? '', '']
    : flags.includes('(')
      ? ['(', ')']
      : ['-', ''];
  const body = flags.includes(',') ? grouped(digits, 3) : digits;
  return before + (flags.includes('0') ? body.padStart(width - before.length - after.length, '0') : body) + after;
}

function grouped(digits: string, size: number): string {
  return digits.replace(/^\d+/, (whole) => whole.replace(new RegExp(`\\B(?=(?:\\d{${size}})+$)`, 'g'), ','));
}

/** Java's `DecimalFormat`, for patterns such as `#,##0.0#`. */
export function formatNumber(value: number | bigint, type: DataType, pattern: string): string {
  const match = /^([^#0,.;'%‰¤E-]*)(#[#,]*|)(0[0,]*|)(?<=[#0])(?:\.(?=[0#])(0*)(#*))?([^#0,.;'%‰¤E-]*)$/.exec(pattern);
  if (!match) throw unsupported(`The number pattern '${pattern}'`);
  const [, prefix, optional = '', required = '', fixed = '', more = '', suffix] = match;
  if (Number.isNaN(value)) return 'NaN';
  const sign = value < 0 || Object.is(value, -0) ? '-' : '';
  if (!Number.isFinite(Number(value))) return `${sign}${prefix}∞${suffix}`;
  const places = fixed.length + more.length;
  const [whole = '', fraction = ''] = decimalText(absolute(roundedHalfEven(value, type, places)), places).split('.');
  const shownFraction = fraction.replace(/0+$/, '').padEnd(fixed.length, '0');
  const isOptionalZero = required === '' && fixed !== '';
  const padded = (whole === '0' && isOptionalZero ? '' : whole).padStart(required.replaceAll(',', '').length, '0');
  const groups = (optional + required).split(',');
  const body = groups.length > 1 ? grouped(padded, groups.at(-1)!.length) : padded;
  return `${sign}${prefix}${body}${shownFraction && '.'}${shownFraction}${suffix}`;
}

function roundedHalfEven(value: number | bigint, type: DataType, places: number): bigint {
  let exact = isFloating(type)
    ? exactOfDouble(value as number)
    : { unscaled: BigInt(value), scale: type.kind === 'decimal' ? type.scale : 0 };
  if (exact.scale <= places) return rescale(exact.unscaled, exact.scale, places);
  // What prints as a half is seldom one, so the double's full expansion decides.
  if (isFloating(type)) exact = parseExact((value as number).toFixed(100))!;
  return divideHalfEven(exact.unscaled, powerOfTen(Math.max(exact.scale - places, 0)));
}
