import { hashBytes, sameBytes } from './ascii';
import { CELL_BYTES } from './table';

/**
 * Codes the cells by their distinct texts, and gives how many those are. `slots` is room for a hash table of
 * `slotCount` 8-byte entries, a power of two above `count`. With `shapes`, only the cells of shape `only` count.
 */
export function internCells(
  cells: usize,
  count: i32,
  shapes: usize,
  only: u32,
  slots: usize,
  slotCount: u32,
  codes: usize,
  offsets: usize,
  bytes: usize,
): i32 {
  memory.fill(slots, 0, slotCount * 8);
  store<u32>(offsets, 0);
  let size = 0;
  let used: usize = 0;
  for (let row = 0; row < count; row++, cells += CELL_BYTES) {
    const start = <usize>load<u32>(cells);
    let code = -1;
    if (start && (!shapes || <u32>load<u8>(shapes + row) == only)) {
      const length = <usize>load<u32>(cells, 4) - start;
      const hash = hashBytes(start, length);
      for (let probe = hash; ; probe++) {
        const slot = slots + (probe & (slotCount - 1)) * 8;
        code = load<i32>(slot, 4) - 1;
        if (code < 0) {
          for (let at: usize = 0; at < length; at += 16) v128.store(bytes + used + at, v128.load(start + at));
          used += length;
          code = size++;
          store<u32>(offsets + size * 4, used);
          store<u32>(slot, hash);
          store<i32>(slot, size, 4);
          break;
        }
        if (load<u32>(slot) != hash) continue;
        const from = <usize>load<u32>(offsets + code * 4);
        if (<usize>load<u32>(offsets + code * 4, 4) - from == length && sameBytes(bytes + from, start, length)) break;
      }
    }
    store<i32>(codes + row * 4, code);
  }
  return size;
}
