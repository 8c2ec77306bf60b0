// Each operation has a loop of its own: one loop over a callback would be several times slower.
import { type DataType, isIntegral } from '../../../schema/types';
import type { Call } from '../../../sql/expressions/expression';

/** Fills `out` from one or two arguments. What would be an error in Spark must come out infinite or NaN. */
export type Loop = (out: Float64Array, a: Float64Array, b: Float64Array) => void;

const MICROS_PER_SECOND = 1e6;
const MICROS_PER_DAY = 86_400e6;

const copy: Loop = (out, a) => out.set(a);

/** Adding zero turns -0 into 0, which is the only zero that integers have. */
const unsignedZeros: Loop = (out, a) => {
  for (let i = 0; i < out.length; i++) out[i] = a[i]! + 0;
};

const truncate: Loop = (out, a) => {
  for (let i = 0; i < out.length; i++) out[i] = Math.trunc(a[i]!);
};

const times =
  (factor: number): Loop =>
  (out, a) => {
    for (let i = 0; i < out.length; i++) out[i] = a[i]! * factor;
  };

const wholeUnits =
  (unit: number): Loop =>
  (out, a) => {
    for (let i = 0; i < out.length; i++) out[i] = Math.floor(a[i]! / unit);
  };

const clockField =
  (unit: number, count: number): Loop =>
  (out, a) => {
    for (let i = 0; i < out.length; i++) {
      const units = Math.floor(a[i]! / unit);
      out[i] = units - Math.floor(units / count) * count;
    }
  };

const ON_ANY: Record<string, Loop> = {
  '=': (out, a, b) => {
    for (let i = 0; i < out.length; i++) out[i] = +(a[i] === b[i]);
  },
  '<': (out, a, b) => {
    for (let i = 0; i < out.length; i++) out[i] = +(a[i]! < b[i]!);
  },
  '<=': (out, a, b) => {
    for (let i = 0; i < out.length; i++) out[i] = +(a[i]! <= b[i]!);
  },
  '>': (out, a, b) => ON_ANY['<']!(out, b, a),
  '>=': (out, a, b) => ON_ANY['<=']!(out, b, a),
  not: (out, a) => {
    for (let i = 0; i < out.length; i++) out[i] = 1 - a[i]!;
  },
  normalize: unsignedZeros,
};

const ON_NUMBERS: Record<string, Loop> = {
  '+': (out, a, b) => {
    for (let i = 0; i < out.length; i++) out[i] = a[i]! + b[i]!;
  },
  '-': (out, a, b) => {
    for (let i = 0; i < out.length; i++) out[i] = a[i]! - b[i]!;
  },
  '*': (out, a, b) => {
    for (let i = 0; i < out.length; i++) out[i] = a[i]! * b[i]!;
  },
  '/': (out, a, b) => {
    for (let i = 0; i < out.length; i++) out[i] = a[i]! / b[i]!;
  },
  // Spark spells these two in capitals.
  FLOOR: (out, a) => {
    for (let i = 0; i < out.length; i++) out[i] = Math.floor(a[i]!);
  },
  CEIL: (out, a) => {
    for (let i = 0; i < out.length; i++) out[i] = Math.ceil(a[i]!);
  },
};

const ON_INTEGERS: Record<string, Loop> = {
  div: (out, a, b) => {
    for (let i = 0; i < out.length; i++) out[i] = Math.trunc(a[i]! / b[i]!);
  },
  '%': (out, a, b) => {
    for (let i = 0; i < out.length; i++) out[i] = a[i]! - Math.trunc(a[i]! / b[i]!) * b[i]!;
  },
  timestamp_seconds: times(MICROS_PER_SECOND),
};

const ON_TIMESTAMPS: Record<string, Loop> = {
  hour: clockField(3600 * MICROS_PER_SECOND, 24),
  minute: clockField(60 * MICROS_PER_SECOND, 60),
};

const isNumber = (type: DataType): boolean => isIntegral(type) || type.kind === 'double';

function castLoop(from: DataType, to: DataType): Loop | undefined {
  if (isIntegral(from) && to.kind === 'timestamp') return times(MICROS_PER_SECOND);
  if (isIntegral(from) && isNumber(to)) return to.kind === 'double' ? unsignedZeros : copy;
  if (from.kind === 'double' && isIntegral(to)) return truncate;
  if (from.kind === 'boolean' && isIntegral(to)) return copy;
  if (from.kind === 'timestamp' && to.kind === 'date') return wholeUnits(MICROS_PER_DAY);
  return from.kind === 'timestamp' && to.kind === 'long' ? wholeUnits(MICROS_PER_SECOND) : undefined;
}

/** The loop of a call that is null wherever an argument is. */
export function loopOf({ name, args, type }: Call): Loop | undefined {
  const types = args.map((arg) => arg.type);
  if (name === 'cast') return castLoop(types[0]!, type);
  const tables = [
    ON_ANY,
    types.every(isNumber) && ON_NUMBERS,
    types.every(isIntegral) && ON_INTEGERS,
    types.every(({ kind }) => kind === 'timestamp') && ON_TIMESTAMPS,
  ];
  return tables.flatMap((table) => (table && Object.hasOwn(table, name) ? table[name]! : []))[0];
}
