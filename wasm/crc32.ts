// The CRC-32 of zlib, eight bytes at a time. Parquet's pages carry it.

const tables = memory.data(8 * 256 * 4);

function entry(table: i32, byte: u32): u32 {
  return load<u32>(tables + (table << 10) + ((byte & 0xff) << 2));
}

function fillTables(): void {
  for (let byte: u32 = 0; byte < 256; byte++) {
    let sum = byte;
    for (let bit = 1; bit <= 64; bit++) {
      sum = (sum >> 1) ^ (sum & 1 ? 0xedb88320 : 0);
      if (bit % 8 == 0) store<u32>(tables + ((bit / 8 - 1) << 10) + (byte << 2), sum);
    }
  }
}

export function crc32(at: usize, length: usize): i32 {
  if (!entry(0, 1)) fillTables();
  let sum = u32.MAX_VALUE;
  for (; length >= 8; length -= 8, at += 8) {
    const low = load<u32>(at) ^ sum;
    const high = load<u32>(at, 4);
    sum = entry(7, low) ^ entry(6, low >> 8) ^ entry(5, low >> 16) ^ entry(4, low >> 24);
    sum ^= entry(3, high) ^ entry(2, high >> 8) ^ entry(1, high >> 16) ^ entry(0, high >> 24);
  }
  for (; length > 0; length--) sum = (sum >> 8) ^ entry(0, sum ^ load<u8>(at++));
  return ~sum;
}
