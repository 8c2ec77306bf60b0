import type { Host } from '../../host';
import type { Notice } from '../../result';
import { decodeUtf8 } from '../../values/utf8';
import { withoutLines } from '../blocks/cutter';
import { withScanner } from '../blocks/decoder';
import { refuseBinary, refuseKnownKinds } from '../bytes/binary';
import { type ByteStream, concatBytes, readBytes, withPrefix } from '../bytes/chunks';
import { guessCodePage } from '../bytes/code-page';
import { type Compression, compressionOf, decompressed } from '../bytes/compression';
import { markedEncoding, transcoded, UTF_8, WESTERN, wideEncoding } from '../bytes/encoding';
import { type EncodingSigns, repairUtf8 } from '../bytes/repair';
import type { ReadOptions } from '../dataset';
import type { DataFile } from '../files/listing';
import { Snapshot } from '../files/snapshot';
import { refusal } from './faults';
import { Misread } from './format';

const PEEK_BYTES = 8192;
const HEAD_BYTES = 64 << 10;
const LONGEST_HEAD_BYTES = 4 << 20;
const FEWEST_HEAD_LINES = 4;
/** So much text that is not UTF-8 settles its code page. */
const ENOUGH_FOREIGN_BYTES = 4096;

export interface TextStream extends ByteStream {
  /** The bytes that have been taken from the disk. */
  readonly position: number;
  /** Call it at the end. Throws if the file has changed, unless it has only grown. */
  checkUnchanged(): Promise<void>;
}

/** One file as UTF-8, whatever its compression and encoding. */
export class TextFile {
  compression: Compression | undefined;
  private decodedAs = UTF_8;
  private isEncodingOpen = false;
  private signs: EncodingSigns = { validCount: 0, invalidCount: 0, sample: new Uint8Array() };
  private hasDamage = false;
  private hasGrown = false;

  /** `guessed` are the options that an earlier reading of the file has led to. */
  constructor(
    readonly file: DataFile,
    private readonly given: ReadOptions,
    private readonly guessed: ReadOptions,
    private readonly host: Host,
  ) {}

  get options(): ReadOptions {
    return { ...this.guessed, ...this.given };
  }

  get encoding(): string {
    return this.isEncodingOpen && this.signs.invalidCount > this.signs.validCount ? WESTERN : this.decodedAs;
  }

  get notices(): Notice[] {
    const { label } = this.file;
    const messages = [
      this.guessed.encoding &&
        `'${label}' is not UTF-8, and is read as ${this.encoding}; if its letters look wrong, set the encoding option.`,
      this.hasDamage && `Some bytes of '${label}' mean nothing in ${this.encoding}, and are shown as \ufffd.`,
      this.hasGrown && `'${label}' grew while it was being read; the lines that were added are not included.`,
    ];
    return messages.flatMap((message) => (message ? [{ message }] : []));
  }

  async open(skippedLines: number): Promise<TextStream> {
    const snapshot = await Snapshot.open(this.file, this.host.files);
    let position = 0;
    let stream: ByteStream = {
      async read(target) {
        const count = await snapshot.read(target, position);
        position += count;
        return count;
      },
      close: () => snapshot.close(),
    };
    try {
      this.compression = compressionOf(snapshot.head);
      if (this.compression) stream = decompressed(stream, this.compression, this.file.label, this.host);
      stream = withoutLines(skippedLines, await this.asUtf8(stream), (line) => refusal(undefined, this.file, line));
    } catch (error) {
      await stream.close();
      throw error;
    }
    return {
      ...stream,
      get position() {
        return position;
      },
      checkUnchanged: async () => void (this.hasGrown = await snapshot.checkUnchanged()),
    };
  }

  /** The first lines after those that the options skip; the last is whole unless it is very long. */
  async head(): Promise<string> {
    const stream = await this.open(this.options.skipLines ?? 0);
    try {
      let bytes: Uint8Array = new Uint8Array();
      for (let wanted = Math.min(HEAD_BYTES, this.compression ? Infinity : this.file.size + 1); ; wanted *= 8) {
        bytes = concatBytes([bytes, await readBytes(stream, wanted - bytes.length)]);
        const text = await this.headText(bytes);
        if (bytes.length < wanted) return text;
        const whole = text.slice(0, Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1);
        if (whole.split(/[\r\n]+/, FEWEST_HEAD_LINES + 1).length > FEWEST_HEAD_LINES) return whole;
        if (wanted >= LONGEST_HEAD_BYTES || /^\s*[[{]\s*["{]/.test(text)) return whole || text;
      }
    } finally {
      await stream.close();
    }
  }

  /** Takes in a block's bytes past ASCII. Throws `Misread` if they are in a code page other than the Western one. */
  async learn({ validCount, invalidCount, sample }: EncodingSigns): Promise<void> {
    const before = this.signs;
    if (!this.isEncodingOpen || before.sample.length >= ENOUGH_FOREIGN_BYTES) return;
    this.signs = {
      validCount: before.validCount + validCount,
      invalidCount: before.invalidCount + invalidCount,
      sample: concatBytes([before.sample, sample]),
    };
    if (invalidCount === 0 || this.signs.invalidCount <= this.signs.validCount) return;
    const encoding = await guessCodePage(this.signs.sample);
    if (encoding !== WESTERN) throw new Misread({ encoding }, this.file);
  }

  private async headText(bytes: Uint8Array): Promise<string> {
    refuseBinary(bytes, this.file.label);
    const text = decodeUtf8(bytes);
    if (!text.includes('\ufffd')) return text;
    const module = await this.host.scannerModule();
    return decodeUtf8(withScanner(module, (scanner) => repairUtf8(scanner, scanner.put(bytes), bytes.length)).bytes);
  }

  private async asUtf8(stream: ByteStream): Promise<ByteStream> {
    const peeked = await readBytes(stream, PEEK_BYTES);
    refuseKnownKinds(peeked, this.file.label);
    const [marked, markLength] = markedEncoding(peeked) ?? [];
    const declared = marked ?? this.options.encoding ?? wideEncoding(peeked);
    this.isEncodingOpen = declared === undefined;
    this.decodedAs = declared ?? UTF_8;
    const unmarked = withPrefix(peeked.subarray(markLength), stream);
    return this.decodedAs === UTF_8 ? unmarked : transcoded(unmarked, this.decodedAs, () => (this.hasDamage = true));
  }
}
