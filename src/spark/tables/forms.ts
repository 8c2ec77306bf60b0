// Picks the form that fits some files, by their first lines.
import { FiresteelError } from '../../core/errors';
import { compressionOf } from '../../core/read/bytes/compression';
import { markedEncoding, UTF_8, wideEncoding } from '../../core/read/bytes/encoding';
import type { DatasetInfo, InputFormat, ReadOptions } from '../../core/read/dataset';
import type { RunContext } from '../../core/run-context';
import { byteString } from '../../core/values/bytes';
import { type ClusterFiles, NoSparkForm, type SparkForm } from './form';
import { jsonForm, jsonLayout, jsonObstacle } from './json-form';
import { lineForm } from './lines/line-form';
import { parquetForm } from './parquet-form';
import { fetchHead, type Head, readSample, type Sample } from './sample';

export type FirstLook =
  | { readonly format: 'parquet'; readonly sample?: undefined }
  /** There is no sample where the first lines are no whole records. */
  | { readonly format: Exclude<InputFormat, 'parquet'>; readonly head: Head; readonly sample?: Sample };

/** Why Spark's line reader cannot get past the start of a file. */
function obstacleAt(start: Uint8Array): string | undefined {
  if (compressionOf(start)) return 'it is compressed, and Spark knows that only by a name that ends in .gz or .bz2';
  const encoding = markedEncoding(start)?.[0] ?? wideEncoding(start) ?? UTF_8;
  return encoding === UTF_8 ? undefined : `it is in ${encoding}`;
}

export async function firstLook(files: ClusterFiles, options: ReadOptions | undefined): Promise<FirstLook> {
  const given = options?.inputFormat;
  if (given === 'parquet' || (!given && files.listing.files[0]!.uri.endsWith('.parquet'))) return { format: 'parquet' };
  const head = await fetchHead(files);
  const start = byteString(head.start.subarray(0, 64));
  if (!given && start.startsWith('PAR1\x15')) return { format: 'parquet' };
  const reason = obstacleAt(head.start);
  if (reason) throw new NoSparkForm(files.source.label, reason);

  const mayBeJson = given ? given === 'json' : /^\s*(?:\{|\[\s*(?:\{|$))/.test(start);
  if (mayBeJson && (head.lines.length === 0 || jsonLayout(head) !== 'lines')) return { format: 'json', head };
  if (head.lines.length === 0 && head.isCut)
    throw new NoSparkForm(files.source.label, 'its first line is over 1 MB long');
  const sample = await readSample(files, head.lines, options);
  const format = sample.info.options.inputFormat;
  if (format === 'parquet') throw new FiresteelError('input', `'${files.source.label}' is a damaged Parquet file.`);
  return { format, head, sample };
}

/** `known` is what a local read of the same files has found, which spares Spark from inferring it. */
export function sparkForm(
  files: ClusterFiles,
  look: FirstLook,
  known: DatasetInfo | undefined,
  context: RunContext,
): Promise<SparkForm> {
  if (look.format === 'parquet') return parquetForm(files, known, context);
  if (look.format !== 'json') return lineForm(files, look.head, known, context);
  const ours = known ?? look.sample?.info;
  const obstacle = ours && jsonObstacle(look.head, ours, look.sample);
  if (obstacle) throw new NoSparkForm(files.source.label, obstacle);
  return jsonForm(files, look.head, known, context);
}
