import { ByteWriter, type ColumnSource, ParquetWriter } from 'hyparquet-writer';
import { columnReader } from '../columns/column';
import { unpackedBytes } from '../columns/size';
import { containsType, type DataType, isFloating, type Schema, structOf } from '../schema/types';
import type { MapEntry, Row, Value } from '../values/value';
import type { Encoder } from './encoder';
import { parquetSchema, sparkTypeJson } from './parquet-schema';

const ROW_GROUP_ROWS = 100_000;
/** Of values in memory, so that wide rows make shorter groups. */
const ROW_GROUP_BYTES = 32 << 20;

/** The library takes a struct as an object, and every other value as we hold it. */
function libraryForm(type: DataType): (value: Value) => unknown {
  if (!containsType(type, ({ kind }) => kind === 'struct')) return (value) => value;
  if (type.kind === 'array') {
    const element = libraryForm(type.element);
    return (value) => value && (value as Row).map(element);
  }
  if (type.kind === 'map') {
    const [key, item] = [libraryForm(type.key), libraryForm(type.value)];
    return (value) => value && (value as readonly MapEntry[]).map((entry) => [key(entry[0]), item(entry[1])]);
  }
  const fields = type.kind === 'struct' ? type.fields : [];
  const members = fields.map((member) => libraryForm(member.type));
  const hasProtoField = fields.some(({ name }) => name === '__proto__');
  return (value) => {
    if (value === null) return null;
    const object = (hasProtoField ? Object.create(null) : {}) as Record<string, unknown>;
    for (let at = 0; at < fields.length; at++) object[fields[at]!.name] = members[at]!((value as Row)[at]!);
    return object;
  };
}

function holds(value: unknown, number: number): boolean {
  if (typeof value !== 'object' || value === null) return Object.is(value, number);
  return !(value instanceof Uint8Array) && Object.values(value).some((item) => holds(item, number));
}

/** The library's dictionary takes -0.0 for 0.0, and its statistics leave out NaN, which Spark would then filter away. */
function precautions(values: readonly unknown[], type: DataType): Partial<ColumnSource> {
  if (!containsType(type, isFloating)) return {};
  return { encoding: holds(values, -0) ? 'PLAIN' : undefined, statistics: !holds(values, NaN) };
}

export function parquetEncoder(schema: Schema): Encoder {
  const bytes = new ByteWriter();
  const file = new ParquetWriter({
    writer: bytes,
    schema: parquetSchema(schema),
    kvMetadata: [
      { key: 'org.apache.spark.sql.parquet.row.metadata', value: JSON.stringify(sparkTypeJson(structOf(schema))) },
    ],
  });
  const forms = schema.map(({ type }) => libraryForm(type));
  let group: unknown[][] = schema.map(() => []);
  let groupBytes = 0;

  function drain(): Uint8Array {
    const chunk = bytes.getBytes();
    bytes.index = 0;
    return chunk;
  }

  // With a ByteWriter, the library's methods are synchronous.
  function writeGroup(): void {
    void file.write({
      columnData: schema.map(({ name, type }, at) => ({ name, data: group[at]!, ...precautions(group[at]!, type) })),
      rowGroupSize: ROW_GROUP_ROWS,
    });
    group = schema.map(() => []);
    groupBytes = 0;
  }

  return {
    *batch({ rowCount, columns }) {
      const readers = columns.map(columnReader);
      const rowBytes = columns.reduce((sum, column) => sum + unpackedBytes(column, rowCount), 0) / rowCount;
      for (let start = 0; start < rowCount;) {
        const fitting = Math.min(
          ROW_GROUP_ROWS - group[0]!.length,
          Math.ceil((ROW_GROUP_BYTES - groupBytes) / rowBytes),
        );
        const end = Math.min(rowCount, start + fitting);
        readers.forEach((read, at) => {
          const [values, form] = [group[at]!, forms[at]!];
          for (let row = start; row < end; row++) values.push(form(read(row)));
        });
        groupBytes += (end - start) * rowBytes;
        start = end;
        if (group[0]!.length < ROW_GROUP_ROWS && groupBytes < ROW_GROUP_BYTES) continue;
        writeGroup();
        yield drain();
      }
    },
    *end() {
      writeGroup();
      void file.finish();
      yield drain();
    },
  };
}
