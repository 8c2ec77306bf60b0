// The pages of one column chunk, read from the file as they are needed.
import type { ColumnMetaData, Encoding, PageHeader } from 'hyparquet';
import { parquetHeader } from 'hyparquet/src/column.js';
import type { Column } from '../../columns/column';
import { pickRange } from '../../columns/fast-loops';
import type { Host } from '../../host';
import { withScanner } from '../blocks/decoder';
import { concatBytes } from '../bytes/chunks';
import { decompressPage } from './codecs';
import { picked } from './columns';
import { readHybrid, readValues } from './encodings';
import { viewOf } from './footer';
import type { LeafNode } from './tree';

/** A leaf's entries: one for each value, and one for each null or empty list on the way to it. */
export interface Entries {
  readonly count: number;
  readonly column: Column;
  /** Absent where the highest level is 0. */
  readonly definitions?: Int32Array;
  readonly repetitions?: Int32Array;
}

export type ReadRange = (position: number, length: number) => Promise<Uint8Array>;

const READ_AHEAD_BYTES = 256 << 10;
const LARGEST_PAGE_BYTES = 1 << 30;
const MOST_PAGE_ENTRIES = 1 << 26;
/** Early versions of parquet-mr left a dictionary's header out of the chunk's size. */
const SIZE_SLACK_BYTES = 100;

const bitWidth = (level: number): number => 32 - Math.clz32(level);

export class PageReader {
  private position: number;
  private readonly end: number;
  private buffered: Uint8Array = new Uint8Array();
  private entriesLeft: number;
  private dictionary: { readonly column: Column; readonly size: number } | undefined;

  constructor(
    private readonly leaf: LeafNode,
    private readonly chunk: ColumnMetaData,
    private readonly read: ReadRange,
    private readonly host: Host,
  ) {
    const starts = [chunk.dictionary_page_offset, chunk.data_page_offset].map(Number).filter((start) => start > 0);
    this.position = Math.min(...starts);
    this.end = this.position + Number(chunk.total_compressed_size) + SIZE_SLACK_BYTES;
    this.entriesLeft = Number(chunk.num_values);
  }

  /** Undefined after the last. */
  async next(): Promise<Entries | undefined> {
    while (this.entriesLeft > 0) {
      const header = await this.readHeader();
      const body = await this.readBody(header);
      const { type, dictionary_page_header: dictionary } = header;
      if (type === 'DICTIONARY_PAGE') {
        const page = await this.expand(body, header.uncompressed_page_size);
        const size = dictionary!.num_values;
        this.dictionary = { column: this.leaf.toColumn(readValues(page, 'PLAIN', this.leaf.element, size)), size };
      } else if (type !== 'INDEX_PAGE') {
        const entries =
          type === 'DATA_PAGE' ? await this.readFirstVersion(header, body) : await this.readSecondVersion(header, body);
        this.entriesLeft -= entries.count;
        return entries;
      }
    }
    return undefined;
  }

  /** Tells whether there was more. */
  private async buffer(length: number): Promise<boolean> {
    const wanted = Math.min(length - this.buffered.length + READ_AHEAD_BYTES, this.end - this.position);
    const more = await this.read(this.position, wanted);
    this.position += more.length;
    this.buffered = this.buffered.length > 0 ? concatBytes([this.buffered, more]) : more;
    return more.length > 0;
  }

  private async readHeader(): Promise<PageHeader> {
    for (;;) {
      const reader = { view: viewOf(this.buffered), offset: 0 };
      try {
        const header = parquetHeader(reader);
        // The library takes the end of the bytes for the end of the header.
        if (reader.offset < this.buffered.length) {
          this.buffered = this.buffered.subarray(reader.offset);
          return header;
        }
      } catch {
        // A header's length is known only once it has been read.
      }
      if (!(await this.buffer(2 * this.buffered.length))) throw new Error('a page has no valid header');
    }
  }

