import type { FileMetaData } from 'hyparquet';
import { parquetMetadata } from 'hyparquet/src/metadata.js';
import { deserializeTCompactProtocol } from 'hyparquet/src/thrift.js';
import { FiresteelError } from '../../errors';
import type { FileSystem } from '../../host';
import { byteString } from '../../values/bytes';
import type { DataFile } from '../files/listing';
import { Snapshot } from '../files/snapshot';
import { type StructNode, treeOf } from './tree';

export interface ParquetFile {
  readonly file: DataFile;
  readonly metadata: FileMetaData;
  readonly root: StructNode;
  /** A column chunk's least and greatest value, encoded as in a plain page, where the writer vouches for their order. */
  readonly boundsOf: (group: number, column: number) => readonly [Uint8Array, Uint8Array] | undefined;
}

/** A footer as Thrift gives it, with fields by number. */
interface Thrift {
  readonly [field: `field_${number}`]: (Thrift & Thrift[] & Uint8Array) | undefined;
}

const TAIL_BYTES = 8;

export const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

export function damaged({ label }: DataFile, error: unknown): FiresteelError {
  if (error instanceof FiresteelError) return error;
  const cause =
    error instanceof RangeError || error instanceof TypeError
      ? 'its parts do not fit together'
      : (error as Error).message;
  return new FiresteelError('input', `The Parquet file '${label}' cannot be read (${cause}); it may be damaged.`);
}

async function readFooter(file: DataFile, snapshot: Snapshot): Promise<Uint8Array> {
  const tail = new Uint8Array(TAIL_BYTES);
  await snapshot.read(tail, Math.max(0, file.size - TAIL_BYTES));
  const mark = byteString(tail.subarray(4));
  if (mark !== 'PAR1') {
    const startsRight = byteString(snapshot.head.subarray(0, 4)) === 'PAR1';
    const state = startsRight ? 'is a Parquet file that is cut short or still being written' : 'is not a Parquet file';
    throw new FiresteelError(
      'input',
      `'${file.label}' ${mark === 'PARE' ? 'is encrypted, which Firesteel cannot read' : state}.`,
    );
  }
  const length = viewOf(tail).getUint32(0, true) + TAIL_BYTES;
  if (length > file.size) throw new Error('its footer is longer than the file');
  const footer = new Uint8Array(length);
  await snapshot.read(footer, file.size - length);
  return footer;
}

export async function openParquetFile(file: DataFile, files: FileSystem): Promise<ParquetFile> {
  const snapshot = await Snapshot.open(file, files);
  try {
    const footer = await readFooter(file, snapshot);
    const metadata = parquetMetadata(footer.buffer as ArrayBuffer, { geoparquet: false });
    let raw: Thrift | undefined;
    // The library rounds the statistics of decimals and times, so they are taken from the footer's bytes.
    const boundsOf: ParquetFile['boundsOf'] = (group, column) => {
      raw ??= deserializeTCompactProtocol({ view: viewOf(footer), offset: 0 });
      const hasTypeOrder = raw.field_7?.[column]?.field_1;
      const statistics = raw.field_4?.[group]?.field_1?.[column]?.field_3?.field_12;
      const [most, least] = [statistics?.field_5, statistics?.field_6];
      return hasTypeOrder && least && most && [least, most];
    };
    return { file, metadata, root: treeOf(metadata), boundsOf };
  } catch (error) {
    throw damaged(file, error);
  } finally {
    await snapshot.close();
  }
}
