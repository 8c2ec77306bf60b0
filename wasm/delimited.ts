import { MAX_QUOTED_BYTES } from '../src/core/read/limits';
import { Fault } from '../src/core/read/scanner/codes';
import { afterLineEnd, byteAt, CR, findInLine, HASH, isLineEnd, LF, lineEnd, sameBytes, SPACE, TAB } from './ascii';
import { addFault, capacity, cellOf, clearCells, columnBytes, endRow, inputEnd, isLast, rows } from './table';
import { scratch, setCell, setScratch, setUnescapedCell } from './table';

const UNCLOSED: usize = 0;
const INCOMPLETE: usize = 1;
const DOS_END_OF_FILE: u32 = 0x1a;
const CODE_FENCE: u32 = 0x606060;

let width: i32 = 0;
let delimiter: usize = 0;
let delimiterLength: usize = 0;
let quote: u32 = 0;
let escape: u32 = 0;
let comment: usize = 0;
let commentLength: usize = 0;
let header: usize = 0;
let headerLength: usize = 0;
let trims: bool = false;
let keepsEmpty: bool = false;
let guessesComments: bool = false;

// What the last record was like.
let fieldCount: i32 = 0;
let hasSurplus: bool = false;
let hasStrayQuote: bool = false;
let hasEscapes: bool = false;
let spansLines: bool = false;

/** A quote of 0xff, which UTF-8 never holds, turns quoting off. */
export function setDialect(
  columnCount: i32,
  delimiterAt: usize,
  delimiterBytes: usize,
  quoteByte: u32,
  escapeByte: u32,
  commentAt: usize,
  commentBytes: usize,
  headerAt: usize,
  headerBytes: usize,
  trimsSpaces: bool,
  keepsQuotedEmpty: bool,
  skipsLikelyComments: bool,
): void {
  width = columnCount;
  delimiter = delimiterAt;
  delimiterLength = delimiterBytes;
  quote = quoteByte;
  escape = escapeByte;
  comment = commentAt;
  commentLength = commentBytes;
  header = headerAt;
  headerLength = headerBytes;
  trims = trimsSpaces;
  keepsEmpty = keepsQuotedEmpty;
  guessesComments = skipsLikelyComments;
}

function isDelimiter(at: usize): bool {
  return sameBytes(at, delimiter, delimiterLength);
}

function skipPadding(at: usize): usize {
  while (byteAt(at) == SPACE && !isDelimiter(at)) at++;
  return at;
}

/** The quote that ends the field whose text starts at `at`. */
function closingQuote(at: usize, mayCrossLines: bool): usize {
  const limit = at + MAX_QUOTED_BYTES;
  const stop = min(limit, inputEnd);
  let crosses = false;
  hasEscapes = false;
  while (at < stop) {
    const bytes = v128.load(at);
    const marks = v128.or(i8x16.eq(bytes, i8x16.splat(<i8>quote)), i8x16.eq(bytes, i8x16.splat(<i8>escape)));
    const ends = v128.or(i8x16.eq(bytes, i8x16.splat(<i8>LF)), i8x16.eq(bytes, i8x16.splat(<i8>CR)));
    const found = i8x16.bitmask(v128.or(marks, ends));
    at += found ? <usize>ctz(found) : 16;
    if (!found || at >= stop) continue;
    const byte = byteAt(at);
    const next = byteAt(at + 1);
    if (isLineEnd(byte)) {
      if (!mayCrossLines) return UNCLOSED;
      crosses = true;
    } else if (next == quote || next == byte) {
      hasEscapes = true;
      at++;
    } else if (byte == quote) {
      const after = skipPadding(at + 1);
      if (after + delimiterLength > inputEnd && !isLast && lineEnd(after) >= inputEnd) return INCOMPLETE;
      if (!isLineEnd(byteAt(after)) && !isDelimiter(after)) return UNCLOSED;
      if (crosses) spansLines = true;
      return at;
    }
    at++;
  }
  return isLast || limit <= inputEnd ? UNCLOSED : INCOMPLETE;
}

