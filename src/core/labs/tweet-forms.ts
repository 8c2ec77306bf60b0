import type { FileSystem } from '../host';
import { OPERATIONS } from '../operations/catalog';
import { preprocess } from '../operations/tweets/preprocess';
import type { Source } from '../read/dataset';
import { resolvePath } from '../session/paths';

/** The same data in one format. */
export interface Form {
  readonly title: string;
  readonly source: Source;
}

export const TWEET_ANALYSES = OPERATIONS.filter(({ group, kind }) => group === 'Tweets' && kind === 'analysis');

/** The raw tweets, and the folders that `preprocess` writes into `directory`. */
export function tweetForms(files: FileSystem, raw: Source, directory: string): Form[] {
  const cleaned = preprocess.outputs.map(({ name, format }) => ({
    title: format === 'parquet' ? 'Parquet' : 'Cleaned JSON',
    source: { paths: [resolvePath(files, directory, name)], label: name },
  }));
  return [{ title: 'Raw JSON', source: raw }, ...cleaned];
}
