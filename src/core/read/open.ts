import { FiresteelError } from '../errors';
import type { Host } from '../host';
import { byteString } from '../values/bytes';
import { type Dataset, type DatasetInfo, SchemaRevised, type Source } from './dataset';
import { type DataFile, listFiles } from './files/listing';
import { constantColumn, type Partition, partitionsOf } from './files/partitions';
import { Snapshot } from './files/snapshot';
import { mayPass } from './filters';
import { checkedOptions } from './options';
import type { FileBatchSink, Reader } from './reader';
import { TextReader } from './text/text-reader';

const versionOf = (files: readonly DataFile[]): string => files.map(({ path, stamp }) => `${path}@${stamp}`).join('\n');

/** What `Dataset.version` would be now. */
export async function sourceVersion(source: Source, host: Host): Promise<string> {
  return versionOf(await listFiles(source, host.files));
}

/** Finds the files and how to read them. It reads only a sample, whatever their size. */
export async function openDataset(source: Source, host: Host): Promise<Dataset> {
  const listed = await listFiles(source, host.files);
  const files = listed.filter(({ size }) => size > 0);
  if (files.length === 0) throw new FiresteelError('input', `'${source.label}' is empty.`);
  const reader = await openReader(source, files, host);
  return datasetOf(source, listed, reader, partitionsOf(files));
}

async function openReader({ options = {}, label }: Source, files: readonly DataFile[], host: Host): Promise<Reader> {
  const first = await Snapshot.open(files[0]!, host.files);
  await first.close();
  const { inputFormat } = options;
  // A text may start with the same four letters, but not with a control character after them.
  const looksLikeParquet = /^PAR[1E][^ -~\t\r\n]/.test(byteString(first.head.subarray(0, 5)));
  if (inputFormat ? inputFormat === 'parquet' : looksLikeParquet) {
    return (await import('./parquet/parquet-reader')).openParquet(files, host);
  }
  return TextReader.open({ files, label, options: checkedOptions(options), host });
}

function datasetOf(
  source: Source,
  files: readonly DataFile[],
  reader: Reader,
  partitions: readonly Partition[],
): Dataset {
  const partitionNamed = (name: string): Partition | undefined =>
    partitions.find((partition) => partition.name.toLowerCase() === name.toLowerCase());
  let known: { readonly from: Reader['info']; readonly info: DatasetInfo } | undefined;

  function currentInfo(): DatasetInfo {
    const from = reader.info;
    if (known?.from === from) return known.info;
    const schema = [
      ...from.schema.filter(({ name }) => !partitionNamed(name)),
      ...partitions.map(({ name, type, nullable }) => ({ name, type, nullable })),
    ];
    const byteSize = files.reduce((sum, { size }) => sum + size, 0);
    known = { from, info: { ...from, schema, files: files.map(({ path }) => path), byteSize } };
    return known.info;
  }

  return {
    source,
    version: versionOf(files),
    get info() {
      return currentInfo();
    },
    async scan({ paths, filters = [], limit }, sink, context) {
      const constants = paths.map(([name]) => partitionNamed(name!));
      const request = {
        paths: paths.filter((_, at) => !constants[at]),
        filters: filters.filter(({ path }) => !partitionNamed(path[0]!)),
        limit,
      };
      const isWanted = (file: DataFile): boolean =>
        filters.every((filter) => {
          const value = partitionNamed(filter.path[0]!)?.valueIn(file);
          return value === undefined || mayPass(filter, value, value);
        });
      const take: FileBatchSink = ({ rowCount, columns }, file) => {
        let next = 0;
        const all = constants.map((it) =>
          it ? constantColumn(it.valueIn(file), it.type, rowCount) : columns[next++]!,
        );
        context.rowsRead += rowCount;
        return context.during('query', () => sink({ rowCount, columns: all }));
      };
      const { rowsRead } = context;
      try {
        await context.during('read', () => reader.scan(request, take, context, isWanted));
      } catch (error) {
        if (error instanceof SchemaRevised) context.rowsRead = rowsRead;
        else for (const notice of reader.info.notices) context.notify(notice);
        throw error;
      }
      for (const notice of reader.info.notices) context.notify(notice);
    },
  };
}
