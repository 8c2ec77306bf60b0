// Rows from the entries of leaves.
import type { Column, NullMask } from '../../columns/column';
import { pickRange } from '../../columns/fast-loops';
import { gather } from '../../columns/gather';
import { joinArrays, joinColumns } from './columns';
import type { Entries, PageReader } from './pages';
import { type ColumnNode, type LeafNode, leavesOf, type ListNode, type StructNode } from './tree';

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

const disagreement = (): Error => new Error('the parts of a nested column disagree');

/** The leaf's entries that are in a list's elements, and do not stand for a null or empty list above. */
function leafColumn({ column, count, definitions }: Entries, rowCount: number, least: number): Column {
  const picks = new Int32Array(least > 0 ? count : 0);
  const kept = least > 0 ? pickRange(definitions!, least, Infinity, picks) : count;
  if (kept !== rowCount) throw disagreement();
  return kept === count ? column : gather(column, picks.subarray(0, kept));
}

/** Where a struct or a list is null, and where each list's elements start, from any leaf below it. */
function shapeOf(
  { kind, definition, repetition }: StructNode | ListNode,
  { count, definitions, repetitions }: Entries,
  rowCount: number,
  least: number,
): { nulls: NullMask; offsets: Int32Array } {
  const nulls = new Uint8Array(rowCount);
  const offsets = new Int32Array(rowCount + 1);
  const isList = kind === 'list';
  let [row, elements] = [0, 0];
  for (let at = 0; at < count; at++) {
    const defined = definitions ? definitions[at]! : 0;
    const repeated = repetitions ? repetitions[at]! : 0;
    if (repeated <= repetition) {
      if (defined < least) continue;
      if (defined < definition) nulls[row] = 1;
      offsets[++row] = defined > definition ? ++elements : elements;
    } else if (isList && repeated === repetition + 1) {
      if (row === 0 || offsets[row - 1] === elements) throw disagreement();
      offsets[row] = ++elements;
    }
  }
  if (row !== rowCount) throw disagreement();
  return { nulls: nulls.includes(1) ? nulls : undefined, offsets };
}

/** `entries` holds `rowCount` rows of each leaf under `node`. Within a list, rows have a definition level of `least` or more. */
export function assemble(
  node: ColumnNode,
  entries: ReadonlyMap<LeafNode, Entries>,
  rowCount: number,
  least = 0,
): Column {
  if (node.kind === 'leaf') return leafColumn(entries.get(node)!, rowCount, least);
  const { nulls, offsets } = shapeOf(node, entries.get(leavesOf(node)[0]!)!, rowCount, least);
  if (node.kind === 'struct') {
    return {
      layout: 'struct',
      members: node.members.map((member) => assemble(member, entries, rowCount, least)),
      nulls,
    };
  }
  const elements = assemble(node.element, entries, offsets[rowCount]!, node.definition + 1);
  return { layout: 'list', offsets, elements, nulls };
}
