import { BOOLEAN, BYTE, DOUBLE, INTEGER, isNumeric, LONG, STRING } from '../../../../schema/types';
import { attempted, callText, respelled, strictCall } from '../../../expressions/build';
import type { Expression } from '../../../expressions/expression';
import { isAnsiInterval } from '../../../types/cast-rules';
import { coerceTo, requireType } from '../../../types/coerce';
import { bitWidth, doubleToLong, MAX_LONG, overflow } from '../../../types/integers';
import type { ScalarFunction } from '../../definition';
import { type Bind, coerceAll, declarer, invalidParameter, NULLABLE, strict } from '../declare';
import { binaryOperator, type BinaryOperator } from '../operators';
import { arithmetic, negation, signed } from '../operators/arithmetic';

const fn = declarer('math');

function operatorCall(operator: BinaryOperator): Bind {
  return ({ name }, a, b) => respelled(binaryOperator(operator, a, b), callText(name, [a, b]));
}

function tried(operator: '+' | '-' | '*' | '/' | '%'): Bind {
  return ({ name }, a, b) => {
    const text = callText(name, [a, b]);
    if (isNumeric(a.type) && isNumeric(b.type)) return respelled(arithmetic(operator, a, b, true), text);
    return attempted(binaryOperator(operator, a, b), text);
  };
}

function absoluteValue(value: Expression): Expression {
  const arg = isAnsiInterval(value.type) ? value : coerceTo(value, 'numeric', 'abs');
  const negate = negation(arg.type) as (x: number | bigint) => number | bigint;
  return strictCall({ name: 'abs', args: [arg], type: arg.type }, (x: number | bigint) =>
    x < 0 || Object.is(x, -0) ? negate(x) : x,
  );
}

function factorial(n: number): bigint | null {
  if (n < 0 || n > 20) return null;
  return n === 0 ? 1n : BigInt(n) * factorial(n - 1)!;
}

/** Reads digits up to the first that the base lacks, as 64 unsigned bits. */
function convertBase(text: string, from: number, to: number): string | null {
  const trimmed = text.replace(/^ +| +$/g, '');
  if ([from, Math.abs(to)].some((base) => base < 2 || base > 36) || trimmed === '') return null;
  const hasSign = trimmed.startsWith('-');
  let value = 0n;
  for (const character of trimmed.slice(Number(hasSign))) {
    const digit = parseInt(character, from);
    if (Number.isNaN(digit)) break;
    value = value * BigInt(from) + BigInt(digit);
    if (value >> 64n) throw overflow('64 bits');
  }
  const isHigh = value > MAX_LONG;
  if (to > 0 && hasSign) value = BigInt.asUintN(64, isHigh ? -1n : -value);
  if (to < 0 && isHigh) value = BigInt.asUintN(64, -value);
  return (to < 0 && (hasSign || isHigh) ? '-' : '') + value.toString(Math.abs(to)).toUpperCase();
}

function bucketOf(value: number, from: number, to: number, count: bigint): bigint | null {
  if (count <= 0n || count === MAX_LONG || Number.isNaN(value) || from === to) return null;
  if (!Number.isFinite(from) || !Number.isFinite(to)) return null;
  if (from < to ? value < from : value > from) return 0n;
  if (from < to ? value >= to : value <= to) return count + 1n;
  return doubleToLong((Number(count) * (value - from)) / (to - from)) + 1n;
}

const widthBucket: Bind = ({ name }, ...given) => {
  const { type } = given[0]!;
  const kind = isAnsiInterval(type) ? type.kind : DOUBLE;
  const args = coerceAll(given, [kind, kind, kind, LONG], name);
  return strictCall({ name, args, type: LONG, nullable: true }, (...values: (number | bigint)[]) =>
    bucketOf(Number(values[0]), Number(values[1]), Number(values[2]), values[3] as bigint),
  );
};

