import assert from 'node:assert/strict';
import { basename } from 'node:path';
import type { Batch } from '../../src/core/columns/table';
import { FiresteelError } from '../../src/core/errors';
import type { Host } from '../../src/core/host';
import { type Dataset, type ReadOptions, retryIfRevised, SchemaRevised } from '../../src/core/read/dataset';
import { listFiles } from '../../src/core/read/files/listing';
import { openDataset } from '../../src/core/read/open';
import { TextReader } from '../../src/core/read/text/text-reader';
import { RunContext } from '../../src/core/run-context';
import { catalogName } from '../../src/core/schema/type-names';
import { cellsOf, host, messagesOf, sourceAt } from '../support/session';
import { tempFile } from '../support/temp';

/** The same cases on every run, unless FIRESTEEL_SEED asks for others. */
export const runs = (numRuns: number) => ({
  seed: Number(process.env.FIRESTEEL_SEED ?? 1),
  numRuns: numRuns * Number(process.env.FIRESTEEL_RUNS ?? 1),
});

type Scannable = Pick<Dataset, 'scan'> & { info: Omit<Dataset['info'], 'files' | 'byteSize'> };

/** Every column, as a conversion reads them: from the sampled schema, and again if that changes. */
export function readAll(dataset: Scannable) {
  return retryIfRevised(async () => {
    const { schema } = dataset.info;
    const batches: Batch[] = [];
    await dataset.scan({ paths: schema.map(({ name }) => [name]) }, (it) => void batches.push(it), new RunContext());
    const { info } = dataset;
    if (JSON.stringify(info.schema) !== JSON.stringify(schema)) throw new SchemaRevised();
    const table = { schema, batches };
    const columns = schema.map(({ name, type }) => `${name} ${catalogName(type)}`).join(', ');
    return {
      info,
      table,
      columns,
      notices: messagesOf(info),
      get rows() {
        return cellsOf({ table });
      },
    };
  });
}

export const open = (path: string, options?: ReadOptions) => openDataset(sourceAt(path, options), host);

export const readPath = async (path: string, options?: ReadOptions) => readAll(await open(path, options));

export const read = (name: string, content: string | Uint8Array, options?: ReadOptions) =>
  readPath(tempFile(name, content), options);

/** Reads a text file in blocks of `blockBytes`, which puts cuts everywhere and makes all evidence late. */
export async function readInBlocks(path: string, blockBytes: number, options: ReadOptions = {}, on: Host = host) {
  const files = await listFiles(sourceAt(path), on.files);
  const reader = await TextReader.open({ files, label: basename(path), options, host: on }, blockBytes);
  return readAll(reader);
}

/** The message of the user's error that `work` must fail with. */
export async function refusal(work: Promise<unknown>) {
  const error = await work.then(
    () => assert.fail('It was not refused.'),
    (thrown: unknown) => thrown,
  );
  if (!(error instanceof FiresteelError)) throw error;
  return error.message;
}

export const lines = (count: number, line: (at: number) => string) =>
  Array.from({ length: count }, (_, at) => `${line(at)}\n`).join('');
