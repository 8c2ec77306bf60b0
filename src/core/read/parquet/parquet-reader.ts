import { FiresteelError } from '../../errors';
import type { Host } from '../../host';
import type { DataFile } from '../files/listing';
import type { Reader } from '../reader';

export function openParquet(files: readonly DataFile[], _host: Host): Promise<Reader> {
  throw new FiresteelError('input', `'${files[0]!.label}' is Parquet, which this version cannot read yet.`);
}
