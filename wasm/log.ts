// The Common and Combined formats: host logname user [time] "request" status bytes "referer" "agent"
import { Fault } from '../src/core/read/scanner/codes';
import { afterLineEnd, BACKSLASH, byteAt, CLOSE_BRACKET, COMMA, findInLine, HASH, lineEnd, MINUS } from './ascii';
import { OPEN_BRACKET, QUOTE, skipDigits, skipSpaces, SPACE, ZERO } from './ascii';
import { addFault, capacity, cellOf, clearCells, endRow, inputEnd, isLast, rows, scratch, setCell } from './table';
import { setScratch, setUnescapedCell } from './table';
import { logTime } from './time';

enum Column {
  Host,
  Logname,
  Time,
  Method,
  Url,
  Response,
  Bytes,
  Referer,
  UserAgent,
  Corrupt,
}

const HTTP: u32 = 0x50545448;
const LONGEST_SIZE: usize = 18;

let hasEscapes: bool = false;

function isDash(start: usize, end: usize): bool {
  return end - start == 1 && byteAt(start) == MINUS;
}

/** Numbers go into cells as text, so that they are typed as a delimited file's are. */
function setNumber(column: i32, value: u64): void {
  const end = scratch + 12;
  let start = end;
  do store<u8>(--start, ZERO + <u32>(value % 10));
  while ((value /= 10));
  setCell(cellOf(column), start, end);
  setScratch(end);
}

/** The quote that closes the text at `at`, or `end`. One that no space follows is text: not all servers escape. */
function closingQuote(at: usize, end: usize): usize {
  hasEscapes = false;
  for (; (at = findInLine(at, QUOTE)) < end; at++) {
    let before = at;
    while (byteAt(before - 1) == BACKSLASH) before--;
    if ((at - before) & 1) hasEscapes = true;
    else if (byteAt(at + 1) <= SPACE) return at;
  }
  return end;
}

function setText(column: i32, start: usize, end: usize): void {
  if (start >= end || isDash(start, end)) return;
  if (hasEscapes) setUnescapedCell(cellOf(column), start, end, QUOTE, BACKSLASH);
  else setCell(cellOf(column), start, end);
}

/** What is no `METHOD url`, such as a TLS handshake sent to a plain port, is kept whole as the URL. */
function setRequest(start: usize, end: usize): void {
  let at = start;
  while (byteAt(at) - 0x41 < 26 || byteAt(at) == MINUS || byteAt(at) == 0x5f) at++;
  if (at == start || at >= end || byteAt(at) != SPACE) return setText(Column.Url, start, end);
  setCell(cellOf(Column.Method), start, at);
  let lastWord = end;
  while (byteAt(lastWord - 1) != SPACE) lastWord--;
  if (load<u32>(lastWord) == HTTP) end = lastWord;
  while (end > at && byteAt(end - 1) == SPACE) end--;
  setText(Column.Url, skipSpaces(at), end);
}

/** Sets the host and the name from the words before the time, and tells whether they are there. */
function setClient(start: usize, end: usize): bool {
  let hostEnd = findInLine(start, SPACE);
  let next = hostEnd + 1;
  if (byteAt(hostEnd - 1) == COMMA) {
    // A list of proxies follows the client.
    hostEnd--;
    while (next < end && byteAt(next - 2) == COMMA) next = findInLine(next, SPACE) + 1;
  } else if (next < end && byteAt(next) != MINUS) {
    // Apache's vhost_combined starts with the server's name.
    const secondEnd = findInLine(next, SPACE);
    if (secondEnd + 3 < end && isDash(secondEnd + 1, findInLine(secondEnd + 1, SPACE))) {
      start = next;
      hostEnd = secondEnd;
      next = secondEnd + 1;
    }
  }
  if (next >= end) return false;
  const nameEnd = findInLine(next, SPACE);
  setCell(cellOf(Column.Host), start, hostEnd);
  if (isDash(next, nameEnd) && nameEnd + 1 < end) setCell(cellOf(Column.Logname), nameEnd + 1, end);
  else setCell(cellOf(Column.Logname), next, nameEnd);
  return true;
}

/** Gives the line's fault, or -1. */
function splitEntry(start: usize, end: usize): i32 {
  let open = findInLine(start + 1, OPEN_BRACKET);
  while (open < end && byteAt(open - 1) != SPACE) open = findInLine(open + 1, OPEN_BRACKET);
  if (open >= end) return Fault.Unreadable;
  const close = findInLine(open, CLOSE_BRACKET);
  const time = close < end ? logTime(open + 1, close) : -1;
  if (time < 0 || !setClient(start, open - 1)) return Fault.Unreadable;
  setNumber(Column.Time, time);

  let at = skipSpaces(close + 1);
  if (byteAt(at) != QUOTE) return Fault.CutShort;
  let stop = closingQuote(at + 1, end);
  // Where quotes are not escaped, the request's own is the one before the status.
  while (stop + 2 < end && skipDigits(stop + 2) != stop + 5 && byteAt(stop + 2) != MINUS) {
    stop = closingQuote(stop + 1, end);
  }
  setRequest(at + 1, stop);
  if (stop >= end) return Fault.CutShort;

  at = skipSpaces(stop + 1);
  stop = findInLine(at, SPACE);
  if (stop - at == 3 && skipDigits(at) == stop) setCell(cellOf(Column.Response), skipZeros(at, stop), stop);
  else if (!isDash(at, stop)) return Fault.CutShort;

  at = skipSpaces(stop);
  stop = findInLine(at, SPACE);
  if (isDash(at, stop)) setNumber(Column.Bytes, 0);
  else if (at == stop || stop - at > LONGEST_SIZE || skipDigits(at) != stop) return Fault.CutShort;
  else setCell(cellOf(Column.Bytes), skipZeros(at, stop), stop);

  for (let column = Column.Referer; column <= Column.UserAgent; column++) {
    at = skipSpaces(stop);
    if (byteAt(at) != QUOTE) break;
    stop = closingQuote(at + 1, end);
    setText(column, at + 1, stop);
    if (stop++ >= end) return Fault.CutShort;
  }
  return -1;
}

function skipZeros(at: usize, end: usize): usize {
  while (at + 1 < end && byteAt(at) == ZERO) at++;
  return at;
}

export function splitLog(at: usize): usize {
  while (at < inputEnd && rows < capacity) {
    const end = lineEnd(at);
    if (end >= inputEnd && !isLast) break;
    const start = skipSpaces(at);
    if (byteAt(start) == HASH) {
      addFault(Fault.Comment, at);
    } else if (start < end) {
      clearCells(Column.Host, Column.Corrupt);
      const fault = splitEntry(start, end);
      if (fault >= 0) addFault(fault, at);
      setCell(cellOf(Column.Corrupt), fault >= 0 ? at : 0, end);
      endRow();
    }
    at = afterLineEnd(end);
  }
  return min(at, inputEnd);
}
