// Pages end anywhere, but batches must end at the same rows in every column.
import {
  type BigIntColumn,
  type Column,
  dictionarySize,
  type NullMask,
  type NumberColumn,
  type TextColumn,
} from '../../columns/column';
import { gather } from '../../columns/gather';
import { withRoom } from '../../columns/words';
import type { DataType } from '../../schema/types';
import { constantColumn } from '../files/partitions';

/** The values at `picks`, and null for -1. `valueCount` of the picks are not that. */
export function picked(values: Column, picks: Int32Array, valueCount: number, type: DataType): Column {
  if (valueCount === 0) return constantColumn(null, type, picks.length);
  if (valueCount === picks.length) return gather(values, picks);
  if (values.layout === 'values')
    return { layout: 'values', data: Array.from(picks, (pick) => (pick < 0 ? null : values.data[pick]!)) };
  if (values.layout === 'text') {
    // With a null in front, one gather does it all.
    for (let row = 0; row < picks.length; row++) picks[row]!++;
    return gather({ ...values, codes: joinArrays([Int32Array.of(-1), values.codes]) }, picks);
  }
  const nulls = new Uint8Array(picks.length);
  for (let row = 0; row < picks.length; row++) {
    if (picks[row]! >= 0) continue;
    nulls[row] = 1;
    picks[row] = 0;
  }
  const column = gather(values, picks) as NumberColumn | BigIntColumn;
  const slots: Record<number, number | bigint> = column.data;
  const empty = column.layout === 'number' ? 0 : 0n;
  for (let row = 0; row < nulls.length; row++) if (nulls[row]) slots[row] = empty;
  return { ...column, nulls };
}

export interface Stretch {
  readonly column: Column;
  readonly start: number;
  readonly end: number;
}

export function joinArrays<Items extends Int32Array | Float64Array | BigInt64Array | Uint8Array>(
  parts: readonly Items[],
): Items {
  const whole = new (parts[0]!.constructor as new (length: number) => Items)(
    parts.reduce((sum, part) => sum + part.length, 0),
  );
  parts.reduce((at, part) => (whole.set(part as never, at), at + part.length), 0);
  return whole;
}

/** Keeps a dictionary that all share, unless most of it is for other batches. */
function joinText(stretches: readonly (Stretch & { column: TextColumn })[]): TextColumn {
  const codes = joinArrays(stretches.map(({ column, start, end }) => column.codes.subarray(start, end)));
  const { dictionary } = stretches[0]!.column;
  if (
    stretches.every(({ column }) => column.dictionary === dictionary) &&
    dictionarySize(dictionary) <= 2 * codes.length
  ) {
    return { layout: 'text', codes, dictionary };
  }
  const offsets = new Int32Array(codes.length + 1);
  let bytes = new Uint8Array();
  let [row, size] = [0, 0];
  let known = { dictionary, codes: new Int32Array(dictionarySize(dictionary)) };
  for (const { column, start, end } of stretches) {
    const from = column.dictionary;
    if (from !== known.dictionary) known = { dictionary: from, codes: new Int32Array(dictionarySize(from)) };
    // Entries that follow one another are copied in one go.
    let [runStart, runEnd, runTarget] = [0, 0, 0];
    const copyRun = (): void => {
      bytes = withRoom(bytes, offsets[size]!);
      bytes.set(from.bytes.subarray(runStart, runEnd), runTarget);
    };
    for (const last = row + end - start; row < last; row++) {
      const code = codes[row]!;
      if (code < 0) continue;
      if (known.codes[code] === 0) {
        if (from.offsets[code] !== runEnd || runStart === runEnd) {
          copyRun();
          [runStart, runTarget] = [from.offsets[code]!, offsets[size]!];
        }
        runEnd = from.offsets[code + 1]!;
        offsets[(known.codes[code] = ++size)] = runTarget + runEnd - runStart;
      }
      codes[row] = known.codes[code]! - 1;
    }
    copyRun();
  }
  return {
    layout: 'text',
    codes,
    dictionary: { bytes: bytes.slice(0, offsets[size]), offsets: offsets.slice(0, size + 1) },
  };
}

/** The stretches, which are of one type, as one column. */
export function joinColumns(stretches: readonly Stretch[]): Column {
  const columns = stretches.map(({ column }) => column);
  const first = columns[0]!;
  if (first.layout === 'text') return joinText(stretches as (Stretch & { column: TextColumn })[]);
  if (first.layout === 'values') {
    return {
      layout: 'values',
      data: stretches.flatMap(({ column, start, end }) => (column as typeof first).data.slice(start, end)),
    };
  }
  const parts = stretches as (Stretch & { column: NumberColumn | BigIntColumn })[];
  const data = joinArrays(parts.map(({ column, start, end }) => column.data.subarray(start, end)));
  const nulls: NullMask = parts.some(({ column }) => column.nulls)
    ? joinArrays(
        parts.map(({ column, start, end }) => column.nulls?.subarray(start, end) ?? new Uint8Array(end - start)),
      )
    : undefined;
  return { layout: first.layout, data, nulls: nulls?.includes(1) ? nulls : undefined } as Column;
}
