// Loops over 32-bit columns, for src/core/columns/fast-loops.ts.

function at(array: usize, index: i32): usize {
  return array + ((<usize>index) << 2);
}

/** Writes `table[value + shift]` for each row from `row` on. Gives the first row that has no entry, or `count`. */
export function translate(values: usize, row: i32, count: i32, shift: i32, table: usize, size: u32, out: usize): i32 {
  for (; row < count; row++) {
    const slot = load<i32>(at(values, row)) + shift;
    if (<u32>slot >= size) break;
    const entry = load<i32>(at(table, slot));
    if (entry < 0) break;
    store<i32>(at(out, row), entry);
  }
  return row;
}

/** `tally` is room for one word a group. Adding whole numbers spares the wait for the double before. */
export function countGroups(groups: usize, count: i32, totals: usize, groupCount: i32, tally: usize): void {
  memory.fill(tally, 0, (<usize>groupCount) << 2);
  for (let row = 0; row < count; row++) {
    const slot = at(tally, load<i32>(at(groups, row)));
    store<i32>(slot, load<i32>(slot) + 1);
  }
  for (let group = 0; group < groupCount; group++) {
    const total = at(totals, 2 * group);
    store<f64>(total, load<f64>(total) + <f64>load<i32>(at(tally, group)));
  }
}

/** The same, with two words a group in `tally`. */
export function sumGroups(
  groups: usize,
  values: usize,
  count: i32,
  totals: usize,
  groupCount: i32,
  tally: usize,
): void {
  memory.fill(tally, 0, (<usize>groupCount) << 3);
  for (let row = 0; row < count; row++) {
    const slot = at(tally, 2 * load<i32>(at(groups, row)));
    store<i64>(slot, load<i64>(slot) + <i64>load<i32>(at(values, row)));
  }
  for (let group = 0; group < groupCount; group++) {
    const total = at(totals, 2 * group);
    store<f64>(total, load<f64>(total) + <f64>load<i64>(at(tally, 2 * group)));
  }
}

/** Writes the rows whose value is from `least` to `most`, and gives their number. */
export function pickRange(values: usize, count: i32, least: i32, most: i32, picks: usize): i32 {
  const width = <u32>(most - least);
  let found = 0;
  let row = 0;
  for (; row + 4 <= count; row += 4) {
    const offsets = i32x4.sub(v128.load(at(values, row)), i32x4.splat(least));
    const hits = i32x4.bitmask(i32x4.le_u(offsets, i32x4.splat(<i32>width)));
    if (hits == 0) continue;
    for (let lane = 0; lane < 4; lane++) {
      store<i32>(at(picks, found), row + lane);
      found += (hits >> lane) & 1;
    }
  }
  for (; row < count; row++) {
    if (<u32>(load<i32>(at(values, row)) - least) <= width) store<i32>(at(picks, found++), row);
  }
  return found;
}

export function gatherInts(values: usize, picks: usize, count: i32, out: usize): void {
  for (let row = 0; row < count; row++) store<i32>(at(out, row), load<i32>(at(values, load<i32>(at(picks, row)))));
}
