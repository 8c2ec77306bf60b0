// XXH64 with seed 0, over bytes that come in pieces. Its low half is a zstd frame's checksum.

const PRIME_1: u64 = ((<u64>0x9e3779b1) << 32) | 0x85ebca87;
const PRIME_2: u64 = ((<u64>0xc2b2ae3d) << 32) | 0x27d4eb4f;
const PRIME_3: u64 = ((<u64>0x165667b1) << 32) | 0x9e3779f9;
const PRIME_4: u64 = ((<u64>0x85ebca77) << 32) | 0xc2b2ae63;
const PRIME_5: u64 = ((<u64>0x27d4eb2f) << 32) | 0x165667c5;

const lanes = memory.data(32);
let total: u64 = 0;

function round(sum: u64, input: u64): u64 {
  return rotl<u64>(sum + input * PRIME_2, 31) * PRIME_1;
}

function lane(index: i32): u64 {
  return load<u64>(lanes + index * 8);
}

export function startXxh64(): void {
  store<u64>(lanes, PRIME_1 + PRIME_2);
  store<u64>(lanes, PRIME_2, 8);
  store<u64>(lanes, 0, 16);
  store<u64>(lanes, 0 - PRIME_1, 24);
  total = 0;
}

/** `length` is a multiple of 32. */
export function addXxh64(start: usize, length: usize): void {
  for (let at: usize = 0; at < length; at += 8) {
    store<u64>(lanes + (at & 31), round(load<u64>(lanes + (at & 31)), load<u64>(start + at)));
  }
  total += length;
}

/** Takes the last bytes, fewer than 32. */
export function endXxh64(at: usize, length: usize): u32 {
  let hash = PRIME_5;
  if (total > 0) {
    hash = rotl<u64>(lane(0), 1) + rotl<u64>(lane(1), 7) + rotl<u64>(lane(2), 12) + rotl<u64>(lane(3), 18);
    for (let index = 0; index < 4; index++) hash = (hash ^ round(0, lane(index))) * PRIME_1 + PRIME_4;
  }
  hash += total + length;
  const end = at + length;
  for (; at + 8 <= end; at += 8) hash = rotl<u64>(hash ^ round(0, load<u64>(at)), 27) * PRIME_1 + PRIME_4;
  for (; at + 4 <= end; at += 4) hash = rotl<u64>(hash ^ (<u64>load<u32>(at) * PRIME_1), 23) * PRIME_2 + PRIME_3;
  for (; at < end; at++) hash = rotl<u64>(hash ^ (<u64>load<u8>(at) * PRIME_5), 11) * PRIME_1;
  hash = (hash ^ (hash >> 33)) * PRIME_2;
  hash = (hash ^ (hash >> 29)) * PRIME_3;
  return <u32>(hash ^ (hash >> 32));
}
