// One grammar for every layout: objects follow one another, and a top-level array's marks only stand between them.
import { Fault } from '../src/core/read/scanner/codes';
import { afterLineEnd, byteAt, CLOSE_BRACE, CLOSE_BRACKET, COMMA, isLineEnd, lineEnd, OPEN_BRACE } from './ascii';
import { OPEN_BRACKET, SPACE, TAB } from './ascii';
import { endRecord, root } from './json-trie';
import { failedAt, failure, readValue, skipBlanks } from './json-value';
import { addFault, capacity, cellOf, clearCells, endRow, inputEnd, isLast, rows, setCell } from './table';

const RECORD_SEPARATOR: u32 = 0x1e;

let brackets: i32 = 0;

/** The top-level arrays that the last split opened, less those that it closed. */
export function openBrackets(): i32 {
  return brackets;
}

function isIndent(byte: u32): bool {
  return byte == SPACE || byte == TAB;
}

/** A corrupt record is its line, and the lines after it that are indented deeper or close it. 0 if it may go on. */
function corruptEnd(start: usize, floor: usize): usize {
  let indent: usize = 0;
  while (start - indent > floor && isIndent(byteAt(start - indent - 1))) indent++;
  let end = lineEnd(start);
  while (true) {
    const line = afterLineEnd(end);
    let text = line;
    while (isIndent(byteAt(text))) text++;
    if (text >= inputEnd) return isLast ? min(end, inputEnd) : 0;
    if (text - line < indent || (text - line == indent && byteAt(text) != CLOSE_BRACE)) return end;
    end = lineEnd(text);
  }
}

/** Reads the record at `start` into the row, and gives its end; 0 where the input is too short to tell. */
function splitRecord(start: usize, floor: usize, width: i32): usize {
  clearCells(0, width + 1);
  let end = readValue(start, root, 0);
  const isObject = end != 0 && byteAt(start) == OPEN_BRACE;
  endRecord(isObject);
  if (isObject) return end;

  if (!end && failure != Fault.Unreadable) {
    addFault(failure, start);
    return inputEnd;
  }
  const next = end ? skipBlanks(end) : failedAt;
  const isInArray = start > floor && !isLineEnd(byteAt(start - 1));
  if (!end || !isInArray || (byteAt(next) != COMMA && byteAt(next) != CLOSE_BRACKET)) {
    if ((lineEnd(next) >= inputEnd && !isLast) || !(end = corruptEnd(start, floor))) return 0;
  }
  addFault(Fault.Unreadable, start);
  clearCells(0, width);
  setCell(cellOf(width), start, end);
  return end;
}

/** The column after the `width` captured ones holds the text of corrupt records. */
export function splitJson(done: usize, width: i32): usize {
  brackets = 0;
  // What lies between `done` and the next record is taken only with that record, or at a line's end.
  let opened = 0;
  for (let at = done; rows < capacity;) {
    if (at >= inputEnd && !isLast) break;
    const byte = byteAt(at);
    if (isLineEnd(byte)) {
      brackets += opened;
      opened = 0;
      if (at >= inputEnd) return inputEnd;
      done = ++at;
      continue;
    }
    const next = byte == OPEN_BRACKET ? skipBlanks(at + 1) : at;
    if (next >= inputEnd && !isLast) break;
    const opens = byte == OPEN_BRACKET && (byteAt(next) == OPEN_BRACE || byteAt(next) == CLOSE_BRACKET);
    if (opens || isIndent(byte) || byte == COMMA || byte == CLOSE_BRACKET || byte == RECORD_SEPARATOR) {
      opened += i32(opens) - i32(byte == CLOSE_BRACKET);
      at++;
      continue;
    }
    if (!(at = splitRecord(at, done, width))) break;
    brackets += opened;
    opened = 0;
    done = at;
    endRow();
  }
  return done;
}
