import { FiresteelError } from '../errors';
import type { DataType } from '../schema/types';
import { type HashKey, hashKey } from '../values/order';
import type { Value } from '../values/value';
import {
  type BigIntColumn,
  type Column,
  columnOf,
  compactColumn,
  type NullMask,
  type NumberColumn,
  type TextColumn,
  type ValueColumn,
} from './column';
import { translate } from './fast-loops';
import { PairInterner, TextInterner } from './interners';
import { TextNumbering } from './text-numbering';
import { withRoom, wordsOf } from './words';

/** Integers from 0 up to here are looked up by position, which covers codes, ages, years and dates. */
const DIRECT_VALUES = 1 << 15;
/** A dictionary's offsets are 32-bit. */
const MOST_KEY_BYTES = 2 ** 30;

/** Numbers the different values of a column from 0, null among them, in the order first seen. */
export interface KeyIds {
  readonly count: number;
  /** -1 until a null has been seen. */
  readonly nullId: number;
  /** Each row's id. The array is reused by the next call. */
  idsOf(column: Column, rowCount: number): Int32Array;
  /** The values, each at its id. */
  keys(): Column;
}

export function keyIds(type: DataType): KeyIds {
  const model = columnOf([], type);
  if (model.layout === 'text') return new TextIds(type);
  if (model.layout === 'values') return new ValueIds(type);
  return model.layout === 'number' && model.data instanceof Int32Array ? new IntIds(type) : new WideIds(type);
}

abstract class Ids<Layout extends Column> implements KeyIds {
  nullId = -1;
  private ids = new Int32Array();

  constructor(protected readonly type: DataType) {}

  idsOf(column: Column, rowCount: number): Int32Array {
    this.ids = withRoom(this.ids, rowCount);
    const ids = this.ids.subarray(0, rowCount);
    this.fill(compactColumn(column, rowCount, this.type) as Layout, ids);
    return ids;
  }

  protected nulls(): NullMask {
    return this.nullId < 0 ? undefined : new Uint8Array(this.count).fill(1, this.nullId, this.nullId + 1);
  }

  abstract get count(): number;
  abstract keys(): Column;
  protected abstract fill(column: Layout, ids: Int32Array): void;
}

abstract class PairIds<Layout extends Column> extends Ids<Layout> {
  protected readonly interner = new PairInterner();

  get count(): number {
    return this.interner.count;
  }

  protected idOfNull(): number {
    return this.nullId < 0 ? (this.nullId = this.interner.append()) : this.nullId;
  }
}

class IntIds extends PairIds<NumberColumn> {
  private readonly direct = new Int32Array(DIRECT_VALUES).fill(-1);
  private isSparse = false;

  protected fill({ data, nulls }: NumberColumn, ids: Int32Array): void {
    const { direct, interner } = this;
    if (!nulls && !this.isSparse) {
      return translate(data as Int32Array, 0, direct, ids, (row) => {
        if (data[row]! >>> 0 < DIRECT_VALUES) return interner.append(data[row]);
        this.isSparse = true;
        return interner.idOf(data[row]!, 0);
      });
    }
    for (let row = 0; row < ids.length; row++) {
      const value = data[row]!;
      if (nulls !== undefined && nulls[row] === 1) ids[row] = this.idOfNull();
      else if (value >>> 0 >= DIRECT_VALUES) ids[row] = interner.idOf(value, 0);
      else ids[row] = direct[value]! >= 0 ? direct[value]! : (direct[value] = interner.append(value));
    }
  }

  keys(): Column {
    const { words } = this.interner;
    const data = new Int32Array(this.count);
    for (let id = 0; id < data.length; id++) data[id] = words[2 * id]!;
    return { layout: 'number', data, nulls: this.nulls() };
  }
}

/** Longs and doubles, by their bits. */
class WideIds extends PairIds<NumberColumn | BigIntColumn> {
  protected fill({ data, nulls }: NumberColumn | BigIntColumn, ids: Int32Array): void {
    // Zero and NaN each have several bit patterns.
    const words = wordsOf(
      data instanceof BigInt64Array ? data : (data as Float64Array).map((x) => (Number.isNaN(x) ? NaN : x + 0)),
    );
    let [low, high, id] = [0, 0, -1];
    for (let row = 0; row < ids.length; row++) {
      if (nulls !== undefined && nulls[row] === 1) {
        ids[row] = this.idOfNull();
        continue;
      }
      // Keys made from times come in runs.
      if (id < 0 || words[2 * row] !== low || words[2 * row + 1] !== high) {
        id = this.interner.idOf((low = words[2 * row]!), (high = words[2 * row + 1]!));
      }
      ids[row] = id;
    }
  }

  keys(): Column {
    const { buffer } = this.interner.words.slice(0, 2 * this.count);
    return columnOf([], this.type).layout === 'bigint'
      ? { layout: 'bigint', data: new BigInt64Array(buffer), nulls: this.nulls() }
      : { layout: 'number', data: new Float64Array(buffer), nulls: this.nulls() };
  }
}

class TextIds extends Ids<TextColumn> {
  private readonly interner = new TextInterner();
  private readonly numbering = new TextNumbering();

  get count(): number {
    return this.interner.count;
  }

  protected fill(column: TextColumn, ids: Int32Array): void {
    const { bytes, offsets } = column.dictionary;
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.numbering.fill(column, ids, (row) => {
      const code = column.codes[row]!;
      if (code >= 0) return this.interner.idOf(view, offsets[code]!, offsets[code + 1]!);
      return this.nullId < 0 ? (this.nullId = this.interner.append()) : this.nullId;
    });
    if (this.interner.byteCount > MOST_KEY_BYTES) {
      const message = 'The different values to group by take more than 1 GB; add a filter, or use the spark engine.';
      throw new FiresteelError('too-large', message);
    }
  }

  keys(): Column {
    const codes = new Int32Array(this.count);
    for (let id = 0; id < codes.length; id++) codes[id] = id === this.nullId ? -1 : id;
    return { layout: 'text', codes, dictionary: this.interner.dictionary };
  }
}

class ValueIds extends Ids<ValueColumn> {
  private readonly known = new Map<HashKey, number>();
  private readonly values: Value[] = [];

  get count(): number {
    return this.values.length;
  }

  protected fill({ data }: ValueColumn, ids: Int32Array): void {
    for (let row = 0; row < ids.length; row++) {
      const key = hashKey(data[row]!);
      let id = this.known.get(key);
      if (id === undefined) this.known.set(key, (id = this.values.push(data[row]!) - 1));
      ids[row] = id;
    }
    this.nullId = this.known.get(null) ?? -1;
  }

  keys(): Column {
    return { layout: 'values', data: this.values };
  }
}
