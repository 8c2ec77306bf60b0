// The framing of bzip2: streams of blocks that start at any bit. wasm/bzip2.ts decodes a block.
import type { Host } from '../../host';
import { Scanner } from '../scanner/scanner';
import type { ByteStream } from './chunks';

/** More than the longest block, whose 900,000 symbols take up to 20 bits each. */
const WINDOW_BYTES = 3 << 20;
const FIRST_READ_BYTES = 1 << 20;
/** A damaged block is noticed within its tables' size past the input. */
const OVERRUN_BYTES = 1 << 12;
const OUTPUT_BYTES = 1 << 20;
const BLOCK_MARK = 0x314159265359;
const END_MARK = 0x177245385090;
const STREAM_MARK = 0x425a68;
const CUT = -2;

export async function* bunzip2(stream: ByteStream, host: Host): AsyncGenerator<Uint8Array> {
  const scanner = new Scanner(await host.scannerModule());
  const { wasm } = scanner;
  const input = scanner.allocate(WINDOW_BYTES + OVERRUN_BYTES);
  const [work, output] = [scanner.allocate(wasm.bzip2WorkBytes()), scanner.allocate(OUTPUT_BYTES)];
  const window = scanner.bytes(input, WINDOW_BYTES);
  let [length, bit] = [0, 0];

  /** Tells whether there was more to read. */
  async function refill(): Promise<boolean> {
    window.copyWithin(0, bit >> 3, length);
    length -= bit >> 3;
    bit &= 7;
    const added = await stream.read(window.subarray(length, length + FIRST_READ_BYTES));
    length += added;
    return added > 0;
  }

  async function take(count: number): Promise<number> {
    while (bit + count > 8 * length) if (!(await refill())) throw new Error('unexpected end');
    let value = 0;
    for (const end = bit + count; bit < end; bit++) value = 2 * value + ((window[bit >> 3]! >> (7 - (bit & 7))) & 1);
    return value;
  }

  async function decodeBlock(): Promise<void> {
    let status;
    while ((status = wasm.decodeBzip2Block(input, bit, length, work)) === CUT) {
      if (!(await refill())) throw new Error('unexpected end');
    }
    if (status < 0) throw new Error('bad block');
    bit = wasm.bzip2BitsRead();
  }

  while (bit < 8 * length || (await refill())) {
    // Tapes and some downloads pad a file with zeros.
    const first = await take(8);
    if (first === 0) continue;
    if (((first << 16) | (await take(16))) !== STREAM_MARK) throw new Error('bad stream');
    await take(8);
    let combined = 0;
    for (let mark; (mark = await take(48)) !== END_MARK;) {
      const checksum = (await take(32)) | 0;
      if (mark !== BLOCK_MARK) throw new Error('bad mark');
      if (length - (bit >> 3) < FIRST_READ_BYTES / 2) await refill();
      await decodeBlock();
      const pieces: Uint8Array[] = [];
      for (let count; (count = wasm.expandBzip2Block(output, OUTPUT_BYTES)) > 0;) {
        pieces.push(scanner.bytes(output, count).slice());
      }
      if (wasm.bzip2Checksum() !== checksum) throw new Error('bad checksum');
      combined = ((combined << 1) | (combined >>> 31)) ^ checksum;
      yield* pieces;
    }
    if (((await take(32)) | 0) !== combined) throw new Error('bad checksum');
    bit = Math.ceil(bit / 8) * 8;
  }
}
