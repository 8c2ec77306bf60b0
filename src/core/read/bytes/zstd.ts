// Feeds fzstd one block at a time. By itself it expands all that it is given at once, and checks no checksum.
import { Decompress } from 'fzstd';
import { FiresteelError } from '../../errors';
import type { Host } from '../../host';
import { Scanner } from '../scanner/scanner';
import { type ByteStream, chunksOf, concatBytes, readBytes, streamOfChunks } from './chunks';

const FRAME_MARK = 0xfd2fb528;
const SKIPPABLE_MARK = 0x184d2a5;
const RUN_BLOCK = 1;
/** The most that the `zstd` command takes unless told otherwise. */
const LARGEST_WINDOW = 128 << 20;
const STRIPE_BYTES = 32;

const littleEndian = (bytes: Uint8Array): number => bytes.reduceRight((value, byte) => value * 256 + byte, 0);

async function exactly(stream: ByteStream, count: number): Promise<Uint8Array> {
  const bytes = await readBytes(stream, count);
  if (bytes.length < count) throw new Error('unexpected end');
  return bytes;
}

async function readHeader(stream: ByteStream): Promise<Uint8Array> {
  const flags = (await exactly(stream, 1))[0]!;
  const isOneSegment = (flags >> 5) & 1;
  const sizeBytes = flags >> 6 ? 1 << (flags >> 6) : isOneSegment;
  const rest = await exactly(stream, 1 - isOneSegment + [0, 1, 2, 4][flags & 3]! + sizeBytes);
  const window = isOneSegment ? littleEndian(rest.subarray(rest.length - sizeBytes)) : 2 ** (10 + (rest[0]! >> 3));
  if (window > LARGEST_WINDOW) {
    throw new FiresteelError('too-large', 'The zstd archive needs a window of over 128 MB; unpack it first.');
  }
  return Uint8Array.of(flags, ...rest);
}

async function* readFrame(mark: Uint8Array, stream: ByteStream, scanner: Scanner): AsyncGenerator<Uint8Array> {
  const header = await readHeader(stream);
  const hasChecksum = (header[0]! & 4) !== 0;
  const pieces: Uint8Array[] = [];
  const decoder = new Decompress((piece) => pieces.push(piece));
  // The checksum is ours to read.
  header[0]! &= ~4;
  decoder.push(concatBytes([mark, header]));
  scanner.wasm.startXxh64();
  let unhashed: Uint8Array = new Uint8Array();
  for (let isLast = false; !isLast;) {
    const start = await exactly(stream, 3);
    const fields = littleEndian(start);
    isLast = (fields & 1) === 1;
    decoder.push(
      concatBytes([start, await exactly(stream, ((fields >> 1) & 3) === RUN_BLOCK ? 1 : fields >> 3)]),
      isLast,
    );
    for (const piece of pieces.splice(0)) {
      if (hasChecksum) {
        const bytes = concatBytes([unhashed, piece]);
        const whole = bytes.length - (bytes.length % STRIPE_BYTES);
        scanner.within(() => scanner.wasm.addXxh64(scanner.put(bytes), whole));
        unhashed = bytes.subarray(whole);
      }
      yield piece;
    }
  }
  if (!hasChecksum) return;
  const checksum = scanner.within(() => scanner.wasm.endXxh64(scanner.put(unhashed), unhashed.length));
  if (littleEndian(await exactly(stream, 4)) !== checksum >>> 0) throw new Error('bad checksum');
}

export async function* unzstd(source: ByteStream, host: Host): AsyncGenerator<Uint8Array> {
  const stream = streamOfChunks(chunksOf(source), source);
  const scanner = new Scanner(await host.scannerModule());
  for (let mark; (mark = await readBytes(stream, 4)).length > 0;) {
    if (mark.length < 4) throw new Error('unexpected end');
    if (littleEndian(mark) === FRAME_MARK) {
      yield* readFrame(mark, stream, scanner);
    } else if (littleEndian(mark) >>> 4 === SKIPPABLE_MARK) {
      const step = 1 << 20;
      for (let left = littleEndian(await exactly(stream, 4)); left > 0; left -= step) {
        await exactly(stream, Math.min(left, step));
      }
    } else if (littleEndian(mark) !== 0) {
      throw new Error('bad frame');
    }
  }
}
