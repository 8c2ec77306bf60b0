import type { ReadOptions } from '../../../core/read/dataset';
import { CORRUPT_RECORD } from '../../../core/read/names';
import type { Schema } from '../../../core/schema/types';
import { decodeUtf8 } from '../../../core/values/utf8';
import type { ClusterFiles } from '../form';
import { readSample, type Sample } from '../sample';
import { delimitedGrammar } from './delimited-grammar';
import { type Grammar, TEXT_GRAMMAR } from './grammar';
import { logGrammar } from './log-grammar';

export const isSameLine = (a: Uint8Array, b: Uint8Array): boolean => Buffer.compare(a, b) === 0;

/** Some lines of a file, which start with its first, and what our reader makes of them. */
export class Evidence {
  private constructor(
    private readonly files: ClusterFiles,
    private readonly given: ReadOptions,
    readonly lines: readonly Uint8Array[],
    readonly sample: Sample,
  ) {}

  /** The layout is found from the first lines, as in a local read. Later lines may change types, escape and encoding. */
  static async of(files: ClusterFiles, head: readonly Uint8Array[], options: ReadOptions): Promise<Evidence> {
    const sample = await readSample(files, head, options);
    const { inputFormat, delimiter, quote, trim, header, skipLines } = sample.info.options;
    return new Evidence(files, { ...options, inputFormat, delimiter, quote, trim, header, skipLines }, head, sample);
  }

  async with(more: readonly Uint8Array[]): Promise<Evidence> {
    const lines = [...this.lines, ...more];
    return new Evidence(this.files, this.given, lines, await readSample(this.files, lines, this.given));
  }

  get options(): Sample['info']['options'] {
    return this.sample.info.options;
  }

  get isDelimited(): boolean {
    return this.options.delimiter !== undefined;
  }

  get columns(): Schema {
    return this.sample.schema.filter(({ name }) => name !== CORRUPT_RECORD);
  }

  /** The title, which is known by its place alone. Its empty lines are left out, as they give no row anywhere. */
  get title(): Uint8Array[] {
    return this.lines.slice(0, this.options.skipLines ?? 0).filter((line) => !this.isDelimited || hasText(line));
  }

  get header(): Uint8Array | undefined {
    return this.options.header ? this.lines.slice(this.options.skipLines ?? 0).find(hasText) : undefined;
  }

  grammar(): Grammar {
    const { options, header } = this;
    if (!this.isDelimited) return options.inputFormat === 'log' ? logGrammar(this.columns) : TEXT_GRAMMAR;
    const body = this.lines.slice(options.skipLines ?? 0).filter((line) => !header || !isSameLine(line, header));
    // Only a mark or an order that the user gave holds for every column.
    const { decimalMark, dateOrder } = this.given;
    return delimitedGrammar(
      this.columns,
      { ...options, decimalMark, dateOrder },
      header && decodeUtf8(header),
      body.map(decodeUtf8),
    );
  }
}

export function hasText(line: Uint8Array): boolean {
  return decodeUtf8(line).trim() !== '';
}
