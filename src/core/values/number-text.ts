import { type BinaryFormat, DOUBLE_FORMAT, FLOAT_FORMAT, isPowerOfTwo, javaDigits } from './java-digits';

function numberText(value: number, format: BinaryFormat): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  const { digits, exponent } = javaDigits(Math.abs(value), format);
  const sign = value < 0 ? '-' : '';
  if (exponent < -3 || exponent >= 7) return `${sign}${digits[0]}.${digits.slice(1) || '0'}E${exponent}`;
  const scale = Math.max(digits.length - 1 - exponent, 1);
  return sign + decimalText(BigInt(digits.padEnd(exponent + 1 + scale, '0')), scale);
}

/** A double as Java 17 prints it: `0.0`, `1.0E7`. */
export function doubleText(value: number): string {
  const size = Math.abs(value);
  if (size >= 1e-3 && size < 1e7) return Number.isInteger(value) ? `${value}.0` : String(value);
  const isShortest = size > 1e-300 && size < 2 ** 53 && !isPowerOfTwo(size);
  return isShortest
    ? value
        .toExponential()
        .replace(/^(-?\d)e/, '$1.0e')
        .replace(/e\+?/, 'E')
    : numberText(value, DOUBLE_FORMAT);
}

export function floatText(value: number): string {
  return numberText(value, FLOAT_FORMAT);
}

export function decimalText(unscaled: bigint, scale: number): string {
  if (scale === 0) return String(unscaled);
  const digits = String(unscaled < 0n ? -unscaled : unscaled).padStart(scale + 1, '0');
  return `${unscaled < 0n ? '-' : ''}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}

/** As the JVM's `BigDecimal` prints itself, with an exponent below a millionth: `1.5E-7`. */
export function scientificDecimalText(unscaled: bigint, scale: number): string {
  const digits = String(unscaled < 0n ? -unscaled : unscaled);
  const exponent = digits.length - 1 - scale;
  return exponent >= -6 ? decimalText(unscaled, scale) : `${decimalText(unscaled, digits.length - 1)}E${exponent}`;
}
