// The real files that Spark can read, and the options that it needs where we need none.
import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { escapeControls } from '../../src/core/schema/tree';
import { projectRoot, sharedPath } from '../support/paths';

export const RECORDING = join(projectRoot, 'test', 'read', 'fixtures', 'spark-digests.json');

/** Spark refuses the types in these, or the last one's row count. real-files.test.ts checks them otherwise. */
export const NOT_FOR_SPARK =
  /^(?:byte_stream_split_extended|float16_|floating_orders|map_no_value|non_hadoop_lz4|repeated_no_annotation)/;

const csv = (options = '', header = true) => `csv OPTIONS (header ${header}, inferSchema true, ${options}`;
const inFolder = (folder: string, files: Record<string, string>) =>
  Object.entries(files).map(([name, using]) => [`${folder}/${name}`, using] as const);

/** By path under the data folder: what follows `USING`, up to the path. */
export const sparkFiles = () => [
  ...readdirSync(sharedPath('data/parquet'))
    .filter((name) => name.endsWith('.parquet') && !NOT_FOR_SPARK.test(name))
    .map((name) => [`parquet/${name}`, 'parquet OPTIONS ('] as const),
  ...inFolder('csv/spark', {
    'bad_after_good.csv': csv('', false),
    'bool.csv': csv(),
    'cars-alternative.csv': csv(`sep '|', quote "'",`),
    'cars-blank-column-name.csv': csv(),
    'cars-empty-value.csv': csv(),
    'cars-null.csv': csv(),
    'cars.csv': csv(),
    'cars_iso-8859-1.csv': csv(`sep 'þ', encoding 'iso-8859-1',`),
    'comments-whitespaces.csv': csv(`comment '#',`),
    'comments.csv': csv(`comment '~',`, false),
    'dates.csv': csv(`timestampFormat 'dd/MM/yyyy HH:mm',`),
    'decimal.csv': csv(`comment '~',`),
    'disable_comments.csv': csv('', false),
    'numbers.csv': csv(),
    'people.csv': csv(`sep ';',`),
    'simple_sparse.csv': csv(),
    'unescaped-quotes.csv': csv(),
    'value-malformed.csv': csv('', false),
  }),
  ...inFolder('json/spark', {
    'employees.json': 'json OPTIONS (',
    'people.json': 'json OPTIONS (',
    'utf16LE.json': `json OPTIONS (multiLine true, encoding 'UTF-16LE',`,
    'utf16WithBOM.json': 'json OPTIONS (multiLine true,',
    'utf32BEWithBOM.json': 'json OPTIONS (multiLine true,',
    'with-array-fields.json': 'json OPTIONS (',
    'with-map-fields.json': 'json OPTIONS (',
  }),
  ...inFolder('course', {
    '1800.csv': csv('', false),
    'customer-orders.csv': csv('', false),
    'fakefriends.csv': csv(),
  }),
  ...inFolder('nasa', { 'nasa_19950801.tsv': csv(`sep '\\t',`), filter_output: csv(`sep '\\t',`, false) }),
  ...inFolder('tweets', { 'Tweets_1k.json': 'json OPTIONS (' }),
];

/** Our cells as Spark hands them over, with a line break as `\n`. */
export const shown = (rows: string[][]) => rows.map((row) => row.map(escapeControls));

const digest = (text: string) => createHash('sha256').update(text).digest('hex').slice(0, 16);

/** Digests, so that the recording holds none of the data. Spark reads a folder's files in an order of its own. */
export function summary(path: string, schema: string, rows: string[][]) {
  const texts = rows.map((row) => JSON.stringify(row));
  const ordered = path.endsWith('filter_output') ? texts.sort() : texts;
  return `${rows.length} rows, schema ${digest(schema)}, cells ${digest(ordered.join('\n'))}`;
}