const bitAt: Bind = ({ name }, ...given) => {
  const args = coerceAll(given, ['integral', INTEGER], name);
  const width = bitWidth(args[0]!.type);
  return strictCall({ name, args, type: BYTE }, (value: number | bigint, at: number) => {
    if (at < 0 || at >= width) throw invalidParameter(name, `the position must be from 0 to ${width - 1}`);
    return Number((BigInt(value) >> BigInt(at)) & 1n);
  });
};

const bitCount: Bind = ({ name }, value) => {
  const arg = requireType(value, [INTEGER, 'integral', BOOLEAN], name);
  return strictCall(
    { name, args: [arg], type: INTEGER },
    (bits: number | bigint | boolean) => BigInt.asUintN(64, BigInt(bits)).toString(2).replaceAll('0', '').length,
  );
};

export const EXACT_FUNCTIONS: readonly ScalarFunction[] = [
  fn('abs(x)', 'A number or an interval without its sign.', ['abs(-3)', '3'], (_, value) => absoluteValue(value)),
  fn('negative(x)', 'The same as `-x`.', ['negative(3)', '-3'], ({ name }, x) =>
    respelled(signed('-', x), callText(name, [x])),
  ),
  fn('positive(x)', 'The same as `+x`.', ['positive(3)', '3'], (_, x) => signed('+', x)),
  fn('mod(a, b)', 'The remainder of a division, with the sign of a.', ['mod(-7, 3)', '-1'], operatorCall('%')),
  fn('pmod(a, b)', 'The remainder of a division, made positive.', ['pmod(-7, 3)', '2'], ({ name }, a, b) =>
    respelled(arithmetic('pmod', a, b), callText(name, [a, b])),
  ),
  fn('div(a, b)', 'The whole part of a division.', ['div(7, 2)', '3'], (_, a, b) => arithmetic('div', a, b)),
  fn('try_add(a, b)', 'The sum, or null on overflow.', ['try_add(2147483647, 1)', 'NULL'], tried('+')),
  fn('try_subtract(a, b)', 'The difference, or null on overflow.', ['try_subtract(5, 7)', '-2'], tried('-')),
  fn('try_multiply(a, b)', 'The product, or null on overflow.', ['try_multiply(65536, 65536)', 'NULL'], tried('*')),
  fn('try_divide(a, b)', 'The quotient, or null if b is zero.', ['try_divide(1, 0)', 'NULL'], tried('/')),
  fn('try_mod(a, b)', 'The remainder, or null if b is zero.', ['try_mod(7, 0)', 'NULL'], tried('%')),
  fn(
    'factorial(n)',
    'The product of 1 to n, for n from 0 to 20.',
    ['factorial(6)', '720'],
    strict([INTEGER], LONG, factorial, NULLABLE),
  ),
  fn(
    'bin(n)',
    'A number in binary digits.',
    ['bin(10)', '1010'],
    strict([LONG], STRING, (n: bigint) => BigInt.asUintN(64, n).toString(2)),
  ),
  fn(
    'conv(digits, fromBase, toBase)',
    'A number in another base; a negative toBase keeps the sign.',
    ["conv('ff', 16, 10)", '255'],
    strict([STRING, INTEGER, INTEGER], STRING, convertBase, NULLABLE),
  ),
  fn(
    'width_bucket(x, from, to, count)',
    'Which of so many equal buckets x falls in, from 1.',
    ['width_bucket(35, 0, 100, 10)', '4'],
    widthBucket,
  ),
  fn('shiftleft(n, bits)', 'The same as `n << bits`.', ['shiftleft(3, 2)', '12'], operatorCall('<<')),
  fn(
    'shiftright(n, bits)',
    'The same as `n >> bits`, which keeps the sign.',
    ['shiftright(-8, 1)', '-4'],
    operatorCall('>>'),
  ),
  fn(
    'shiftrightunsigned(n, bits)',
    'The same as `n >>> bits`, which fills with zeros.',
    ['shiftrightunsigned(-1, 28)', '15'],
    operatorCall('>>>'),
  ),
  fn('bit_count(n)', 'How many bits are set.', ['bit_count(7)', '3'], bitCount),
  fn('bit_get|getbit(n, position)', 'One bit, counted from 0 at the right.', ['bit_get(4, 2)', '1'], bitAt),
];
