// Checks one JSON value, notes its kinds in the trie, and captures the places that are asked for.
// As in Spark, strings may be in single quotes, and NaN and Infinity are numbers.
import { MAX_DEPTH } from '../src/core/read/limits';
import { ELEMENT, Fault, Seen } from '../src/core/read/scanner/codes';
import { byteAt, CLOSE_BRACE, CLOSE_BRACKET, COLON, COMMA, FALS, isDigit, isLineEnd, LETTER_E } from './ascii';
import { LOWER_CASE, MINUS, NULL, OPEN_BRACE, OPEN_BRACKET, PLUS, POINT, QUOTE, sameBytes } from './ascii';
import { skipDigits, SPACE, TAB, TRUE, ZERO } from './ascii';
import { isEscaped, isQuote, skipString, unescapeString } from './json-string';
import { CAPTURE, childOf, ELEMENTS, IS_PLAIN, KEY, KEY_LENGTH, LIKELY_FIRST, LIKELY_NEXT, note } from './json-trie';
import { cellOf, inputEnd, scratch, setCell, setScratch } from './table';

/** Where and why the last value failed. Each function here gives the address after what it read, or 0. */
export let failedAt: usize = 0;
export let failure: i32 = 0;

function fail(at: usize, fault: i32 = Fault.Unreadable): usize {
  failedAt = at;
  failure = fault;
  return 0;
}

function skipSomeBlanks(at: usize): usize {
  while (at < inputEnd && (byteAt(at) == SPACE || byteAt(at) == TAB || isLineEnd(byteAt(at)))) at++;
  return at;
}

export function skipBlanks(at: usize): usize {
  return byteAt(at) > SPACE ? at : skipSomeBlanks(at);
}

function wordEnd(at: usize, word: string): usize {
  for (let index = 0; index < word.length; index++) if (byteAt(at + index) != <u32>word.charCodeAt(index)) return 0;
  return at + word.length;
}

function kindOfWhole(first: usize, end: usize, isNegative: bool): i32 {
  const count = <i32>(end - first);
  if (count > 38) return Seen.Double;
  if (count > 19) return Seen.Decimal << (count - 19);
  let size: u64 = 0;
  for (let at = first; at < end; at++) size = size * 10 + (byteAt(at) - ZERO);
  return size <= <u64>i64.MAX_VALUE + u64(isNegative) ? Seen.Long : Seen.Decimal;
}

function readNumber(start: usize, node: usize): usize {
  const isNegative = byteAt(start) == MINUS;
  const first = start + usize(isNegative);
  let at = skipDigits(first);
  if (at == first) {
    const word = first + usize(byteAt(start) == PLUS);
    at = wordEnd(start, 'NaN') | wordEnd(word, 'Infinity') | (word > start ? wordEnd(word, 'INF') : 0);
    note(node, Seen.Double);
    return at ? at : fail(start);
  }
  if (at - first > 1 && byteAt(first) == ZERO) return fail(start);
  const wholeEnd = at;
  if (byteAt(at) == POINT) {
    if (!isDigit(byteAt(at + 1))) return fail(at);
    at = skipDigits(at + 1);
  }
  if ((byteAt(at) | LOWER_CASE) == LETTER_E) {
    at += byteAt(at + 1) == PLUS || byteAt(at + 1) == MINUS ? 2 : 1;
    if (!isDigit(byteAt(at))) return fail(at);
    at = skipDigits(at);
  }
  note(node, at > wholeEnd ? Seen.Double : at - first < 19 ? Seen.Long : kindOfWhole(first, at, isNegative));
  return at;
}

function readArray(at: usize, node: usize, depth: i32): usize {
  note(node, Seen.Array);
  at = skipBlanks(at + 1);
  if (byteAt(at) == CLOSE_BRACKET) return at + 1;
  let elements = <usize>load<u32>(node, ELEMENTS);
  if (!elements && !(elements = childOf(node, at, ELEMENT))) return fail(at, Fault.TooManyKeys);
  while ((at = readValue(at, elements, depth))) {
    at = skipBlanks(at);
    if (byteAt(at) != COMMA) return byteAt(at) == CLOSE_BRACKET ? at + 1 : fail(at);
    at = skipBlanks(at + 1);
  }
  return 0;
}

/** The node for the key from `start` to `end`, which `skipString` has just gone over. */
function nodeOfKey(parent: usize, start: usize, end: usize): usize {
  if (!isEscaped) return childOf(parent, start, <i32>(end - start));
  const key = scratch;
  const keyEnd = unescapeString(start, end, key);
  const node = childOf(parent, key, <i32>(keyEnd - key));
  if (node && <usize>load<u32>(node, KEY) == key) setScratch(keyEnd);
  return node;
}

function readObject(at: usize, node: usize, depth: i32): usize {
  note(node, Seen.Object);
  at = skipBlanks(at + 1);
  if (byteAt(at) == CLOSE_BRACE) return at + 1;
  let likely = node + LIKELY_FIRST;
  while (true) {
    let child = <usize>load<u32>(likely);
    const length = <usize>load<u32>(child, KEY_LENGTH);
    const fits = child != 0 && at + length < inputEnd && byteAt(at) == QUOTE && byteAt(at + length + 1) == QUOTE;
    if (fits && sameBytes(at + 1, load<u32>(child, KEY), length)) {
      at += length + 2;
    } else {
      const end = isQuote(byteAt(at)) ? skipString(at) : 0;
      if (!end) return fail(at);
      if (!(child = nodeOfKey(node, at + 1, end - 1))) return fail(at, Fault.TooManyKeys);
      if (load<u32>(child, IS_PLAIN)) store<u32>(likely, child);
      at = end;
    }
    likely = child + LIKELY_NEXT;

    at = skipBlanks(at);
    if (byteAt(at) != COLON) return fail(at);
    const start = skipBlanks(at + 1);
    if (!(at = readValue(start, child, depth))) return 0;
    const capture = load<i32>(child, CAPTURE);
    if (capture) setCell(cellOf(capture - 1), start, at);

    at = skipBlanks(at);
    if (byteAt(at) != COMMA) return byteAt(at) == CLOSE_BRACE ? at + 1 : fail(at);
    at = skipBlanks(at + 1);
  }
}

export function readValue(at: usize, node: usize, depth: i32): usize {
  const byte = byteAt(at);
  if (isQuote(byte)) {
    const end = skipString(at);
    // To Spark, an empty string says nothing of the type.
    note(node, end == at + 2 ? Seen.Null : Seen.String);
    return end ? end : fail(at);
  }
  if (byte == OPEN_BRACE || byte == OPEN_BRACKET) {
    if (depth >= MAX_DEPTH) return fail(at, Fault.TooDeep);
    return byte == OPEN_BRACE ? readObject(at, node, depth + 1) : readArray(at, node, depth + 1);
  }
  const word = load<u32>(at);
  if (word == NULL || word == TRUE || (word == FALS && byteAt(at + 4) == LETTER_E)) {
    note(node, word == NULL ? Seen.Null : Seen.Boolean);
    return at + (word == FALS ? 5 : 4);
  }
  return readNumber(at, node);
}
