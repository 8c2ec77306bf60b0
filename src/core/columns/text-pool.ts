// Each batch of a text column has a dictionary of its own. For a column that stays in memory, a pool numbers the texts
// across its batches, so that a query hashes or tests each text once, and not once a batch.
import { type Column, type Dictionary, dictionarySize, type TextColumn } from './column';
import { TextInterner } from './interners';
import { partsOf } from './nested';

/** Past these, the texts hardly repeat, and a pool would only take memory. */
const MOST_TEXTS = 1 << 18;
const MOST_BYTES = 16 << 20;
/** With fewer rows for each entry, as after a filter, it is quicker to look at just those. */
const LEAST_ROWS_PER_ENTRY = 0.25;

const pools = new WeakMap<Dictionary, TextPool>();

export class TextPool {
  private readonly interner = new TextInterner();
  private readonly numbered = new WeakMap<Dictionary, Int32Array>();

  get count(): number {
    return this.interner.count;
  }

  add(column: Column): void {
    for (const part of partsOf(column)) if (part.layout === 'text') pools.set(part.dictionary, this);
  }

  /** The pool's number for each entry of the column's dictionary. */
  numbersOf({ codes, dictionary }: TextColumn): Int32Array | undefined {
    let numbers = this.numbered.get(dictionary);
    const size = dictionarySize(dictionary);
    const isFull = this.count > MOST_TEXTS || this.interner.byteCount > MOST_BYTES;
    if (numbers || isFull || codes.length < LEAST_ROWS_PER_ENTRY * size) return numbers;
    const { bytes, offsets } = dictionary;
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.numbered.set(dictionary, (numbers = new Int32Array(size)));
    for (let code = 0; code < size; code++)
      numbers[code] = this.interner.idOf(view, offsets[code]!, offsets[code + 1]!);
    return numbers;
  }
}

export function poolOf({ dictionary }: TextColumn): TextPool | undefined {
  return pools.get(dictionary);
}
