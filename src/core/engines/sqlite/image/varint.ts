// SQLite's variable-length integers, for the values below 2^31 that we write: seven bits a byte, big end first.

export function varintSize(value: number): number {
  return value < 0x80 ? 1 : value < 0x4000 ? 2 : value < 0x200000 ? 3 : value < 0x10000000 ? 4 : 5;
}

/** Gives the position after it. */
export function writeVarint(bytes: Uint8Array, position: number, value: number): number {
  let at = position;
  for (let shift = 7 * (varintSize(value) - 1); shift > 0; shift -= 7) bytes[at++] = (value >>> shift) | 0x80;
  bytes[at++] = value & 0x7f;
  return at;
}
