import { type Column, columnOf } from '../../columns/column';
import { deepColumnOf } from '../../columns/nested';
import type { Batch } from '../../columns/table';
import { type DataType, isNested, STRING } from '../../schema/types';
import { decodeUtf8 } from '../../values/utf8';
import { type BlockInput, CellTable, type Decoded } from '../blocks/input';
import type { Cells } from '../cells/cells';
import { MAX_FIELDS } from '../limits';
import { ELEMENT, NODE_BUCKETS, NODE_BYTES } from '../scanner/codes';
import type { Scanner } from '../scanner/scanner';
import type { FlatPlaces, Step } from './places';
import { jsonValueReader } from './values';

export interface JsonPlan {
  readonly kind: 'json';
  readonly places: FlatPlaces;
  /** Place 0 stands for the text of corrupt records. Types have the keys as field names. */
  readonly wanted: readonly { readonly place: number; readonly type: DataType }[];
}

export interface JsonFindings {
  readonly kind: 'json';
  /** What the block has shown beyond the plan's places. */
  readonly news: readonly { readonly steps: readonly Step[]; readonly seen: number }[];
  /** The top-level arrays that it opened, less those that it closed. */
  readonly openArrays: number;
}

const [PARENT, KEY, KEY_LENGTH, SEEN] = [0, 1, 2, 3];

function loadPlaces(scanner: Scanner, { words, keys }: FlatPlaces): void {
  scanner.wasm.setTrie(scanner.allocate((MAX_FIELDS + 1) * NODE_BYTES), scanner.allocate(4 * NODE_BUCKETS));
  for (let at = 0, key = scanner.put(keys); at < words.length; key += Math.max(0, words[at + 1]!), at += 3) {
    scanner.wasm.addNode(words[at]!, key, words[at + 1]!, words[at + 2]!);
  }
}

function newsOf(scanner: Scanner, { words }: FlatPlaces): JsonFindings['news'] {
  const { wasm } = scanner;
  function stepsTo(node: number): Step[] {
    if (node === 0) return [];
    const length = wasm.nodeField(node, KEY_LENGTH);
    const step = length === ELEMENT ? null : decodeUtf8(scanner.bytes(wasm.nodeField(node, KEY), length));
    return [...stepsTo(wasm.nodeField(node, PARENT)), step];
  }
  const news = [];
  for (let node = 1, count = wasm.nodeCount(); node < count; node++) {
    const seen = wasm.nodeField(node, SEEN);
    if (seen !== (words[3 * node - 1] ?? 0)) news.push({ steps: stepsTo(node), seen });
  }
  return news;
}

/** A wide value is mostly nulls, which are cheaper left in it than as columns of their own. */
const MOST_LEAVES_APART = 8;

function leafCount(type: DataType): number {
  if (type.kind === 'array') return leafCount(type.element);
  return type.kind === 'struct' ? type.fields.reduce((sum, member) => sum + leafCount(member.type), 0) : 1;
}

function columnDecoder({ scanner, start, end }: BlockInput, type: DataType): (cells: Cells) => Column {
  if (!isNested(type)) {
    return (cells) => {
      scanner.wasm.unquoteCells(cells.address, cells.count, scanner.allocate(end - start));
      return cells.column({ type });
    };
  }
  const read = jsonValueReader(type);
  const pack = leafCount(type) <= MOST_LEAVES_APART ? deepColumnOf : columnOf;
  return (cells) => {
    const textAt = cells.texts();
    const values = Array.from({ length: cells.count }, (_, row) => read(textAt(row) ?? 'null'));
    return pack(values, type);
  };
}

export function decodeJson(input: BlockInput, { places, wanted }: JsonPlan): Decoded<JsonFindings> {
  const { wasm } = input.scanner;
  loadPlaces(input.scanner, places);
  const captured = [...new Map(wanted.map(({ place, type }) => [place, type]))].filter(([place]) => place !== 0);
  captured.forEach(([place], column) => wasm.captureNode(place, column));
  const decoders = new Map(captured.map(([place, type]) => [place, columnDecoder(input, type)]));
  if (wanted.some(({ place }) => place === 0)) decoders.set(0, (cells) => cells.column({ type: STRING }));

  const table = new CellTable(input, captured.length + 1);
  const batches: Batch[] = [];
  let openArrays = 0;
  function split(at: number): number {
    const stop = wasm.splitJson(at, captured.length);
    openArrays += wasm.openBrackets();
    return stop;
  }
  const stop = table.split(split, (rowCount) => {
    const decoded = new Map(
      [...decoders].map(([place, decode], at) => [place, table.withColumn(at, rowCount, decode)]),
    );
    batches.push({ rowCount, columns: wanted.map(({ place }) => decoded.get(place)!) });
  });
  return { batches, stop, findings: { kind: 'json', news: newsOf(input.scanner, places), openArrays } };
}
