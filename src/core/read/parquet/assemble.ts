// Rows from the entries of leaves.
import { type Column, columnReader } from '../../columns/column';
import type { Value } from '../../values/value';
import { joinArrays, joinColumns } from './columns';
import type { Entries, PageReader } from './pages';
import { type ColumnNode, type LeafNode, leavesOf } from './tree';

/** Hands out a chunk's entries by whole rows. */
export class LeafReader {
  private page: Entries | undefined;
  private at = 0;

  constructor(private readonly pages: PageReader) {}

  async take(rowCount: number): Promise<Entries> {
    const stretches: (Entries & { start: number; end: number })[] = [];
    for (let rowsLeft = rowCount; ;) {
      if (!this.page || this.at === this.page.count) [this.page, this.at] = [await this.pages.next(), 0];
      if (!this.page && rowsLeft > 0) throw new Error('a column has fewer rows than its row group');
      if (!this.page) break;
      const { count, repetitions } = this.page;
      const start = this.at;
      let end = repetitions ? start : Math.min(count, start + rowsLeft);
      // A row goes on until the next one starts, which may be in the next page.
      if (repetitions) for (; end < count && (repetitions[end] !== 0 || rowsLeft-- > 0);) end++;
      else rowsLeft -= end - start;
      stretches.push({ ...this.page, start, end: (this.at = end) });
      if (rowsLeft < 0 || (rowsLeft === 0 && !repetitions)) break;
    }
    const levels = (name: 'definitions' | 'repetitions'): Int32Array | undefined =>
      stretches[0]![name] &&
      joinArrays(stretches.map((stretch) => stretch[name]!.subarray(stretch.start, stretch.end)));
    const count = stretches.reduce((sum, { start, end }) => sum + end - start, 0);
    return {
      count,
      column: joinColumns(stretches),
      definitions: levels('definitions'),
      repetitions: levels('repetitions'),
    };
  }
}

interface Cursor extends Entries {
  at: number;
}

function readerOf(node: ColumnNode, cursors: ReadonlyMap<LeafNode, Cursor>): () => Value {
  const all = leavesOf(node).map((leaf) => cursors.get(leaf)!);
  const first = all[0]!;
  if (node.kind === 'leaf') {
    const read = columnReader(first.column);
    return () => read(first.at++);
  }
  const { definitions, repetitions, count } = first;
  const { definition, repetition } = node;
  /** A null or an empty list has one entry in each leaf below it. */
  function skip<T>(value: T): T {
    for (const cursor of all) cursor.at++;
    return value;
  }
  if (node.kind === 'struct') {
    const members = node.members.map((member) => readerOf(member, cursors));
    return () => (definitions && definitions[first.at]! < definition ? skip(null) : members.map((read) => read()));
  }
  const readElement = readerOf(node.element, cursors);
  return () => {
    const level = definitions![first.at]!;
    if (level <= definition) return skip(level < definition ? null : []);
    const elements = [readElement()];
    while (first.at < count && repetitions![first.at]! > repetition) elements.push(readElement());
    return elements;
  };
}

/** `entries` holds `rowCount` rows of each leaf under `node`. */
export function assemble(node: ColumnNode, entries: ReadonlyMap<LeafNode, Entries>, rowCount: number): Column {
  if (node.kind === 'leaf') return entries.get(node)!.column;
  const cursors = new Map(leavesOf(node).map((leaf) => [leaf, { ...entries.get(leaf)!, at: 0 }]));
  const read = readerOf(node, cursors);
  const data = new Array<Value>(rowCount);
  for (let row = 0; row < rowCount; row++) data[row] = read();
  if ([...cursors.values()].some(({ at, count }) => at !== count))
    throw new Error('the parts of a nested column disagree');
  return { layout: 'values', data };
}
