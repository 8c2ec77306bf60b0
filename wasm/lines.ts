import { afterLineEnd, lineEnd } from './ascii';
import { capacity, cellOf, endRow, inputEnd, isLast, rows, setCell } from './table';

/** Plain text: a line is a row. Like every splitter, it gives the address at which it stopped. */
export function splitLines(at: usize): usize {
  while (at < inputEnd && rows < capacity) {
    const end = lineEnd(at);
    if (end >= inputEnd && !isLast) break;
    setCell(cellOf(0), at, end);
    endRow();
    at = afterLineEnd(end);
  }
  return min(at, inputEnd);
}
