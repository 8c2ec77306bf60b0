// Picks the form that fits some files, by their first lines.
import { FiresteelError } from '../../core/errors';
import type { DatasetInfo, InputFormat, ReadOptions } from '../../core/read/dataset';
import type { RunContext } from '../../core/run-context';
import { type ClusterFiles, NoSparkForm, type SparkForm } from './form';
import { jsonForm, jsonLayout } from './json-form';
import { lineForm } from './lines/line-form';
import { parquetForm } from './parquet-form';
import { fetchHead, type Head, readSample, type Sample } from './sample';

export type FirstLook =
  | { readonly format: 'parquet'; readonly sample?: undefined }
  /** There is no sample where the first lines are no whole records. */
  | { readonly format: Exclude<InputFormat, 'parquet'>; readonly head: Head; readonly sample?: Sample };

/** Starts of a file, in Latin-1, that Spark's line reader cannot get past. */
const UNREADABLE_STARTS: readonly [start: RegExp, reason: string][] = [
  [
    /^(?:\x1f\x8b|BZh\d1AY|\x28\xb5\x2f\xfd)/,
    'it is compressed, and Spark knows that only by a name that ends in .gz or .bz2',
  ],
  [/^(?:\xff\xfe|\xfe\xff|\0\0\xfe\xff|(?:[^\0]\0){2}|(?:\0[^\0]){2})/, 'it is in UTF-16 or UTF-32'],
];

export async function firstLook(files: ClusterFiles, options: ReadOptions | undefined): Promise<FirstLook> {
  const given = options?.inputFormat;
  if (given === 'parquet' || (!given && files.listing.files[0]!.uri.endsWith('.parquet'))) return { format: 'parquet' };
  const head = await fetchHead(files);
  const start = Buffer.from(head.start.subarray(0, 64)).toString('latin1');
  if (!given && /^PAR1\x15/.test(start)) return { format: 'parquet' };
  const reason = UNREADABLE_STARTS.find(([pattern]) => pattern.test(start))?.[1];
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
  const encoding = (known ?? look.sample?.info)?.options.encoding ?? 'utf-8';
  if (encoding !== 'utf-8') throw new NoSparkForm(files.source.label, `it is JSON in ${encoding}`);
  return jsonForm(files, look.head, known, context);
}
