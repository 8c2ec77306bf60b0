import { compareValues } from '../../values/order';
import type { Value } from '../../values/value';

/** Counts keys that a fold makes itself, such as words, and that no column holds. */
export class Tally<Key extends Value> {
  private readonly counts = new Map<Key, number>();

  add(key: Key, count = 1): void {
    this.counts.set(key, (this.counts.get(key) ?? 0) + count);
  }

  /** The most frequent first, ties in the order of their keys. */
  largest(most = Infinity): [key: Key, count: number][] {
    return [...this.counts].sort((a, b) => b[1] - a[1] || compareValues(a[0], b[0])).slice(0, most);
  }
}
