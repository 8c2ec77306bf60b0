import { FiresteelError } from '../errors';
import type { FileSystem } from '../host';

const LARGEST_TEXT_BYTES = 256 << 20;

/** UTF-8, or UTF-16 after its mark, which is what PowerShell's `>` writes. */
export function decodeText(bytes: Uint8Array): string {
  const encoding =
    bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : bytes[0] === 0xfe && bytes[1] === 0xff ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding).decode(bytes);
}

/** A whole file that is not data: a script, a configuration, a program's output. */
export async function readTextFile(files: FileSystem, path: string): Promise<string> {
  const file = await files.open(path);
  try {
    if (file.size > LARGEST_TEXT_BYTES) {
      throw new FiresteelError(
        'too-large',
        `'${path}' is larger than ${LARGEST_TEXT_BYTES >> 20} MB, too large to read as one text.`,
      );
    }
    const bytes = new Uint8Array(file.size);
    return decodeText(bytes.subarray(0, await file.read(bytes, 0)));
  } finally {
    await file.close();
  }
}
