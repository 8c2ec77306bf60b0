import { queryError } from '../../../../errors';
import { sqlName } from '../../../../schema/type-names';
import { type DataType, type DecimalType, DOUBLE, INTEGER, isFloating, LONG } from '../../../../schema/types';
import { floorDivide } from '../../../../values/calendar';
import { type Compute, strictCall } from '../../../expressions/build';
import type { Expression } from '../../../expressions/expression';
import { coerceTo } from '../../../types/coerce';
import {
  boundedDecimal,
  checkedDecimal,
  divideHalfEven,
  divideHalfUp,
  powerOfTen,
  wholeDigits,
} from '../../../types/decimal';
import { doubleToLong, narrowed, overflow } from '../../../types/integers';
import { exactOfDouble } from '../../../types/parse-number';
import type { ScalarFunction } from '../../definition';
import { type Bind, constantArgument, declarer, integerLiteral } from '../declare';

const fn = declarer('math');

type Divide = (a: bigint, b: bigint) => bigint;

const ceilingDivide: Divide = (a, b) => -floorDivide(-a, b);

/** No double has digits further than this from the point. */
const FURTHEST_PLACE = 400;

/** Rounds to `places` digits after the point, and gives a result of that scale, or of scale 0 for a negative one. */
function roundExact(unscaled: bigint, scale: number, places: number, divide: Divide): bigint {
  const kept = divide(unscaled, powerOfTen(scale - places));
  return places < 0 ? kept * powerOfTen(-places) : kept;
}

function roundedDecimalType(type: DecimalType, places: number): DecimalType {
  const whole = wholeDigits(type) + 1;
  const scale = Math.max(0, Math.min(type.scale, places));
  return boundedDecimal(Math.max(whole, 1 - places) + scale, scale);
}

/** Spark rounds the digits that a double prints with. That matters only close to a half. */
function doubleRounder(places: number, divide: Divide): (value: number) => number {
  const factor = places >= 0 && places <= 15 ? Number(powerOfTen(places)) : NaN;
  return (value) => {
    const scaled = value * factor;
    const nearest = Math.round(scaled);
    if (Math.abs(scaled) < 1e12 && Math.abs(scaled - nearest) < 0.499) return nearest / factor + 0;
    if (!Number.isFinite(value)) return value;
    const { unscaled, scale } = exactOfDouble(value);
    return scale <= places ? value + 0 : Number(`${divide(unscaled, powerOfTen(scale - places))}e${-places}`);
  };
}

function rounder(from: DataType, to: DataType, places: number, divide: Divide): Compute {
  if (from.kind === 'decimal') {
    const kept = Math.min(places, from.scale);
    return (value: bigint) => checkedDecimal(roundExact(value, from.scale, kept, divide), to as DecimalType);
  }
  if (isFloating(from)) {
    const round = doubleRounder(places, divide);
    return from.kind === 'float' ? (value: number) => Math.fround(round(value)) : round;
  }
  return (value: number | bigint) => {
    const rounded = places >= 0 ? value : narrowed(roundExact(BigInt(value), 0, places, divide), from);
    if (rounded === undefined) throw overflow(sqlName(from));
    return rounded;
  };
}

function roundTo(name: string, value: Expression, digits: Expression, divide: Divide): Expression {
  const args = [value, coerceTo(digits, INTEGER, name)];
  const places = Math.max(-FURTHEST_PLACE, Math.min(FURTHEST_PLACE, Number(constantArgument(args[1]!, name))));
  const type = value.type.kind === 'decimal' ? roundedDecimalType(value.type, places) : value.type;
  return strictCall({ name, args, type, nullable: true }, rounder(value.type, type, places, divide));
}

function nearest(divide: Divide): Bind {
  return ({ name }, value, digits = integerLiteral(0)) =>
    roundTo(name, coerceTo(value, 'numeric', name), digits, divide);
}

function wholeToLong(whole: number): bigint {
  if (whole >= 2 ** 63 || whole < -(2 ** 63)) throw overflow('BIGINT');
  return doubleToLong(whole);
}

function directed(divide: Divide, onDouble: (value: number) => number): Bind {
  return ({ name }, value, digits?: Expression) => {
    if (digits) {
      const places = constantArgument(digits, name, 'NON_FOLDABLE_ARGUMENT');
      if (digits.type.kind !== 'integer' || places === null) {
        throw queryError('NON_FOLDABLE_ARGUMENT', `The digits of ${name} must be a constant INT.`);
      }
      return roundTo(name, coerceTo(value, 'decimal', name), digits, divide);
    }
    const arg = coerceTo(value, [DOUBLE, 'decimal', LONG], name);
    const spec = { name: name === 'ceiling' ? name : name.toUpperCase(), args: [arg], type: LONG, nullable: true };
    const from = arg.type;
    if (from.kind === 'long') return strictCall(spec, (whole: bigint) => whole);
    if (from.kind !== 'decimal') return strictCall(spec, (x: number) => wholeToLong(onDouble(x)));
    const type = from.scale === 0 ? from : roundedDecimalType(from, 0);
    return strictCall({ ...spec, type }, rounder(from, type, 0, divide));
  };
}

export const ROUNDING_FUNCTIONS: readonly ScalarFunction[] = [
  fn(
    'round(x[, digits])',
    'Rounds to so many digits after the point; a half goes away from zero.',
    ['round(2.345, 2)', '2.35'],
    nearest(divideHalfUp),
  ),
  fn(
    'bround(x[, digits])',
    'Rounds to so many digits after the point; a half goes to the even neighbour.',
    ['bround(2.345, 2)', '2.34'],
    nearest(divideHalfEven),
  ),
  fn('ceil|ceiling(x[, digits])', 'Rounds up.', ['ceil(4.1)', '5'], directed(ceilingDivide, Math.ceil)),
  fn('floor(x[, digits])', 'Rounds down.', ['floor(-4.1)', '-5'], directed(floorDivide, Math.floor)),
];