  private async readBody({ compressed_page_size: length, crc }: PageHeader): Promise<Uint8Array> {
    if (length > this.buffered.length) await this.buffer(length);
    if (!(length >= 0 && length <= this.buffered.length)) throw new Error('a page runs past its column');
    const body = this.buffered.subarray(0, length);
    this.buffered = this.buffered.subarray(length);
    if (crc === undefined) return body;
    const found = withScanner(await this.host.scannerModule(), (scanner) =>
      scanner.wasm.crc32(scanner.put(body), length),
    );
    if (found !== crc) throw new Error('a page does not match its checksum');
    return body;
  }

  private expand(body: Uint8Array, length: number): Promise<Uint8Array> {
    if (!(length >= 0 && length <= LARGEST_PAGE_BYTES)) throw new Error('a page is larger than 1 GB');
    return decompressPage(body, length, this.chunk.codec, this.host);
  }

  private async readFirstVersion(header: PageHeader, body: Uint8Array): Promise<Entries> {
    const { num_values: count, encoding, ...encodings } = header.data_page_header!;
    let page = await this.expand(body, header.uncompressed_page_size);
    function takeLevels(highest: number, levelEncoding: Encoding): Uint8Array {
      if (highest === 0) return new Uint8Array();
      if (levelEncoding !== 'RLE') throw new Error(`Firesteel does not know levels in the encoding ${levelEncoding}`);
      const levels = page.subarray(4, 4 + viewOf(page).getUint32(0, true));
      page = page.subarray(4 + levels.length);
      return levels;
    }
    const repetitions = takeLevels(this.leaf.repetition, encodings.repetition_level_encoding);
    const definitions = takeLevels(this.leaf.definition, encodings.definition_level_encoding);
    return this.entriesOf(count, repetitions, definitions, page, encoding);
  }

  private async readSecondVersion(header: PageHeader, body: Uint8Array): Promise<Entries> {
    const { num_values: count, encoding, is_compressed: isCompressed, ...sizes } = header.data_page_header_v2!;
    const middle = sizes.repetition_levels_byte_length;
    const end = middle + sizes.definition_levels_byte_length;
    const page = isCompressed
      ? await this.expand(body.subarray(end), header.uncompressed_page_size - end)
      : body.subarray(end);
    return this.entriesOf(count, body.subarray(0, middle), body.subarray(middle, end), page, encoding);
  }

  private entriesOf(
    count: number,
    repeats: Uint8Array,
    defines: Uint8Array,
    page: Uint8Array,
    encoding: Encoding,
  ): Entries {
    if (!(count <= Math.min(this.entriesLeft, MOST_PAGE_ENTRIES))) throw new Error('a page has too many values');
    const { definition, repetition, element, toColumn, type } = this.leaf;
    const repetitions = repetition > 0 ? readHybrid(repeats, bitWidth(repetition), count) : undefined;
    const definitions = definition > 0 ? readHybrid(defines, bitWidth(definition), count) : undefined;
    const valueCount = definitions ? countWithin(definitions, definition, definition) : count;

    let values: Column;
    let indexes: Int32Array | undefined;
    if (valueCount > 0 && (encoding === 'RLE_DICTIONARY' || encoding === 'PLAIN_DICTIONARY')) {
      values = this.dictionary!.column;
      indexes = readHybrid(page.subarray(1), page[0]!, valueCount);
      if (countWithin(indexes, this.dictionary!.size, Infinity) + countWithin(indexes, -Infinity, -1) > 0)
        throw new Error('a page points past its dictionary');
    } else {
      values = toColumn(readValues(page, encoding, element, valueCount));
    }
    if (valueCount < count) indexes = withGaps(indexes, definitions!, definition);
    return { count, column: indexes ? picked(values, indexes, valueCount, type) : values, definitions, repetitions };
  }
}

function countWithin(values: Int32Array, least: number, most: number): number {
  return pickRange(values, least, most, new Int32Array(values.length));
}

/** For each entry its value's index, or -1 where it has none. */
function withGaps(indexes: Int32Array | undefined, definitions: Int32Array, highest: number): Int32Array {
  const picks = new Int32Array(definitions.length);
  for (let at = 0, next = 0; at < picks.length; at++) {
    picks[at] = definitions[at] !== highest ? -1 : indexes ? indexes[next++]! : next++;
  }
  return picks;
}
