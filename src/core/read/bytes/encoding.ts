import { FiresteelError } from '../../errors';
import { encodeUtf8 } from '../../values/utf8';
import { type ByteStream, chunksOf, startsWithBytes, streamOfChunks } from './chunks';

export const UTF_8 = 'utf-8';
export const WESTERN = 'windows-1252';

/** UTF-32's marks come first, since one starts as UTF-16's does. */
const MARKS: Readonly<Record<string, readonly number[]>> = {
  'utf-32le': [0xff, 0xfe, 0, 0],
  'utf-32be': [0, 0, 0xfe, 0xff],
  'utf-16le': [0xff, 0xfe],
  'utf-16be': [0xfe, 0xff],
  [UTF_8]: [0xef, 0xbb, 0xbf],
};

/** Common names that the Encoding Standard lacks. */
const ALIASES: Readonly<Record<string, string>> = {
  'utf-8-sig': UTF_8,
  'latin-1': WESTERN,
  cp932: 'shift_jis',
  cp936: 'gbk',
  cp949: 'euc-kr',
  cp950: 'big5',
};

/** Node 20's own decoder reads these 32 bytes as control characters. */
const WESTERN_80_TO_9F = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export function westernCharacter(byte: number): string {
  return WESTERN_80_TO_9F[byte - 0x80] ?? String.fromCharCode(byte);
}

export function encodingName(label: string): string {
  const name = label.toLowerCase().replace(/^utf[-_]?(\d+)[-_]?([lb]e)?$/, 'utf-$1$2');
  if (/^utf-32(?:[lb]e)?$/.test(name)) return name === 'utf-32' ? 'utf-32le' : name;
  try {
    return new TextDecoder(Object.hasOwn(ALIASES, name) ? ALIASES[name] : name).encoding;
  } catch {
    throw new FiresteelError('usage', `The encoding '${label}' is unknown; try utf-8, utf-16le or windows-1252.`);
  }
}

/** The encoding that a byte-order mark declares, and the mark's length. */
export function markedEncoding(head: Uint8Array): readonly [encoding: string, length: number] | undefined {
  const found = Object.entries(MARKS).find(([, mark]) => startsWithBytes(head, mark));
  return found && [found[0], found[1].length];
}

/** UTF-16 or UTF-32 without a mark, known by where the zero bytes of ASCII characters fall. */
export function wideEncoding(head: Uint8Array): string | undefined {
  const sample = head.subarray(0, 4096);
  const zeros = [0, 0, 0, 0];
  sample.forEach((byte, at) => (zeros[at & 3]! += byte === 0 ? 4 / sample.length : 0));
  const [a, b, c, d] = zeros as [number, number, number, number];
  if (Math.min(c, d) > 0.9 && a < 0.1) return 'utf-32le';
  if (Math.min(a, b) > 0.9 && d < 0.1) return 'utf-32be';
  if (b + d > 0.3 && a + c < (b + d) / 8) return 'utf-16le';
  return a + c > 0.3 && b + d < (a + c) / 8 ? 'utf-16be' : undefined;
}

/** Decodes the next chunk, or with none what is left over. */
type Decode = (chunk?: Uint8Array) => string;

function utf32Decoder(isLittleEndian: boolean): Decode {
  return (chunk) => {
    if (!chunk) return '';
    const view = new DataView(chunk.buffer, chunk.byteOffset, chunk.length);
    let text = '';
    // Only the last chunk can end inside a character.
    for (let at = 0; at < chunk.length; at += 4) {
      const point = at + 4 <= chunk.length ? view.getUint32(at, isLittleEndian) : Infinity;
      text += point > 0x10ffff ? '\ufffd' : String.fromCodePoint(point);
    }
    return text;
  };
}

function decoderOf(encoding: string): Decode {
  if (encoding.startsWith('utf-32')) return utf32Decoder(encoding === 'utf-32le');
  const decoder = new TextDecoder(encoding);
  const decode: Decode = (chunk) => decoder.decode(chunk, { stream: chunk !== undefined });
  if (encoding !== WESTERN) return decode;
  return (chunk) => decode(chunk).replace(/[\x80-\x9f]/g, (control) => westernCharacter(control.charCodeAt(0)));
}

/** The stream as UTF-8. `onDamage` is told when some of its bytes mean nothing in the encoding. */
export function transcoded(stream: ByteStream, encoding: string, onDamage: () => void): ByteStream {
  const decode = decoderOf(encoding);
  function encoded(text: string): Uint8Array {
    if (text.includes('\ufffd')) onDamage();
    return encodeUtf8(text);
  }
  async function* chunks(): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunksOf(stream)) yield encoded(decode(chunk));
    yield encoded(decode());
  }
  return streamOfChunks(chunks(), stream);
}
