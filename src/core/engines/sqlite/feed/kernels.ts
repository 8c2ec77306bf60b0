// Evaluates arithmetic and conditions a column at a time. A kernel never raises an error and never rounds: where a
// batch holds anything that could (an overflow, a zero divisor, a NaN), it gives up and the rows go the plain way.
import { nullMask } from '../../../columns/column';
import { FiresteelError } from '../../../errors';
import type { Call, Expression, Literal } from '../../../sql/expressions/expression';
import { isVolatile } from '../../../sql/expressions/traverse';
import { loopOf } from './loops';
import { readsOneText, rowByRow } from './row-by-row';
import type { Rows } from './rows';
import { checked, eitherNull, limitOf, scratch, type Vector, vectorOf } from './vector';

export type Kernel = (rows: Rows) => Vector | undefined;

/** Undefined where a kernel would gain nothing over the plain way. */
export function kernelOf(expression: Expression): Kernel | undefined {
  if (expression.kind !== 'call' || limitOf(expression.type) === undefined || isVolatile(expression)) return undefined;
  const { name, args } = expression;
  if ((name === 'isnull' || name === 'isnotnull') && args[0]!.kind === 'reference') {
    return nullTest(args[0]!.id, name === 'isnull');
  }
  if (readsOneText(expression)) return plainKernel(expression);
  const combine = args.every(({ type }) => limitOf(type) !== undefined) && combinerOf(expression);
  if (!combine) return undefined;
  const operands = args.map(operandKernel);
  const room = scratch();
  return (rows) => {
    const vectors: Vector[] = [];
    for (const operand of operands) {
      const vector = operand(rows);
      if (!vector) return undefined;
      vectors.push(vector);
    }
    const out = room(rows.count);
    return checked(out, combine(out, vectors), expression.type);
  };
}

function operandKernel(operand: Expression): Kernel {
  if (operand.kind === 'literal') return constantKernel(operand);
  if (operand.kind !== 'reference') return kernelOf(operand) ?? plainKernel(operand);
  const room = scratch();
  return (rows) => vectorOf(rows.column(operand.id), operand.type, room(rows.count));
}

function constantKernel({ value, type }: Literal): Kernel {
  let filled: Vector | undefined = { data: new Float64Array(), nulls: undefined };
  return ({ count }) => {
    if (filled && filled.data.length < count) {
      const nulls = value === null ? new Uint8Array(2 * count).fill(1) : undefined;
      filled = checked(new Float64Array(2 * count).fill(Number(value)), nulls, type);
    }
    return filled && { data: filled.data.subarray(0, count), nulls: filled.nulls?.subarray(0, count) };
  };
}

function plainKernel(expression: Expression): Kernel {
  const evaluate = rowByRow(expression);
  const [few, all] = [scratch(), scratch()];
  return (rows) => {
    try {
      const { column, picks } = evaluate(rows);
      const vector = vectorOf(column, expression.type, few('data' in column ? column.data.length : 0));
      return vector && picks ? spread(vector, picks, all(rows.count)) : vector;
    } catch (error) {
      // It may be in a branch that the failing row does not take.
      if (error instanceof FiresteelError) return undefined;
      throw error;
    }
  };
}

function spread({ data, nulls }: Vector, picks: Int32Array, out: Float64Array): Vector {
  for (let row = 0; row < out.length; row++) out[row] = data[picks[row]!]!;
  if (!nulls) return { data: out, nulls };
  const outNulls = new Uint8Array(out.length);
  for (let row = 0; row < out.length; row++) outNulls[row] = nulls[picks[row]!]!;
  return { data: out, nulls: outNulls };
}

function nullTest(id: number, wantsNull: boolean): Kernel {
  const room = scratch();
  return (rows) => {
    const nulls = nullMask(rows.column(id));
    const data = room(rows.count).fill(Number(!wantsNull));
    if (nulls) for (let row = 0; row < data.length; row++) if (nulls[row] === 1) data[row] = Number(wantsNull);
    return { data, nulls: undefined };
  };
}

/** Fills `out`, and gives the result's nulls. */
type Combiner = (out: Float64Array, args: readonly Vector[]) => Vector['nulls'];

function combinerOf(call: Call): Combiner | undefined {
  if (call.name === 'and' || call.name === 'or') return connective(Number(call.name === 'or'));
  if (call.name === 'case') return branches;
  if (call.name === 'coalesce') return firstPresent;
  const loop = loopOf(call);
  if (!loop) return undefined;
  return (out, [a, b = a]) => {
    loop(out, a!.data, b!.data);
    return a === b ? a!.nulls : eitherNull(a!.nulls, b!.nulls);
  };
}

function connective(decisive: number): Combiner {
  return (out, args) => {
    const [a, b] = args as [Vector, Vector];
    const [x, y] = [a.data, b.data];
    if (decisive === 1) for (let row = 0; row < out.length; row++) out[row] = x[row]! | y[row]!;
    else for (let row = 0; row < out.length; row++) out[row] = x[row]! & y[row]!;
    const decides = (side: Vector, row: number): boolean => side.data[row] === decisive && !side.nulls?.[row];
    return eitherNull(a.nulls, b.nulls)?.map((isNull, row) => Number(isNull && !decides(a, row) && !decides(b, row)));
  };
}

/** Later branches are written first, so that earlier ones overwrite them. */
const branches: Combiner = (out, args) => {
  const otherwise = args.at(-1)!;
  const nulls = otherwise.nulls?.slice() ?? new Uint8Array(out.length);
  out.set(otherwise.data);
  for (let at = args.length - 3; at >= 0; at -= 2) {
    const [holds, value] = [args[at]!.data, args[at + 1]!];
    for (let row = 0; row < out.length; row++) {
      if (holds[row] === 0) continue;
      out[row] = value.data[row]!;
      nulls[row] = value.nulls ? value.nulls[row]! : 0;
    }
  }
  return nulls.includes(1) ? nulls : undefined;
};

const firstPresent: Combiner = (out, [first, ...others]) => {
  const nulls = first!.nulls?.slice();
  out.set(first!.data);
  if (!nulls) return undefined;
  for (const next of others) {
    for (let row = 0; row < out.length; row++) {
      if (nulls[row] === 0) continue;
      out[row] = next.data[row]!;
      nulls[row] = next.nulls ? next.nulls[row]! : 0;
    }
  }
  return nulls.includes(1) ? nulls : undefined;
};
