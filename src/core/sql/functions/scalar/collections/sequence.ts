import { queryError } from '../../../../errors';
import { arrayOf, type DataType, isIntegral } from '../../../../schema/types';
import { MICROS_PER_DAY } from '../../../../values/calendar';
import type { CalendarInterval, Row, Value } from '../../../../values/value';
import { strictCall } from '../../../expressions/build';
import type { Expression } from '../../../expressions/expression';
import { isAnsiInterval, isDatetime } from '../../../types/cast-rules';
import { typeMismatch, unify } from '../../../types/coerce';
import { dateOf } from '../../../types/converters';
import type { ScalarFunction } from '../../definition';
import { type Bind, declarer } from '../declare';
import { addMonthsToTimestamp } from '../operators/temporal';
import { checkedLength } from '../text/code-points';

/** How many steps there are from the start up to the stop, and one more. */
function countOf(start: bigint, stop: bigint, step: bigint): number {
  if (start === stop) return 1;
  if (step === 0n || step > 0n !== stop > start) {
    throw queryError('INVALID_PARAMETER_VALUE', 'The step of a sequence must lead from its start to its stop.');
  }
  return checkedLength(Number((stop - start) / step) + 1);
}

function evenSteps(start: bigint, stop: bigint, step: bigint, toValue: (point: bigint) => Value): Row {
  return Array.from({ length: countOf(start, stop, step) }, (_, at) => toValue(start + BigInt(at) * step));
}

/** Each point is reckoned from the start, so that the 31st comes back after a shorter month. */
function calendarSteps(start: bigint, stop: bigint, [months, days, micros]: CalendarInterval): bigint[] {
  const exact = BigInt(days) * MICROS_PER_DAY + micros;
  const shortest = BigInt(months) * 28n * MICROS_PER_DAY + exact;
  const points: bigint[] = [];
  for (let at = 0, most = countOf(start, stop, shortest); at < most; at++) {
    const point = addMonthsToTimestamp(start, at * months) + BigInt(at) * exact;
    if (shortest > 0n ? point > stop : point < stop) break;
    points.push(point);
  }
  return points;
}

function timeSequence(type: DataType): (start: Value, stop: Value, step?: Value) => Row {
  const isDate = type.kind === 'date';
  const toMicros = (time: Value): bigint => (isDate ? BigInt(time as number) * MICROS_PER_DAY : (time as bigint));
  return (start, stop, step = toMicros(start) <= toMicros(stop) ? MICROS_PER_DAY : -MICROS_PER_DAY) => {
    const interval = (
      typeof step === 'number'
        ? [step, 0, 0n]
        : typeof step === 'bigint'
          ? [0, Number(step / MICROS_PER_DAY), step % MICROS_PER_DAY]
          : step
    ) as CalendarInterval;
    if (isDate && interval[0] === 0 && interval[1] === 0) {
      throw queryError('_LEGACY_ERROR_TEMP_3242', 'The step of a sequence of dates must be a day or more.');
    }
    const points = calendarSteps(toMicros(start), toMicros(stop), interval);
    return isDate ? points.map(dateOf) : points;
  };
}

const sequence: Bind = ({ name }, start, stop, step?: Expression) => {
  const isTimeStep = step !== undefined && (isAnsiInterval(step.type) || step.type.kind === 'interval');
  const points = unify(step && !isTimeStep ? [start, stop, step] : [start, stop], name);
  const { type } = points[0]!;
  const spec = { name, args: isTimeStep ? [...points, step] : points, type: arrayOf(type, false) };
  if (isDatetime(type) && (isTimeStep || !step)) return strictCall(spec, timeSequence(type));
  if (!isIntegral(type) || isTimeStep) {
    throw typeMismatch('sequence needs whole numbers, or dates or timestamps with an interval as the step.');
  }
  return strictCall(spec, (from: number | bigint, to: number | bigint, by: number | bigint = from <= to ? 1 : -1) =>
    evenSteps(BigInt(from), BigInt(to), BigInt(by), type.kind === 'long' ? BigInt : Number),
  );
};

export const SEQUENCE: ScalarFunction = declarer('array')(
  'sequence(start, stop[, step])',
  'The numbers, dates or timestamps from start up to and including stop.',
  ['sequence(1, 9, 4)', '[1, 5, 9]'],
  sequence,
);
