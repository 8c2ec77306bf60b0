import { dictionarySize, type TextColumn } from './column';
import { translate } from './fast-loops';
import { poolOf, type TextPool } from './text-pool';
import { withRoom } from './words';

/** Gives each row of a text column a number that depends on its text alone, and asks for as few as it can. */
export class TextNumbering {
  private pool: TextPool | undefined;
  /** One more than the number of each of the pool's texts; 0 until it is known. */
  private byPooled = new Int32Array();
  private byCode = new Int32Array();

  /** `numberAt` is asked for a row whose text, or null, has no number yet. It may be asked for a text again. */
  fill(column: TextColumn, out: Int32Array, numberAt: (row: number) => number): void {
    const { codes, dictionary } = column;
    // Shifted by one, so that null has a place.
    const size = dictionarySize(dictionary) + 1;
    const byCode = (this.byCode = withRoom(this.byCode, size)).subarray(0, size).fill(-1);
    const pool = poolOf(column);
    const pooled = (this.pool ??= pool) === pool ? pool?.numbersOf(column) : undefined;
    if (!pooled) return translate(codes, 1, byCode, out, numberAt);

    const known = (this.byPooled = withRoom(this.byPooled, pool!.count));
    if (codes.length >= size) for (let code = 0; code < size - 1; code++) byCode[code + 1] = known[pooled[code]!]! - 1;
    translate(codes, 1, byCode, out, (row) =>
      codes[row]! < 0 ? numberAt(row) : (known[pooled[codes[row]!]!] ||= numberAt(row) + 1) - 1,
    );
  }
}
