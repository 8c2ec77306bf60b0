import { hmac } from '@noble/hashes/hmac';
import { md5, sha1 } from '@noble/hashes/legacy';
import { sha224, sha256, sha384, sha512 } from '@noble/hashes/sha2';
import { bytesToHex } from '@noble/hashes/utils';
import { unsupported } from '../../../../errors';
import { BINARY, containsType, type DataType, INTEGER, LONG, STRING } from '../../../../schema/types';
import { bytesOfHex } from '../../../../values/bytes';
import { encodeUtf8 } from '../../../../values/utf8';
import type { Row, Value } from '../../../../values/value';
import { eagerCall } from '../../../expressions/build';
import { typeMismatch } from '../../../types/coerce';
import type { ScalarFunction } from '../../definition';
import { type Bind, declarer, invalidParameter, NULLABLE, strict, textLiteral } from '../declare';
import { murmur3 } from './murmur3';
import { xxhash64 } from './xxhash64';

const fn = declarer('hash');

const bytesOf = ({ buffer }: { buffer: ArrayBuffer }): Uint8Array => new Uint8Array(buffer);

/** The JVM's `BigInteger.toByteArray`: big-endian two's complement, as short as can be. */
function shortestBytes(value: bigint): Uint8Array {
  let size = 1;
  while (BigInt.asIntN(8 * size, value) !== value) size++;
  return bytesOfHex(
    BigInt.asUintN(8 * size, value)
      .toString(16)
      .padStart(2 * size, '0'),
  )!;
}

/** The pieces that Spark hashes a value by, each seeded with the hash of those before it. */
function piecesOf(value: Value, type: DataType): Uint8Array[] {
  if (value === null) return [];
  switch (type.kind) {
    case 'array':
      return (value as Row).flatMap((element) => piecesOf(element, type.element));
    case 'struct':
      return type.fields.flatMap((member, at) => piecesOf((value as Row)[at]!, member.type));
    case 'interval':
      throw unsupported('The hash of a calendar interval');
    case 'string':
      return [encodeUtf8(value as string)];
    case 'binary':
      return [value as Uint8Array];
    case 'float':
      return [bytesOf(Number.isNaN(value) ? Int32Array.of(0x7fc00000) : Float32Array.of((value as number) + 0))];
    case 'double':
      return [bytesOf(Number.isNaN(value) ? Int32Array.of(0, 0x7ff80000) : Float64Array.of((value as number) + 0))];
    default:
      if (type.kind === 'decimal' && type.precision > 18) return [shortestBytes(value as bigint)];
      return [bytesOf(typeof value === 'bigint' ? BigInt64Array.of(value) : Int32Array.of(Number(value)))];
  }
}

function rowHash<Hash extends Value>(type: DataType, seed: Hash, hash: (bytes: Uint8Array, seed: Hash) => Hash): Bind {
  return ({ name }, ...args) => {
    if (args.some((arg) => containsType(arg.type, ({ kind }) => kind === 'map')))
      throw typeMismatch(`${name} takes no maps.`);
    return eagerCall({ name, args, type, nullable: false }, (values) =>
      values.flatMap((value, at) => piecesOf(value, args[at]!.type)).reduce((sum, piece) => hash(piece, sum), seed),
    );
  };
}

function crc32(bytes: Uint8Array): bigint {
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (0xedb88320 & -(crc & 1));
  }
  return BigInt(~crc >>> 0);
}

function sha2(bytes: Uint8Array, bits: number): string | null {
  const digest = { 0: sha256, 224: sha224, 256: sha256, 384: sha384, 512: sha512 }[bits];
  return digest ? bytesToHex(digest(bytes)) : null;
}

const KEYED_DIGESTS = new Map(
  Object.entries({ MD5: md5, SHA1: sha1, SHA224: sha224, SHA256: sha256, SHA384: sha384, SHA512: sha512 }),
);

function keyedDigest(key: Uint8Array, message: Uint8Array, algorithm: string): Uint8Array {
  const digest = KEYED_DIGESTS.get(algorithm.toUpperCase().replace('SHA-', 'SHA'));
  if (!digest || key.length === 0)
    throw invalidParameter('hmac', 'it needs a key, and MD5, SHA-1 or one of SHA-224 to SHA-512');
  return hmac(digest, key, message);
}

export const HASH_FUNCTIONS: readonly ScalarFunction[] = [
  fn(
    'md5(bytes)',
    'The MD5 digest, in hex.',
    ["md5('a')", '0cc175b9c0f1b6a831c399e269772661'],
    strict([BINARY], STRING, (bytes: Uint8Array) => bytesToHex(md5(bytes))),
  ),
  fn(
    'sha1|sha(bytes)',
    'The SHA-1 digest, in hex.',
    ["left(sha1('a'), 8)", '86f7e437'],
    strict([BINARY], STRING, (bytes: Uint8Array) => bytesToHex(sha1(bytes))),
  ),
  fn(
    'sha2(bytes, bits)',
    'The SHA-2 digest of 224, 256, 384 or 512 bits, in hex.',
    ["left(sha2('a', 224), 8)", 'abd37534'],
    strict([BINARY, INTEGER], STRING, sha2, NULLABLE),
  ),
  fn(
    'hmac(key, message[, algorithm])',
    'The keyed digest of a message, by SHA-256 unless told otherwise.',
    ["length(hmac('key', 'text'))", '32'],
    strict([BINARY, BINARY, STRING], BINARY, keyedDigest, { ...NULLABLE, defaults: [textLiteral('SHA-256')] }),
  ),
  fn('crc32(bytes)', 'The CRC-32 checksum.', ["crc32('a')", '3904355907'], strict([BINARY], LONG, crc32)),
  fn(
    'hash(value[, ...])',
    'The 32-bit Murmur3 hash that Spark partitions by.',
    ['hash(1)', '-559580957'],
    rowHash<number>(INTEGER, 42, murmur3),
  ),
  fn(
    'xxhash64(value[, ...])',
    'The 64-bit xxHash of the values.',
    ['xxhash64(1)', '-6698625589789238999'],
    rowHash<bigint>(LONG, 42n, xxhash64),
  ),
];
