import { ByteWriter, ParquetWriter } from 'hyparquet-writer';
import { columnReader } from '../columns/column';
import { valueBytes } from '../columns/size';
import { containsType, type DataType, type Schema, structOf } from '../schema/types';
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
  // Unlike assignment, fromEntries keeps a field named __proto__.
  return (value) =>
    value && Object.fromEntries(fields.map(({ name }, at) => [name, members[at]!((value as Row)[at]!)]));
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
      columnData: schema.map(({ name }, at) => ({ name, data: group[at]! })),
      rowGroupSize: ROW_GROUP_ROWS,
    });
    group = schema.map(() => []);
    groupBytes = 0;
  }

  return {
    *batch({ rowCount, columns }) {
      const readers = columns.map(columnReader);
      for (let row = 0; row < rowCount; row++) {
        readers.forEach((read, at) => {
          const value = read(row);
          group[at]!.push(forms[at]!(value));
          groupBytes += valueBytes(value);
        });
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
