import { DOUBLE } from '../../../../schema/types';
import { strictCall } from '../../../expressions/build';
import type { Expression } from '../../../expressions/expression';
import { isAnsiInterval } from '../../../types/cast-rules';
import { coerceTo } from '../../../types/coerce';
import type { ScalarFunction } from '../../definition';
import { type Bind, declarer, NULLABLE, strict } from '../declare';

const fn = declarer('math');

/** Spark shows most of these in upper case, but not the names that it added later. */
function shown({ name }: { name: string }): string {
  return ['ln', 'pow', 'rint', 'sign'].includes(name) ? name : name.toUpperCase();
}

function real(compute: (...values: number[]) => number | null): Bind {
  return (site, ...args) =>
    strict([DOUBLE], DOUBLE, compute, { shownAs: shown(site), nullable: args.length === 1 || undefined })(
      site,
      ...args,
    );
}

const euler = real(() => Math.E);
const naturalLog = (x: number): number | null => (x <= 0 ? null : Math.log(x));
const logarithm = strict(
  [DOUBLE, DOUBLE],
  DOUBLE,
  (base: number, x: number) => (base <= 0 || x <= 0 ? null : Math.log(x) / Math.log(base)),
  { ...NULLABLE, shownAs: 'LOG' },
);

/** V8 and the JVM share one algorithm, but V8 makes an exception of e itself. */
function exponential(x: number): number {
  return x === 1 ? 2.7182818284590455 : Math.exp(x);
}

function hypotenuse(a: number, b: number): number {
  const squares = a * a + b * b;
  return squares > 1e-290 && squares < 1e290 ? Math.sqrt(squares) : Math.hypot(a, b);
}

function nearestEven(x: number): number {
  return Math.abs(x % 1) === 0.5 ? 2 * Math.round(x / 2) : Math.round(x);
}

function sign(name: string, value: Expression): Expression {
  const arg = isAnsiInterval(value.type) ? value : coerceTo(value, DOUBLE, name);
  return strictCall({ name, args: [arg], type: DOUBLE, nullable: true }, (x: number | bigint) => Math.sign(Number(x)));
}

export const REAL_FUNCTIONS: readonly ScalarFunction[] = [
  fn('e()', "Euler's number.", ['e()', '2.718281828459045'], euler),
  fn(
    'pi()',
    'The number π.',
    ['pi()', '3.141592653589793'],
    real(() => Math.PI),
  ),
  fn('sqrt(x)', 'The square root.', ['sqrt(81)', '9.0'], real(Math.sqrt)),
  fn('cbrt(x)', 'The cube root.', ['cbrt(64)', '4.0'], real(Math.cbrt)),
  fn('power|pow(base, exponent)', 'The base raised to the exponent.', ['power(2, 10)', '1024.0'], real(Math.pow)),
  fn('exp(x)', 'e raised to x.', ['exp(0)', '1.0'], real(exponential)),
  fn('expm1(x)', 'e raised to x, less one; precise near zero.', ['expm1(0)', '0.0'], real(Math.expm1)),
  fn('ln(x)', 'The natural logarithm, or null unless x is positive.', ['ln(1)', '0.0'], real(naturalLog)),
  fn(
    'log(x[, y])',
    'The natural logarithm of x, or the logarithm of y to the base x.',
    ['log(2, 32)', '5.0'],
    (site, ...args) => logarithm(site, ...(args.length === 1 ? [euler({ ...site, name: 'e' })] : []), ...args),
  ),
  fn(
    'log10(x)',
    'The logarithm to the base 10.',
    ['log10(1000)', '3.0'],
    real((x) => (x <= 0 ? null : Math.log10(x))),
  ),
  fn(
    'log2(x)',
    'The logarithm to the base 2.',
    ['log2(16)', '4.0'],
    real((x) => (x <= 0 ? null : Math.log(x) / Math.LN2)),
  ),
  fn(
    'log1p(x)',
    'The natural logarithm of 1 + x; precise near zero.',
    ['log1p(0)', '0.0'],
    real((x) => (x <= -1 ? null : Math.log1p(x))),
  ),
  fn('sin(radians)', 'The sine.', ['sin(0)', '0.0'], real(Math.sin)),
  fn('cos(radians)', 'The cosine.', ['cos(pi())', '-1.0'], real(Math.cos)),
  fn('tan(radians)', 'The tangent.', ['tan(0)', '0.0'], real(Math.tan)),
  fn(
    'cot(radians)',
    'The cotangent.',
    ['cot(0)', 'Infinity'],
    real((x) => 1 / Math.tan(x)),
  ),
  fn(
    'sec(radians)',
    'The secant.',
    ['sec(0)', '1.0'],
    real((x) => 1 / Math.cos(x)),
  ),
  fn(
    'csc(radians)',
    'The cosecant.',
    ['csc(pi() / 2)', '1.0'],
    real((x) => 1 / Math.sin(x)),
  ),
  fn('asin(x)', 'The angle whose sine is x.', ['asin(2)', 'NaN'], real(Math.asin)),
  fn('acos(x)', 'The angle whose cosine is x.', ['acos(1)', '0.0'], real(Math.acos)),
  fn('atan(x)', 'The angle whose tangent is x.', ['atan(1) * 4', '3.141592653589793'], real(Math.atan)),
  fn(
    'atan2(y, x)',
    'The angle of the point (x, y).',
    ['degrees(atan2(1, 0))', '90.0'],
    real((y, x) => Math.atan2(y + 0, x + 0)),
  ),
  fn('sinh(x)', 'The hyperbolic sine.', ['sinh(0)', '0.0'], real(Math.sinh)),
  fn('cosh(x)', 'The hyperbolic cosine.', ['cosh(0)', '1.0'], real(Math.cosh)),
  fn('tanh(x)', 'The hyperbolic tangent.', ['tanh(100)', '1.0'], real(Math.tanh)),
  fn('asinh(x)', 'The inverse hyperbolic sine.', ['asinh(0)', '0.0'], real(Math.asinh)),
  fn('acosh(x)', 'The inverse hyperbolic cosine.', ['acosh(1)', '0.0'], real(Math.acosh)),
  fn(
    'atanh(x)',
    'The inverse hyperbolic tangent.',
    ['atanh(1)', 'Infinity'],
    real((x) => 0.5 * (Math.log1p(x) - Math.log1p(-x))),
  ),
  fn(
    'degrees(radians)',
    'An angle in degrees.',
    ['degrees(pi())', '180.0'],
    real((x) => x * (180 / Math.PI)),
  ),
  fn(
    'radians(degrees)',
    'An angle in radians.',
    ['radians(180)', '3.141592653589793'],
    real((x) => x * (Math.PI / 180)),
  ),
  fn('hypot(a, b)', 'The square root of a² + b².', ['hypot(5, 12)', '13.0'], real(hypotenuse)),
  fn(
    'rint(x)',
    'The nearest whole number as a double; a half goes to the even one.',
    ['rint(2.5)', '2.0'],
    real(nearestEven),
  ),
  fn('signum|sign(x)', '-1, 0 or 1, by the sign of a number or an interval.', ['signum(-8)', '-1.0'], (site, value) =>
    sign(shown(site), value),
  ),
];
