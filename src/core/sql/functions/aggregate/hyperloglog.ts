// HyperLogLog++ (Heule, Nunkesser and Hall, 2013) with Spark's hash, so that the estimate is Spark's very number.
import { unsupported } from '../../../errors';
import { DOUBLE, LONG } from '../../../schema/types';
import { callText } from '../../expressions/build';
import { typeMismatch } from '../../types/coerce';
import type { Accumulator, AggregateFunction } from '../definition';
import { HASH_FUNCTIONS } from '../scalar/hash';
import { aggregate, over, setting } from './declare';
import { normalized } from './distinct';
// The bias that the paper measured at each raw estimate, for the default precision.
import bias from './hyperloglog-bias.json';

const DEFAULT_ERROR = 0.05;
const DEFAULT_PRECISION = 9;
const LEAST_PRECISION = 4;
/** By precision: up to here, counting the empty registers is the better estimate. */
const LINEAR_LIMITS = [10, 20, 40, 80, 220, 400, 900, 1800, 3100, 6500, 15_500, 20_000, 50_000, 120_000, 350_000];
const NEIGHBOURS = 6;

function biasAt(raw: number): number {
  const distance = (at: number): number => Math.abs(bias.estimates[at]! - raw);
  const above = bias.estimates.findIndex((estimate) => estimate >= raw);
  const { length } = bias.estimates;
  let low = Math.max((above < 0 ? length : above) - NEIGHBOURS + 1, 0);
  let high = Math.min(low + NEIGHBOURS, length);
  while (high < length && distance(high) < distance(low)) [low, high] = [low + 1, high + 1];
  return bias.biases.slice(low, high).reduce((sum, one) => sum + one) / (high - low);
}

function estimate(registers: Uint8Array, precision: number): number {
  const size = registers.length;
  const alpha = { 4: 0.673, 5: 0.697, 6: 0.709 }[precision] ?? 0.7213 / (1 + 1.079 / size);
  const raw = (alpha * size * size) / registers.reduce((sum, rank) => sum + 2 ** -rank, 0);
  const empty = registers.filter((rank) => rank === 0).length;
  const linear = size * Math.log(size / empty);
  const limit = LINEAR_LIMITS[precision - LEAST_PRECISION];
  if (empty > 0 && (linear <= (limit ?? -1) || raw <= 2.5 * size)) return linear;
  if (limit === undefined || raw >= 5 * size) return raw;
  if (precision !== DEFAULT_PRECISION) throw unsupported('approx_count_distinct of this many values with this error');
  return raw - biasAt(raw);
}

function sketch(precision: number): Accumulator {
  const registers = new Uint8Array(2 ** precision);
  return {
    add([hash, value]) {
      if (value === null) return;
      const high = Number((hash as bigint) >> 32n);
      const rest = (high << precision) | (Number(BigInt.asUintN(32, hash as bigint)) >>> (32 - precision));
      const tail = (Number(BigInt.asIntN(32, hash as bigint)) << precision) | (1 << (precision - 1));
      const at = high >>> (32 - precision);
      registers[at] = Math.max(registers[at]!, 1 + (rest === 0 ? 32 + Math.clz32(tail) : Math.clz32(rest)));
    },
    result: () => BigInt(Math.round(estimate(registers, precision))),
  };
}

export const APPROX_COUNT_DISTINCT: AggregateFunction = aggregate({
  name: 'approx_count_distinct',
  parameters: 'expr[, relativeError]',
  arity: [1, 2],
  description: 'An estimate of the number of different values, within about 5% by default.',
  example: over('1, 2, 2', 'approx_count_distinct(x)', '2'),
  bind([value, given], site) {
    const error = given ? (setting(given, DOUBLE, site.name) as number) : DEFAULT_ERROR;
    const precision = Math.ceil(2 * Math.log2(1.106 / error));
    if (!(precision >= LEAST_PRECISION)) throw typeMismatch(`${site.name} takes a relative error from 0 to 0.39.`);
    if (precision > 24) throw unsupported(`${site.name} with an error this small`);
    const hashing = HASH_FUNCTIONS.find(({ name }) => name === 'xxhash64')!;
    return {
      name: `approx_count_distinct_${precision}`,
      args: [hashing.bind([normalized(value!)], { ...site, name: hashing.name }), value!],
      type: LONG,
      nullable: false,
      text: callText(site.name, [value!]),
      create: () => sketch(precision),
    };
  },
});
