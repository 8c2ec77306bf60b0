// Builds nested values from JSON text that the scanner has checked. `JSON.parse` would round 64-bit integers.
import type { DataType, StructType } from '../../schema/types';
import type { Value } from '../../values/value';

const [QUOTE, APOSTROPHE, COMMA, BACKSLASH] = [0x22, 0x27, 0x2c, 0x5c];
const [OPEN_BRACKET, CLOSE_BRACKET, OPEN_BRACE, CLOSE_BRACE] = [0x5b, 0x5d, 0x7b, 0x7d];
const ESCAPES: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' };
const LONE_SURROGATE = /\p{Surrogate}/gu;

/** Reads the value at the cursor, and moves past it. */
type Read = () => Value;

let text = '';
let at = 0;

const isQuote = (code: number): boolean => code === QUOTE || code === APOSTROPHE;

/** Moves to the next character that is no blank, and gives it. */
function peek(): number {
  let code = text.charCodeAt(at);
  while (code <= 0x20) code = text.charCodeAt(++at);
  return code;
}

function skipString(): void {
  const quote = text[at]!;
  for (let before; ;) {
    at = text.indexOf(quote, at + 1);
    for (before = at; text.charCodeAt(before - 1) === BACKSLASH;) before--;
    if ((at - before) % 2 === 0) break;
  }
  at++;
}

function readString(): string {
  const start = at;
  skipString();
  const raw = text.slice(start + 1, at - 1);
  if (!raw.includes('\\')) return raw;
  const value =
    text.charCodeAt(start) === QUOTE && !raw.includes("\\'")
      ? (JSON.parse(text.slice(start, at)) as string)
      : raw.replace(/\\(?:u(.{4})|(.))/g, (_, hex: string | undefined, letter: string) =>
          hex ? String.fromCharCode(parseInt(hex, 16)) : (ESCAPES[letter] ?? letter),
        );
  return value.isWellFormed() ? value : value.replace(LONE_SURROGATE, '?');
}

/** The text of any value. */
function readRaw(): string {
  const start = at;
  for (let depth = 0; at < text.length;) {
    const code = text.charCodeAt(at);
    const closes = code === CLOSE_BRACE || code === CLOSE_BRACKET;
    if (depth === 0 && (closes || code === COMMA || code <= 0x20)) break;
    if (code === OPEN_BRACE || code === OPEN_BRACKET) depth++;
    else if (closes) depth--;
    if (isQuote(code)) skipString();
    else at++;
  }
  return text.slice(start, at);
}

/** Moves past a `[`, a `{` or an item, and tells whether another item follows. */
function hasNext(): boolean {
  const mark = peek();
  at++;
  if (mark === CLOSE_BRACE || mark === CLOSE_BRACKET) return false;
  const next = peek();
  if (next !== CLOSE_BRACE && next !== CLOSE_BRACKET) return true;
  at++;
  return false;
}

function structReader({ fields }: StructType): Read {
  const members = new Map(fields.map(({ name, type }, position) => [name, { position, read: readerOf(type) }]));
  const empty: Value[] = fields.map(() => null);
  return () => {
    if (peek() !== OPEN_BRACE) return (readRaw(), null);
    const row = empty.slice();
    while (hasNext()) {
      const member = members.get(readString());
      peek();
      at++;
      peek();
      if (member) row[member.position] = member.read();
      else readRaw();
    }
    return row;
  };
}

/** A value of another kind reads as null; the scanner has seen it too, and the type is about to change. */
function readerOf(type: DataType): Read {
  if (type.kind === 'struct') return structReader(type);
  if (type.kind === 'array') {
    const readElement = readerOf(type.element);
    return () => {
      if (peek() !== OPEN_BRACKET) return (readRaw(), null);
      const elements: Value[] = [];
      while (hasNext()) elements.push(readElement());
      return elements;
    };
  }
  if (type.kind === 'string') {
    return () => {
      if (isQuote(peek())) return readString();
      const raw = readRaw();
      return raw === 'null' ? null : raw;
    };
  }
  return () => {
    const raw = readRaw();
    if (type.kind === 'boolean') return raw === 'true' ? true : raw === 'false' ? false : null;
    if (type.kind === 'double') return /^[-+\dNI]/.test(raw) ? Number(raw.replace('INF', 'Infinity')) : null;
    return /^-?\d+$/.test(raw) ? BigInt(raw) : null;
  };
}

/** `type` has the keys as field names. */
export function jsonValueReader(type: DataType): (json: string) => Value {
  const read = readerOf(type);
  return (json) => {
    [text, at] = [json, 0];
    const value = read();
    text = '';
    return value;
  };
}