/** Fills the row's cells, and gives the line end after the record. */
function splitRecord(at: usize, mayCrossLines: bool): usize {
  const lead = byteAt(delimiter);
  const step = delimiterLength;
  let cell = cellOf(0);
  hasSurplus = hasStrayQuote = spansLines = false;
  let count = 1;
  for (; ; count++, cell += columnBytes, at += step) {
    if (trims) at = skipPadding(at);
    let start = at;
    let end = UNCLOSED;
    if (byteAt(at) == quote) {
      end = closingQuote(at + 1, mayCrossLines);
      if (end == INCOMPLETE) return inputEnd;
      if (end == UNCLOSED) hasStrayQuote = true;
    }
    if (end != UNCLOSED) {
      at = skipPadding(end + 1);
      start++;
      if (count <= width && hasEscapes) setUnescapedCell(cell, start, end, quote, escape);
      else if (count <= width) setCell(cell, start < end || keepsEmpty ? start : 0, end);
    } else {
      at = findInLine(at, lead);
      if (step > 1) while (byteAt(at) == lead && !isDelimiter(at)) at = findInLine(at + 1, lead);
      end = at;
      if (trims) while (end > start && byteAt(end - 1) == SPACE) end--;
      if (count <= width) setCell(cell, select<usize>(start, 0, start < end), end);
    }
    if (count > width && start < end) hasSurplus = true;
    if (byteAt(at) != lead) break;
  }
  fieldCount = count;
  return at;
}

function countDelimiters(at: usize, end: usize): i32 {
  let count = 0;
  for (; at < end; at++) if (isDelimiter(at)) count++;
  return count;
}

/** Whether the text has the separators of more than one row. */
function holdsRows(at: usize, end: usize): bool {
  return countDelimiters(at, end) >= width;
}

function eachLineIsARow(at: usize, end: usize): bool {
  for (; at < end; at = afterLineEnd(lineEnd(at))) if (countDelimiters(at, lineEnd(at)) != width - 1) return false;
  return width > 1;
}

/** Whether the line is empty, a comment or the header again. Those that might have been rows are noted. */
function isSkipped(start: usize, end: usize): bool {
  if (commentLength && sameBytes(start, comment, commentLength)) {
    if (guessesComments && width > 1 && countDelimiters(start, end) == width - 1) addFault(Fault.Comment, start);
    return true;
  }
  if (end - start == headerLength && headerLength && sameBytes(start, header, headerLength)) {
    addFault(Fault.RepeatedHeader, start);
    return true;
  }
  const looksLikeComment = byteAt(start) == HASH || (load<u32>(start) & 0xffffff) == CODE_FENCE;
  if (guessesComments && looksLikeComment && countDelimiters(start, end) < width - 1) {
    addFault(Fault.Comment, start);
    return true;
  }
  let hasSeparators = false;
  for (let at = start; at < end; at++) {
    if (isDelimiter(at)) {
      hasSeparators = true;
      at += delimiterLength - 1;
    } else if (byteAt(at) != SPACE && byteAt(at) != TAB && byteAt(at) != DOS_END_OF_FILE) return false;
  }
  if (hasSeparators) addFault(Fault.OnlySeparators, start);
  return true;
}

function mayBeSkipped(at: usize): bool {
  const byte = byteAt(at);
  if (byte <= SPACE || byte == HASH || byte == (CODE_FENCE & 0xff) || byte == byteAt(delimiter)) return true;
  return (commentLength > 0 && byte == byteAt(comment)) || (headerLength > 0 && load<u16>(at) == load<u16>(header));
}

/** The column after the last holds the text of the rows that do not fit. */
export function splitDelimited(at: usize): usize {
  while (at < inputEnd && rows < capacity) {
    if (mayBeSkipped(at)) {
      const end = lineEnd(at);
      if (end >= inputEnd && !isLast) break;
      if (isSkipped(at, end)) {
        at = afterLineEnd(end);
        continue;
      }
    }
    const scratchBefore = scratch;
    let end = splitRecord(at, true);
    if (end >= inputEnd && !isLast) break;
    if (spansLines && (fieldCount < width || hasSurplus) && holdsRows(at, end)) {
      // Two stray quotes have swallowed the rows between them.
      setScratch(scratchBefore);
      end = splitRecord(at, false);
    }
    if (spansLines && eachLineIsARow(at, end)) addFault(Fault.JoinedRows, at);
    if (hasStrayQuote) addFault(Fault.StrayQuote, at);
    if (hasSurplus) addFault(Fault.TooManyFields, at);
    if (fieldCount < width) {
      addFault(Fault.TooFewFields, at);
      clearCells(fieldCount, width);
    }
    setCell(cellOf(width), hasSurplus || fieldCount < width ? at : 0, end);
    endRow();
    at = afterLineEnd(end);
  }
  return min(at, inputEnd);
}
