import type { DatasetInfo } from '../../core/read/dataset';
import type { RunContext } from '../../core/run-context';
import { read } from '../connect/plans';
import { countOf, schemaFrom } from '../rows';
import type { ClusterFiles, SparkForm } from './form';

export async function parquetForm(
  { session, listing }: ClusterFiles,
  known: DatasetInfo | undefined,
  context: RunContext,
): Promise<SparkForm> {
  const { paths, options } = listing;
  const schema =
    known?.schema ?? (await schemaFrom(session, read('parquet', paths, { ...options, mergeSchema: 'true' }), context));
  const relation = read('parquet', paths, options, schema);
  const rowCount = await countOf(session, relation, context);
  return { relation, info: { schema, rowCount, options: { inputFormat: 'parquet' }, notices: [] } };
}
