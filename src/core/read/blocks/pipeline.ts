// Decodes blocks side by side on the guess that each starts with a record, and again, in order, where one did not.
import { concatBytes } from '../bytes/chunks';
import { MAX_RECORD_BYTES } from '../limits';
import type { Block, BufferPool } from './cutter';
import { decodeBlock } from './decoder';
import type { BlockPlan, BlockResult, Helpers, SharedResult } from './task';

export interface Pipeline<Item> {
  readonly module: WebAssembly.Module;
  readonly pool: BufferPool;
  readonly helpers?: Helpers;
  /** Asked as late as possible, since what is known grows. */
  readonly planFor: (item: Item) => BlockPlan;
  /** Called in order, after the result that leads up to a record past the limit. */
  readonly recordTooLong: (item: Item) => Error;
}

interface Slot<Item> {
  readonly item: Item;
  outcome?: { readonly bytes: Uint8Array; readonly result?: BlockResult };
  pending?: Promise<SharedResult>;
}

const BLOCKS_AHEAD_PER_HELPER = 6;

/** Gives the results in order. A block that lies inside one long record has none. */
export async function* decodeInOrder<Item extends Block>(
  blocks: AsyncIterator<Item>,
  { module, pool, helpers, planFor, recordTooLong }: Pipeline<Item>,
): AsyncGenerator<readonly [Item, BlockResult]> {
  const decodeHere = (item: Item, bytes: Uint8Array): BlockResult =>
    decodeBlock(module, { bytes, isLast: item.isLast, plan: planFor(item) });

  /** The start of a record that is not whole yet. */
  let carry: Uint8Array[] = [];

  function begin(item: Item): Slot<Item> {
    const { bytes, isLast } = item;
    if (!helpers || !item.mayStartRecord) return { item, outcome: { bytes } };
    const slot: Slot<Item> = { item, pending: helpers.offer({ bytes, isLast, plan: planFor(item) }) };
    // A failure is met when its turn comes.
    slot.pending?.then(
      (outcome) => (slot.outcome = outcome),
      () => {},
    );
    if (!slot.pending) slot.outcome = { bytes, result: decodeHere(item, bytes) };
    return slot;
  }

  function finish(item: Item, bytes: Uint8Array, guessed: BlockResult | undefined): BlockResult | undefined {
    if (carry.length === 0) return guessed ?? decodeHere(item, bytes);
    // Waiting until a long record has doubled keeps the time linear.
    const length = carry.reduce((sum, piece) => sum + piece.length, bytes.length);
    if (item.isLast || length > MAX_RECORD_BYTES || length >= 2 * carry[0]!.length) {
      return decodeHere(item, concatBytes([...carry, bytes]));
    }
    carry.push(bytes.slice());
    return undefined;
  }

  const queue: Slot<Item>[] = [];
  const mostAhead = 1 + (helpers?.count ?? 0) * BLOCKS_AHEAD_PER_HELPER;
  try {
    for (let hasMore = true; hasMore || queue.length > 0;) {
      if (hasMore && queue.length < mostAhead && !queue[0]?.outcome) {
        const next = await blocks.next();
        if (next.done) hasMore = false;
        else queue.push(begin(next.value));
        continue;
      }
      const { item, outcome, pending } = queue.shift()!;
      const { bytes, result: guessed } = outcome ?? (await pending!);
      const result = finish(item, bytes, guessed);
      pool.giveBack(bytes);
      if (!result) continue;
      carry = result.rest.length > 0 ? [result.rest] : [];
      yield [item, result];
      if (result.rest.length > MAX_RECORD_BYTES) throw recordTooLong(item);
    }
  } finally {
    await blocks.return?.();
  }
}
