import type { DataType } from '../../../schema/types';
import { encodeUtf8 } from '../../../values/utf8';
import type { Row, Value } from '../../../values/value';
import { murmur3 } from '../scalar/hash/murmur3';

const FIRST_BUCKETS = 16;
const LOAD_FACTOR = 0.75;

/** Scala's hash of the value as Spark holds it, for the types where that is simple. */
function hashOf(value: Value, { kind }: DataType): number | undefined {
  if (kind === 'string') return murmur3(encodeUtf8(value as string), 42);
  if (kind === 'boolean') return value ? 1231 : 1237;
  if (kind === 'float' || kind === 'double' || kind === 'decimal') return undefined;
  if (typeof value !== 'bigint') return typeof value === 'number' ? value : undefined;
  return Number(BigInt.asIntN(32, BigInt.asIntN(32, value) === value ? value : value ^ (value >> 32n)));
}

/** Spark promises no order for `collect_set`, but people compare output: this is the order of its hash table. */
export function inSetOrder(values: Row, type: DataType): Row {
  let buckets = FIRST_BUCKETS;
  while (values.length >= buckets * LOAD_FACTOR) buckets *= 2;
  const hashed = values.map((value) => {
    const hash = hashOf(value, type) ?? 0;
    return { value, hash: hash ^ (hash >>> 16) };
  });
  hashed.sort((a, b) => (a.hash & (buckets - 1)) - (b.hash & (buckets - 1)) || a.hash - b.hash);
  return hashed.map(({ value }) => value);
}
