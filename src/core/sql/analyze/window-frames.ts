import { queryError, unsupported } from '../../errors';
import { sameType, sqlName } from '../../schema/type-names';
import { isIntegral, isNumeric } from '../../schema/types';
import { MICROS_PER_DAY } from '../../values/calendar';
import { constantValue } from '../expressions/evaluate';
import type { Expression } from '../expressions/expression';
import type { SortKey, WindowBound, WindowFrame } from '../plan/plan';
import type { FrameBound, WindowSpec } from '../syntax/ast';
import { castTo } from '../types/cast';
import { resolve } from './expressions';
import type { Scope } from './scope';

export const RUNNING_ROWS: WindowFrame = { unit: 'rows', start: { side: 'preceding' }, end: { side: 'current' } };

const mismatch = (message: string): Error => queryError('DATATYPE_MISMATCH', message);

/** The frame as written, or the default one, and how Spark spells it. */
export function resolveFrame(
  spec: WindowSpec,
  orderBy: readonly SortKey[],
  scope: Scope,
): { frame: WindowFrame; text: string } {
  const { unit, ...bounds } = spec.frame ?? {
    unit: orderBy.length > 0 ? 'range' : 'rows',
    start: { side: 'preceding' },
    end: { side: orderBy.length > 0 ? 'current' : 'following' },
  };

  function resolveBound({ side, offset: node }: FrameBound): { bound: WindowBound; text: string } {
    if (!node) return { bound: { side }, text: side === 'current' ? 'CURRENT ROW' : `UNBOUNDED ${side.toUpperCase()}` };
    const written = resolve(node, scope);
    if ((constantValue(written) ?? null) === null)
      throw mismatch("A frame's offset must be a constant that is not null.");
    const offset = unit === 'rows' ? rowOffset(written) : rangeOffset(written, orderBy);
    const flipped = side === 'preceding' ? 'following' : 'preceding';
    const bound = offset < 0 ? ({ side: flipped, offset: -offset } as const) : { side, offset };
    // Spark no longer knows an offset as PRECEDING once it has cast it.
    const keyType = unit === 'range' ? orderBy[0]!.expression.type : written.type;
    const isCast = side === 'preceding' && isNumeric(keyType) && !sameType(keyType, written.type);
    const text = isCast ? `(- ${written.text}) FOLLOWING` : `${written.text} ${side.toUpperCase()}`;
    return { bound: Number(offset) === 0 ? { side: 'current' } : bound, text };
  }

  const start = resolveBound(bounds.start);
  const end = resolveBound(bounds.end);
  const [first, last] = [position(start.bound), position(end.bound)];
  if (first > last || first === Infinity || last === -Infinity) throw mismatch('This frame starts after it ends.');
  if (unit === 'range' && orderBy.length === 0 && last - first !== Infinity)
    throw mismatch('A RANGE frame needs an ORDER BY.');
  return {
    frame: { unit, start: start.bound, end: end.bound },
    text: `${unit.toUpperCase()} BETWEEN ${start.text} AND ${end.text}`,
  };
}

function position({ side, offset }: WindowBound): number {
  return side === 'current' ? 0 : Number(offset ?? Infinity) * (side === 'preceding' ? -1 : 1);
}

function rowOffset(offset: Expression): number {
  if (offset.type.kind !== 'integer')
    throw mismatch(`A ROWS frame counts rows with an INT, not a ${sqlName(offset.type)}.`);
  return constantValue(offset) as number;
}

function rangeOffset(offset: Expression, orderBy: readonly SortKey[]): number | bigint {
  if (orderBy.length !== 1) throw mismatch('A RANGE frame with an offset needs exactly one ORDER BY key.');
  const { type } = orderBy[0]!.expression;
  const value = constantValue(offset) as number | bigint;
  const isTime = type.kind === 'timestamp' || type.kind === 'timestamp_ntz';
  if (type.kind === 'float' || (type.kind === 'decimal' && type.precision > 18)) {
    throw unsupported(`A RANGE frame with an offset over ${sqlName(type)}`);
  }
  if (isNumeric(type) && (isNumeric(offset.type) || offset.type.kind === 'string')) {
    return constantValue(castTo(offset, type)) as number | bigint;
  }
  if (type.kind === 'date' && isIntegral(offset.type)) return value;
  if (type.kind === 'date' && offset.type.kind === 'day_time' && offset.type.end === 'day')
    return BigInt(value) / MICROS_PER_DAY;
  if (
    offset.type.kind === 'day_time'
      ? isTime || type.kind === 'day_time'
      : offset.type.kind === 'year_month' && type.kind === 'year_month'
  ) {
    return value;
  }
  if ((isTime || type.kind === 'date') && offset.type.kind === 'year_month') {
    throw unsupported('A RANGE frame measured in months or years');
  }
  throw mismatch(`A RANGE frame over ${sqlName(type)} cannot be measured in ${sqlName(offset.type)}.`);
}
