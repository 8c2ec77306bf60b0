// A node for each place in the records, with the kinds of value that were seen there. Node 0 is the record itself.
import { MAX_FIELDS } from '../src/core/read/limits';
import { ELEMENT, NODE_BUCKETS, NODE_BYTES } from '../src/core/read/scanner/codes';
import { BACKSLASH, byteAt, hashBytes, QUOTE, sameBytes, SPACE } from './ascii';

// A node's fields. `nodeField` gives the first four.
const PARENT = 0;
export const KEY = 4;
export const KEY_LENGTH = 8;
/** What whole records have shown. */
const SEEN = 12;
/** The same with the record that is being read, which may yet turn out to be corrupt. */
const SEEN_SO_FAR = 16;
const NEXT_CHANGED = 20;
const NEXT_IN_BUCKET = 24;
/** The keys that came first in this object, and after this key, the last time. They mostly do so again. */
export const LIKELY_FIRST = 28;
export const LIKELY_NEXT = 32;
export const ELEMENTS = 36;
/** The column of cells that takes this place's values, plus one. */
export const CAPTURE = 40;
/** Whether the key is written in JSON as it is. */
export const IS_PLAIN = 44;

export let root: usize = 0;
let buckets: usize = 0;
let count: i32 = 0;
let changed: usize = 0;

export function setTrie(nodesAt: usize, bucketsAt: usize): void {
  root = nodesAt;
  buckets = bucketsAt;
  memory.fill(buckets, 0, NODE_BUCKETS * 4);
  memory.fill(root, 0, NODE_BYTES);
  count = 1;
  changed = 0;
}

export function nodeCount(): i32 {
  return count;
}

/** Field 0 is the parent's index; 1 the key's address; 2 its length; 3 what was seen. */
export function nodeField(index: i32, field: i32): i32 {
  const value = load<i32>(root + index * NODE_BYTES + field * 4);
  return field == 0 ? <i32>((<usize>value - root) / NODE_BYTES) : value;
}

function isPlain(key: usize, length: i32): bool {
  for (let index = 0; index < length; index++) {
    const byte = byteAt(key + index);
    if (byte < SPACE || byte == QUOTE || byte == BACKSLASH) return false;
  }
  return true;
}

/** Finds or adds a node; 0 when there is no room. A new node keeps the key's address. */
export function childOf(parent: usize, key: usize, length: i32): usize {
  const size = <usize>max(length, 0);
  const bucket = buckets + ((hashBytes(key, size) + <u32>(parent >> 4)) & (NODE_BUCKETS - 1)) * 4;
  let node = <usize>load<u32>(bucket);
  for (; node; node = load<u32>(node, NEXT_IN_BUCKET)) {
    if (<usize>load<u32>(node, PARENT) != parent || load<i32>(node, KEY_LENGTH) != length) continue;
    if (sameBytes(load<u32>(node, KEY), key, size)) return node;
  }
  if (count > MAX_FIELDS) return 0;
  node = root + count++ * NODE_BYTES;
  memory.fill(node, 0, NODE_BYTES);
  store<u32>(node, parent, PARENT);
  store<u32>(node, key, KEY);
  store<i32>(node, length, KEY_LENGTH);
  store<u32>(node, u32(isPlain(key, length)), IS_PLAIN);
  store<u32>(node, load<u32>(bucket), NEXT_IN_BUCKET);
  store<u32>(bucket, node);
  if (length == ELEMENT) store<u32>(parent, node, ELEMENTS);
  return node;
}

/** Adds a place that earlier input has shown. */
export function addNode(parent: i32, key: usize, length: i32, seen: i32): void {
  const node = childOf(root + parent * NODE_BYTES, key, length);
  store<i32>(node, seen, SEEN);
  store<i32>(node, seen, SEEN_SO_FAR);
}

export function captureNode(index: i32, column: i32): void {
  store<i32>(root + index * NODE_BYTES, column + 1, CAPTURE);
}

function noteNew(node: usize, seen: i32): void {
  if (load<i32>(node, SEEN_SO_FAR) == load<i32>(node, SEEN)) {
    store<u32>(node, changed, NEXT_CHANGED);
    changed = node;
  }
  store<i32>(node, load<i32>(node, SEEN_SO_FAR) | seen, SEEN_SO_FAR);
}

export function note(node: usize, seen: i32): void {
  if (!(load<i32>(node, SEEN_SO_FAR) & seen)) noteNew(node, seen);
}

/** Keeps what the record has shown, or forgets it. */
export function endRecord(isWhole: bool): void {
  for (; changed; changed = load<u32>(changed, NEXT_CHANGED)) {
    if (isWhole) store<i32>(changed, load<i32>(changed, SEEN_SO_FAR), SEEN);
    else store<i32>(changed, load<i32>(changed, SEEN), SEEN_SO_FAR);
  }
}
