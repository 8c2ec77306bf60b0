// Hash tables that number their keys from 0, in the order first seen. Unlike a Map, they allocate nothing for a key.
import type { Dictionary } from './column';
import { withRoom } from './words';

const FIRST_SLOTS = 256;

function mix(hash: number): number {
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  return hash ^ (hash >>> 15);
}

/** Open addressing. A slot is two words: a key's hash, and its id plus one. */
abstract class Interner {
  count = 0;
  protected slots = new Int32Array(2 * FIRST_SLOTS);

  protected occupy(at: number, hash: number, id: number): number {
    this.slots[at] = hash;
    this.slots[at + 1] = id + 1;
    if (4 * this.count > this.slots.length) this.grow();
    return id;
  }

  private grow(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(4 * old.length));
    const mask = slots.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let at = old[from]! & mask;
      while (slots[at + 1] !== 0) at = (at + 2) & mask;
      slots[at] = old[from]!;
      slots[at + 1] = old[from + 1]!;
    }
  }
}

export class PairInterner extends Interner {
  /** The two words of each key. */
  words = new Int32Array(2 * FIRST_SLOTS);

  idOf(first: number, second: number): number {
    const { slots, words } = this;
    const hash = mix(Math.imul(second, 0x9e3779b1) ^ Math.imul(first, 0x27d4eb2f));
    const mask = slots.length - 2;
    let at = hash & mask;
    // The hash can be undone once `second` is known, so equal hashes and second words mean equal pairs.
    for (let id = slots[at + 1]! - 1; id >= 0; id = slots[at + 1]! - 1) {
      if (slots[at] === hash && words[2 * id + 1] === second) return id;
      at = (at + 2) & mask;
    }
    return this.occupy(at, hash, this.append(first, second));
  }

  /** Takes an id that no lookup gives. */
  append(first = 0, second = 0): number {
    this.words = withRoom(this.words, 2 * this.count + 2);
    this.words[2 * this.count] = first;
    this.words[2 * this.count + 1] = second;
    return this.count++;
  }
}

export class TextInterner extends Interner {
  private bytes = new Uint8Array(4096);
  private view = new DataView(this.bytes.buffer);
  private offsets = new Int32Array(FIRST_SLOTS);

  /** The keys, each at its id. */
  get dictionary(): Dictionary {
    return { bytes: this.bytes.slice(0, this.offsets[this.count]), offsets: this.offsets.slice(0, this.count + 1) };
  }

  idOf(source: DataView, start: number, end: number): number {
    let hash = end - start;
    let from = start;
    for (; from + 4 <= end; from += 4) {
      hash = Math.imul(hash ^ source.getInt32(from, true), 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    for (; from < end; from++) hash = Math.imul(hash ^ source.getUint8(from), 0x9e3779b1);
    hash = mix(hash);

    const { slots } = this;
    const mask = slots.length - 2;
    let at = hash & mask;
    for (let id = slots[at + 1]! - 1; id >= 0; id = slots[at + 1]! - 1) {
      if (slots[at] === hash && this.holds(id, source, start, end)) return id;
      at = (at + 2) & mask;
    }
    return this.occupy(at, hash, this.append(source, start, end));
  }

  /** Takes an id that no lookup gives. */
  append(source: DataView = this.view, start = 0, end = 0): number {
    let to = this.offsets[this.count]!;
    if (to + end - start > this.bytes.length) {
      this.bytes = withRoom(this.bytes, to + end - start);
      this.view = new DataView(this.bytes.buffer);
    }
    const { view } = this;
    for (; start + 4 <= end; start += 4, to += 4) view.setInt32(to, source.getInt32(start, true), true);
    while (start < end) view.setUint8(to++, source.getUint8(start++));
    this.offsets = withRoom(this.offsets, this.count + 2);
    this.offsets[this.count + 1] = to;
    return this.count++;
  }

  /** The bytes that the keys take. */
  get byteCount(): number {
    return this.offsets[this.count]!;
  }

  private holds(id: number, source: DataView, start: number, end: number): boolean {
    const { view } = this;
    let at = this.offsets[id]!;
    if (this.offsets[id + 1]! - at !== end - start) return false;
    for (; start + 4 <= end; start += 4, at += 4) {
      if (view.getInt32(at, true) !== source.getInt32(start, true)) return false;
    }
    while (start < end) if (view.getUint8(at++) !== source.getUint8(start++)) return false;
    return true;
  }
}
