/** A seeded source of chance, so that every machine measures the same bytes. */
export class Random {
  constructor(private state: number) {}

  /** From 0 up to 1, by Mulberry32. */
  next(): number {
    let mixed = (this.state = (this.state + 0x6d2b79f5) | 0);
    mixed = Math.imul(mixed ^ (mixed >>> 15), mixed | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  }

  below(limit: number): number {
    return Math.floor(this.next() * limit);
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  pick<T>(items: ArrayLike<T>): T {
    return items[this.below(items.length)]!;
  }

  /** From 0 up to `limit`, about as often as the inverse of its rank. A greater `head` flattens the first ranks. */
  rank(limit: number, head = 1): number {
    return Math.floor(head * (1 + limit / head) ** this.next() - head);
  }

  popular<T>(items: readonly T[], head = 1): T {
    return items[this.rank(items.length, head)]!;
  }

  text(alphabet: ArrayLike<string>, length: number): string {
    let text = '';
    while (length-- > 0) text += this.pick(alphabet);
    return text;
  }

  word(): string {
    return this.text('aaabcddeeeefghiiijkllmnnoooprrssttuvwy', 3 + this.below(7));
  }

  list<T>(length: number, make: (at: number) => T): T[] {
    return Array.from({ length }, (_, at) => make(at));
  }
}
