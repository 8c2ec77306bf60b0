import { FiresteelError } from '../../errors';
import type { Host } from '../../host';
import type { DatasetInfo } from '../dataset';
import { type ByteStream, chunksOf, startsWithBytes, streamOfChunks } from './chunks';

export type Compression = NonNullable<DatasetInfo['compression']>;

export function compressionOf(head: Uint8Array): Compression | undefined {
  if (startsWithBytes(head, [0x1f, 0x8b])) return 'gzip';
  const isSkippableFrame = head[0]! >> 4 === 5 && startsWithBytes(head, [0x2a, 0x4d, 0x18], 1);
  if (isSkippableFrame || startsWithBytes(head, [0x28, 0xb5, 0x2f, 0xfd])) return 'zstd';
  const start = String.fromCharCode(...head.subarray(0, 7));
  return /^BZh[1-9](?:1AY|.rE)/.test(start) ? 'bzip2' : undefined;
}

async function* expand(stream: ByteStream, compression: Compression, host: Host): AsyncGenerator<Uint8Array> {
  if (compression === 'gzip') yield* host.gunzip(chunksOf(stream));
  else if (compression === 'zstd') yield* (await import('./zstd')).unzstd(stream, host);
  else yield* (await import('./bzip2')).bunzip2(stream, host);
}

export function decompressed(stream: ByteStream, compression: Compression, label: string, host: Host): ByteStream {
  async function* chunks(): AsyncGenerator<Uint8Array> {
    try {
      yield* expand(stream, compression, host);
    } catch (error) {
      if (error instanceof FiresteelError) throw error;
      const state = /unexpected (?:end|eof)/i.test((error as Error).message) ? 'is cut short' : 'is damaged';
      throw new FiresteelError('input', `The ${compression} archive '${label}' ${state}; copy or download it again.`);
    }
  }
  return streamOfChunks(chunks(), stream);
}
