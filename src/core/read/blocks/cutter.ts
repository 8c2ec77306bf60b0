import { type ByteStream, startsWithBytes } from '../bytes/chunks';
import { MAX_RECORD_BYTES } from '../limits';

export interface Block {
  readonly bytes: Uint8Array;
  readonly isLast: boolean;
  /** Whether a record probably starts here, so that it pays to decode the block before the one above it is done. */
  readonly mayStartRecord: boolean;
}

const [LF, CR] = [0x0a, 0x0d];
const MOST_LINES_SEARCHED = 20_000;

/** Hands out buffers of one size again and again: a fresh one costs a page fault for every 4 kB. */
export class BufferPool {
  private readonly free: ArrayBufferLike[] = [];

  constructor(readonly size: number) {}

  take(): Uint8Array {
    return new Uint8Array(this.free.pop() ?? new ArrayBuffer(this.size));
  }

  giveBack({ buffer }: Uint8Array): void {
    if (buffer.byteLength === this.size) this.free.push(buffer);
  }
}

/** The start of the last line that starts with `prefix`, or else of the last line; 0 if there is one line. */
function lastLineStart(bytes: Uint8Array, prefix: Uint8Array): number {
  const last = bytes.lastIndexOf(LF);
  // A CR at the very end may be half of a CRLF.
  if (last < 0) return bytes.lastIndexOf(CR, -2) + 1;
  for (let at = last, lines = 0; at > 0 && lines < MOST_LINES_SEARCHED; at = bytes.lastIndexOf(LF, at - 1), lines++) {
    if (startsWithBytes(bytes, prefix, at + 1)) return at + 1;
  }
  return last + 1;
}

function lastCharacterStart(bytes: Uint8Array): number {
  let at = bytes.length - 1;
  while (at > bytes.length - 4 && at > 1 && (bytes[at]! & 0xc0) === 0x80) at--;
  return at;
}

/** Cuts a stream where records probably start: at lines that start with `recordStart`. A wrong cut only costs time. */
export async function* cutBlocks(
  stream: ByteStream,
  recordStart: Uint8Array,
  pool: BufferPool,
): AsyncGenerator<Block, void, void> {
  let tail: Uint8Array = new Uint8Array();
  for (let mayStartRecord = true; ;) {
    const buffer = pool.take();
    buffer.set(tail);
    const length = tail.length + (await stream.read(buffer.subarray(tail.length)));
    if (length < buffer.length) return yield { bytes: buffer.subarray(0, length), isLast: true, mayStartRecord };
    const lineStart = lastLineStart(buffer, recordStart);
    const cut = lineStart || lastCharacterStart(buffer);
    tail = buffer.slice(cut);
    yield { bytes: buffer.subarray(0, cut), isLast: false, mayStartRecord };
    mayStartRecord = lineStart > 0;
  }
}

/** The stream without its first lines. `tooLong` gives the error for one that is longer than a record may be. */
export function withoutLines(count: number, stream: ByteStream, tooLong: (line: number) => Error): ByteStream {
  let [isAfterReturn, line, lineBytes] = [false, 1, 0];
  return {
    async read(target) {
      let filled = await stream.read(target);
      while (filled > 0 && (count > 0 || isAfterReturn)) {
        let at = 0;
        for (; at < filled && (count > 0 || isAfterReturn); at++) {
          const byte = target[at];
          const endsPair = isAfterReturn && byte === LF;
          isAfterReturn = count > 0 && byte === CR;
          if (count === 0 && !endsPair) break;
          if (!endsPair && (byte === LF || byte === CR)) [count, line, lineBytes] = [count - 1, line + 1, 0];
          else if (++lineBytes > MAX_RECORD_BYTES) throw tooLong(line);
        }
        target.copyWithin(0, at, filled);
        filled -= at;
        filled += await stream.read(target.subarray(filled));
      }
      return filled;
    },
    close: () => stream.close(),
  };
}
