import type { Accumulator, BoundWindowFunction } from '../../../sql/functions/definition';
import type { Row, Value } from '../../../values/value';

/** Computes a window function from the rows' arguments, by position. Positions count from 1. */
export class FrameFolder {
  private readonly rows: Row[] = [];
  /** The last frame, which the next one often repeats or extends. */
  private folded: { first: number; last: number; accumulator: Accumulator; value?: Value } | undefined;

  constructor(private readonly bound: BoundWindowFunction) {}

  note(position: number, args: Row): number {
    // A correlated subquery runs the window anew for each outer row.
    if (position === 1) this.folded = undefined;
    while (this.rows.length < position) this.rows.push(args);
    this.rows[position - 1] = args;
    return position;
  }

  /** `first` is null where the frame is empty. */
  valueOf(first: number | null, last: number, current: number): Value {
    const { bound } = this;
    if (!bound.create) return this.neighbour(first!, last, current);
    if (first === null) return bound.create().result();
    if (this.folded?.first !== first || this.folded.last > last) {
      this.folded = { first, last: first - 1, accumulator: bound.create() };
    }
    const { folded } = this;
    if (folded.last < last) {
      while (folded.last < last) folded.accumulator.add(this.rows[folded.last++]!);
      folded.value = folded.accumulator.result();
    }
    return folded.value!;
  }

  /** `lag` and `lead` with IGNORE NULLS. */
  private neighbour(first: number, last: number, current: number): Value {
    const [, offset, otherwise] = this.rows[current - 1]!;
    const step = this.bound.name.startsWith('lag') ? -1 : 1;
    let left = offset as number;
    for (let at = current + step; at >= first && at <= last; at += step) {
      const [value] = this.rows[at - 1]!;
      if (value !== null && --left === 0) return value!;
    }
    return otherwise!;
  }
}
