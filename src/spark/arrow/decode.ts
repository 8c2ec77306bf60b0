// Reads Arrow's buffers by Spark's types. The library's own values would round timestamps and merge equal field names.
import { tableFromIPC } from '@uwdata/flechette';
import { type Column, columnOf } from '../../core/columns/column';
import type { Batch } from '../../core/columns/table';
import type { DataType, Schema } from '../../core/schema/types';
import { decodeUtf8 } from '../../core/values/utf8';
import type { Value } from '../../core/values/value';

/** One column of an Arrow record batch. */
interface Vector {
  readonly length: number;
  readonly nullCount: number;
  readonly values: ArrayLike<number | bigint>;
  readonly offsets: Int32Array | BigInt64Array;
  readonly children: readonly Vector[];
  isValid(row: number): boolean;
  at(row: number): Value;
}

type Reader = (row: number) => Value;

function listReader({ offsets }: Vector, element: Reader): Reader {
  return (row) => {
    const items: Value[] = [];
    for (let at = Number(offsets[row]); at < offsets[row + 1]!; at++) items.push(element(at));
    return items;
  };
}

function rowReader({ children }: Vector, types: readonly DataType[]): Reader {
  const readers = types.map((type, at) => readerOf(children[at]!, type));
  return (row) => readers.map((read) => read(row));
}

function valueReader(vector: Vector, type: DataType): Reader {
  const { values, offsets, children } = vector;
  const bytesAt = (row: number): Uint8Array =>
    (values as Uint8Array).subarray(Number(offsets[row]), Number(offsets[row + 1]));
  switch (type.kind) {
    case 'void':
    case 'boolean':
    case 'decimal':
      return (row) => vector.at(row);
    case 'string':
      return (row) => decodeUtf8(bytesAt(row));
    case 'binary':
      return (row) => bytesAt(row).slice();
    case 'interval': {
      const { buffer, byteOffset } = values as Uint8Array;
      const view = new DataView(buffer, byteOffset);
      return (row) => [
        view.getInt32(row * 16, true),
        view.getInt32(row * 16 + 4, true),
        view.getBigInt64(row * 16 + 8, true) / 1000n,
      ];
    }
    case 'array':
      return listReader(vector, readerOf(children[0]!, type.element));
    case 'map':
      return listReader(vector, rowReader(children[0]!, [type.key, type.value]));
    case 'struct':
      return rowReader(
        vector,
        type.fields.map((member) => member.type),
      );
    default:
      return (row) => values[row]!;
  }
}

function readerOf(vector: Vector, type: DataType): Reader {
  const read = valueReader(vector, type);
  return vector.nullCount === 0 || type.kind === 'void' ? read : (row) => (vector.isValid(row) ? read(row) : null);
}

function columnFrom(vectors: readonly Vector[], type: DataType, rowCount: number): Column {
  const values: Value[] = [];
  for (const vector of vectors) {
    const read = readerOf(vector, type);
    for (let row = 0; row < vector.length && values.length < rowCount; row++) values.push(read(row));
  }
  if (values.length < rowCount) throw new Error(`Spark announced ${rowCount} rows and sent ${values.length}`);
  return columnOf(values, type);
}

/** The first `rowCount` rows of an Arrow stream. */
export function decodeBatch(stream: Uint8Array, schema: Schema, rowCount: number): Batch {
  // The copy aligns the buffers, which protobuf leaves at any offset.
  const { children } = tableFromIPC(new Uint8Array(stream), { useBigInt: true, useDecimalInt: true, useProxy: true });
  const columns = schema.map(({ type }, at) => columnFrom(children[at]!.data, type, rowCount));
  return { rowCount, columns };
}
