import { type DataType, DOUBLE, INTEGER, LONG, STRING } from '../../../../schema/types';
import { hexPairs } from '../../../../values/text';
import type { Row, Value } from '../../../../values/value';
import { lazyCall } from '../../../expressions/build';
import type { Expression } from '../../../expressions/expression';
import { requireType } from '../../../types/coerce';
import type { ScalarFunction } from '../../definition';
import { type Bind, constantArgument, declarer } from '../declare';
import { murmur3 } from '../hash/murmur3';

const fn = declarer('math');

type Random = () => number;

/** Spark's xorshift generator, so that a seed gives what it gives in Spark's first partition. */
function seeded(seed: bigint): Random {
  const bytes = new Uint8Array(8);
  new DataView(bytes.buffer).setBigInt64(0, seed);
  const low = murmur3(bytes, 0x3c074a61);
  let state = (BigInt(murmur3(bytes, low) >>> 0) << 32n) | BigInt(low >>> 0);
  const next = (bits: number): number => {
    state ^= BigInt.asUintN(64, state << 21n);
    state ^= state >> 35n;
    state ^= BigInt.asUintN(64, state << 4n);
    return Number(BigInt.asUintN(bits, state));
  };
  return () => (next(26) * 2 ** 27 + next(27)) / 2 ** 53;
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
    const [given] = args.map((arg) =>
      constantArgument(requireType(arg, [INTEGER, LONG], name), name, 'SEED_EXPRESSION_IS_UNFOLDABLE'),
    );
    return volatileCall(shownAs, args, DOUBLE, () =>
      shape(given === undefined ? Math.random : seeded(BigInt((given ?? 0) as number))),
    );
  };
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
