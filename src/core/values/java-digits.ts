// Java 17 does not always print a number with the fewest digits that identify it, as JavaScript does:
// 2E23 is 1.9999999999999998E23 there, and the float 1709168512 is 1.70916851E9.

/** `digits` stands for d.ddd, times ten to the `exponent`. */
export interface Digits {
  readonly digits: string;
  readonly exponent: number;
}

export interface BinaryFormat {
  readonly bits: number;
  /** Of the smallest step between two numbers. */
  readonly leastExponent: number;
}

export const DOUBLE_FORMAT: BinaryFormat = { bits: 53, leastExponent: -1074 };
export const FLOAT_FORMAT: BinaryFormat = { bits: 24, leastExponent: -149 };

function floorLog2(size: number): number {
  const estimate = Math.floor(Math.log2(size));
  return 2 ** estimate > size ? estimate - 1 : estimate;
}

export function isPowerOfTwo(size: number): boolean {
  return 2 ** floorLog2(size) === size;
}

function digitsOf(whole: bigint, exponentOfLast: number): Digits {
  const text = String(whole);
  return { digits: text.replace(/0+$/, ''), exponent: text.length - 1 + exponentOfLast };
}

/** A whole number keeps all its digits but those worth less than a quarter of a step. */
function wholeDigits(size: number, stepExponent: number): Digits {
  const dropped = String(2 ** Math.max(stepExponent - 2, 0)).length - 1;
  const unit = 10n ** BigInt(dropped);
  return digitsOf((BigInt(size) + unit / 2n) / unit, dropped);
}

/** Java's first guess, which is one too high just below a power of ten. */
function guessedExponent(size: number): number {
  const twos = floorLog2(size);
  return Math.floor((size / 2 ** twos - 1.5) * 0.289529654 + 0.176091259 + twos * Math.log10(2));
}

/** Whether the next number up is within the margin. Where the sum is done in a machine word, it may overflow. */
function reaches(rest: bigint, margin: bigint, unit: bigint): boolean {
  const width = [32, 64].find((bits) => unit < 2n ** BigInt(bits - 1));
  if (!width) return rest + margin >= unit;
  return BigInt.asIntN(width, margin) !== margin || BigInt.asIntN(width, rest + margin) > unit;
}

/** The digits that Java 17 prints for a positive, finite number. */
export function javaDigits(size: number, { bits, leastExponent }: BinaryFormat): Digits {
  const stepExponent = Math.max(floorLog2(size) + 1 - bits, leastExponent);
  if (Number.isInteger(size) && size < 2 ** 63) return wholeDigits(size, stepExponent);
  // The number is rest / unit, and any text less than margin / unit away from it will do.
  let exponent = guessedExponent(size);
  const marginExponent = stepExponent - (isPowerOfTwo(size) ? 2 : 1);
  const scaled = (sign: number): bigint =>
    5n ** BigInt(Math.max(-sign * exponent, 0)) * 2n ** BigInt(Math.max(sign * (marginExponent - exponent), 0));
  const unit = scaled(-1) * 10n;
  let margin = scaled(1) * 10n;
  let rest = (BigInt(size / 2 ** stepExponent) * margin) << BigInt(stepExponent - marginExponent);
  for (let whole = 0n, isFirst = true; ; isFirst = false, exponent--, rest *= 10n, margin *= 10n) {
    whole = whole * 10n + rest / unit;
    rest %= unit;
    const [mayStop, mayRoundUp] = [rest < margin, reaches(rest, margin, unit)];
    const needsSecondDigit = isFirst && (exponent < -3 || exponent >= 8);
    if (needsSecondDigit || !(mayStop || mayRoundUp)) continue;
    const isNearerAbove = 2n * rest > unit || (2n * rest === unit && whole % 2n === 1n);
    return digitsOf(mayRoundUp && (!mayStop || isNearerAbove) ? whole + 1n : whole, exponent);
  }
}
