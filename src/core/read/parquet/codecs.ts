import type { CompressionCodec } from 'hyparquet';
import { snappyUncompressor } from 'hysnappy';
import type { Host } from '../../host';
import { concatBytes } from '../bytes/chunks';

let unsnap: ReturnType<typeof snappyUncompressor> | undefined;

async function gunzip(page: Uint8Array, length: number, host: Host): Promise<Uint8Array> {
  // eslint-disable-next-line @typescript-eslint/require-await -- the host takes a stream
  async function* whole(): AsyncGenerator<Uint8Array> {
    yield page;
  }
  const parts: Uint8Array[] = [];
  for await (const part of host.gunzip(whole())) {
    // Not as a Buffer, whose `slice` does not copy.
    parts.push(new Uint8Array(part.buffer, part.byteOffset, part.length));
    if ((length -= part.length) < 0) break;
  }
  return concatBytes(parts);
}

async function expand(page: Uint8Array, length: number, codec: CompressionCodec, host: Host): Promise<Uint8Array> {
  if (codec === 'SNAPPY') {
    // The decoder trusts the length that the page itself starts with.
    let stated = 0;
    for (let at = 0; at === 0 || (at < 5 && page[at - 1]! >= 0x80); at++) stated += (page[at]! & 0x7f) * 128 ** at;
    return stated === length ? (unsnap ??= snappyUncompressor())(page, length) : new Uint8Array();
  }
  if (codec === 'GZIP') return gunzip(page, length, host);
  if (codec === 'ZSTD') return (await import('fzstd')).decompress(page);
  const decode = (await import('hyparquet-compressors')).compressors[codec];
  if (!decode) throw new Error(`Firesteel does not know the codec ${codec ?? 'of a column'}`);
  return decode(page, length);
}

export async function decompressPage(
  page: Uint8Array,
  length: number,
  codec: CompressionCodec,
  host: Host,
): Promise<Uint8Array> {
  if (codec === 'UNCOMPRESSED') return page;
  const bytes = length === 0 ? new Uint8Array() : await expand(page, length, codec, host);
  if (bytes.length !== length) throw new Error('a page does not have its stated size');
  return bytes;
}
