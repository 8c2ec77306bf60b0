export function concatBytes(parts: readonly Uint8Array[]): Uint8Array {
  if (parts.length === 1) return parts[0]!;
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

export function startsWithBytes(bytes: Uint8Array, prefix: ArrayLike<number>, at = 0): boolean {
  for (let index = 0; index < prefix.length; index++) if (bytes[at + index] !== prefix[index]) return false;
  return true;
}

/** Bytes that are read once, from start to end. */
export interface ByteStream {
  /** Fills `target`; gives fewer bytes only at the end. */
  read(target: Uint8Array): Promise<number>;
  close(): Promise<void>;
}

export function streamOfChunks(chunks: AsyncIterable<Uint8Array>, source: Pick<ByteStream, 'close'>): ByteStream {
  const iterator = chunks[Symbol.asyncIterator]();
  let chunk: Uint8Array = new Uint8Array();
  return {
    async read(target) {
      let filled = 0;
      while (filled < target.length) {
        if (chunk.length === 0) {
          const next = await iterator.next();
          if (next.done) break;
          chunk = next.value;
        }
        const taken = chunk.subarray(0, target.length - filled);
        target.set(taken, filled);
        filled += taken.length;
        chunk = chunk.subarray(taken.length);
      }
      return filled;
    },
    async close() {
      await iterator.return?.();
      await source.close();
    },
  };
}

export async function readBytes(stream: ByteStream, count: number): Promise<Uint8Array> {
  const bytes = new Uint8Array(count);
  return bytes.subarray(0, await stream.read(bytes));
}

const CHUNK_BYTES = 1 << 18;

export async function* chunksOf(stream: ByteStream): AsyncGenerator<Uint8Array> {
  for (let chunk; (chunk = await readBytes(stream, CHUNK_BYTES)).length > 0;) yield chunk;
}

/** The stream with bytes that were read from it put back. */
export function withPrefix(prefix: Uint8Array, stream: ByteStream): ByteStream {
  return {
    async read(target) {
      const taken = prefix.subarray(0, target.length);
      prefix = prefix.subarray(taken.length);
      target.set(taken);
      return taken.length + (taken.length < target.length ? await stream.read(target.subarray(taken.length)) : 0);
    },
    close: () => stream.close(),
  };
}
