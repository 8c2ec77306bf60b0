import { unsupported } from '../../../../errors';
import { type DataType, DOUBLE, INTEGER, LONG, STRING } from '../../../../schema/types';
import { hexPairs } from '../../../../values/text';
import type { Row, Value } from '../../../../values/value';
import { lazyCall } from '../../../expressions/build';
import type { Expression } from '../../../expressions/expression';
import { castTo } from '../../../types/cast';
import { coerceTo, requireType, typeMismatch } from '../../../types/coerce';
import { converter } from '../../../types/converters';
import type { ScalarFunction } from '../../definition';
import { type Bind, constantArgument, declarer } from '../declare';
import { murmur3 } from '../hash/murmur3';
import { checkedLength } from '../text/code-points';

const fn = declarer('math');

type Random = () => number;

/** Gives so many random bits, at most 32. */
type RandomBits = (count: number) => number;

/** Spark's xorshift generator, so that a seed gives what it gives in Spark's first partition. */
function seeded(seed: bigint): RandomBits {
  const bytes = new Uint8Array(8);
  new DataView(bytes.buffer).setBigInt64(0, seed);
  const low = murmur3(bytes, 0x3c074a61);
  let state = (BigInt(murmur3(bytes, low) >>> 0) << 32n) | BigInt(low >>> 0);
  return (count) => {
    state ^= BigInt.asUintN(64, state << 21n);
    state ^= state >> 35n;
    state ^= BigInt.asUintN(64, state << 4n);
    return Number(BigInt.asUintN(count, state));
  };
}

/** Each evaluation of the query starts from the seed again. */
function bitSource(name: string, seed: Expression | undefined): () => RandomBits {
  if (!seed) return () => (count) => Math.floor(Math.random() * 2 ** count);
  const value = constantArgument(requireType(seed, [INTEGER, LONG], name), name, 'SEED_EXPRESSION_IS_UNFOLDABLE');
  return () => seeded(BigInt((value ?? 0) as number));
}

function fractions(bits: RandomBits): Random {
  return () => (bits(26) * 2 ** 27 + bits(27)) / 2 ** 53;
}

/** Marsaglia's polar method, which makes two at a time. */
function gaussian(random: Random): Random {
  const ready: number[] = [];
  return () => {
    while (ready.length === 0) {
      const [x, y] = [2 * random() - 1, 2 * random() - 1];
      const size = x * x + y * y;
      const factor = Math.sqrt((-2 * Math.log(size)) / size);
      if (size < 1 && size > 0) ready.push(y * factor, x * factor);
    }
    return ready.pop()!;
  };
}

function volatileCall(
  name: string,
  args: Expression[],
  type: DataType,
  start: () => (first: Value) => Value,
  nullable = false,
): Expression {
  const call = lazyCall({ name, args, type, nullable }, ([first]) => {
    const next = start();
    return (frame) => next(first ? first(frame) : null);
  });
  return { ...call, isVolatile: true };
}

function randomNumbers(shownAs: string, shape: (random: Random) => Random): Bind {
  return ({ name }, ...args) => {
    const source = bitSource(name, args[0]);
    return volatileCall(shownAs, args, DOUBLE, () => shape(fractions(source())));
  };
}

const uniform: Bind = ({ name }, min, max, ...seed) => {
  const bounds = [min, max].map((bound) => requireType(bound, 'numeric', name));
  const [from, to] = bounds.map((bound) => constantArgument(castTo(bound, DOUBLE), name) as number | null);
  const types = bounds.map(({ type }) => type);
  const type = ['double', 'float', 'decimal', 'long', 'integer', 'short', 'byte'].flatMap((kind) =>
    types.filter((each) => each.kind === kind),
  )[0]!;
  if (types.every(({ kind }) => kind === 'decimal')) throw unsupported(`${name} between two decimals`);
  const [source, convert] = [bitSource(name, seed[0]), converter(DOUBLE, type)];
  const start = (): (() => Value) => {
    const random = fractions(source());
    return () => (from === null || to === null ? null : convert(from! + (to! - from!) * random()));
  };
  return volatileCall(name, [min, max, ...seed], type, start, from === null || to === null);
};

const LETTERS = '0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

const randomText: Bind = ({ name }, size, ...seed) => {
  const length = Number(constantArgument(coerceTo(size, INTEGER, name), name));
  if (length < 0) throw typeMismatch(`The length of ${name} cannot be negative.`);
  const source = bitSource(name, seed[0]);
  return volatileCall(name, [size, ...seed], STRING, () => {
    const bits = source();
    return () =>
      Array.from({ length: checkedLength(length) }, () => LETTERS[Math.abs((bits(32) | 0) % LETTERS.length)]).join('');
  });
};

function counter(): () => bigint {
  let count = 0n;
  return () => count++;
}

function uuid(): string {
  const bytes = Uint8Array.from({ length: 16 }, () => Math.random() * 256);
  bytes[6] = (bytes[6]! & 0x0f) | 0x40;
  bytes[8] = (bytes[8]! & 0x3f) | 0x80;
  return hexPairs(bytes)
    .join('')
    .toLowerCase()
    .replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

function shuffled(array: Value): Value {
  return (
    array &&
    (array as Row)
      .map((value) => ({ value, rank: Math.random() }))
      .sort((a, b) => a.rank - b.rank)
      .map(({ value }) => value)
  );
}

export const RANDOM_FUNCTIONS: readonly ScalarFunction[] = [
  fn(
    'rand|random([seed])',
    'A random number from 0 up to 1.',
    ['rand() < 1', 'true'],
    randomNumbers('rand', (random) => random),
  ),
  fn(
    'randn([seed])',
    'A random number from the standard normal distribution.',
    ['round(randn(1), 3)', '1.685'],
    randomNumbers('randn', gaussian),
  ),
  fn(
    'uniform(min, max[, seed])',
    'A random number from min up to max, of their type.',
    ['uniform(0, 10, 3)', '2'],
    uniform,
  ),
  declarer('string')(
    'randstr(length[, seed])',
    'A random text of digits and letters.',
    ['length(randstr(8, 1))', '8'],
    randomText,
  ),
  declarer('misc')(
    'monotonically_increasing_id()',
    "A number that grows from row to row: 0, 1, 2, as in Spark's first partition.",
    ['monotonically_increasing_id()', '0'],
    ({ name }) => volatileCall(name, [], LONG, counter),
  ),
  declarer('misc')('uuid()', 'A random UUID.', ['length(uuid())', '36'], ({ name }) =>
    volatileCall(name, [], STRING, () => uuid),
  ),
  declarer('array')(
    'shuffle(array)',
    'The elements in a random order.',
    ['size(shuffle(array(1, 2, 3)))', '3'],
    ({ name }, array) => {
      const arg = requireType(array, 'array', name);
      return volatileCall(name, [arg], arg.type, () => shuffled, arg.nullable);
    },
  ),
];
