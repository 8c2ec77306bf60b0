import assert from 'node:assert/strict';
import { readdirSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { rowsOf } from '../../../src/core/columns/table';
import { FiresteelError } from '../../../src/core/errors';
import type { Host } from '../../../src/core/host';
import { examplePath } from '../../support/paths';
import { cellsOf, host, reportOf, runOperation, runQuery } from '../../support/session';
import { firesteel } from '../../support/shell';
import { tempFile, tempFolder } from '../../support/temp';
import { connectTo, type TestServer } from './support';

/** The cluster shares our disk, so we take paths under this folder to a place that it is never told of. */
const PRIVATE = '/only-on-this-machine';
const real = (path: string) => path.replace(PRIVATE, '');
const { files } = host;
const privateHost: Host = {
  ...host,
  files: {
    ...files,
    ...Object.fromEntries(
      (['stat', 'list', 'open', 'create', 'makeDirectory', 'remove'] as const).map((name) => [
        name,
        (path: string) => files[name](real(path)),
      ]),
    ),
    rename: (from, to) => files.rename(real(from), real(to)),
    realPath: async (path) => PRIVATE + (await files.realPath(real(path))),
  },
};

export function describeUploads(server: TestServer) {
  describe('a file that the cluster cannot see', () => {
    const { query, session, uploads } = connectTo(server, {}, privateHost);

    it('is not sent without consent, nor for a query that does not use it', async () => {
      const refusing = connectTo(
        server,
        { consent: ({ cause }) => assert.fail(new FiresteelError('input', cause)) },
        privateHost,
      );
      const path = PRIVATE + examplePath('friends.csv');
      await assert.rejects(refusing.query('TABLE t', path), {
        message: `Spark at sc://127.0.0.1:${server.port} cannot see 'friends.csv'`,
      });
      assert.deepEqual(cellsOf(await refusing.query('SELECT 1', path)), [['1']]);
    });

    it('arrives with every type that a file can hold', async () => {
      const path = join(tempFolder(), 'types.parquet');
      const values = `true, -128Y, 7S, 1, 9223372036854775807L, 0.1F, double('NaN'), -19.99, ${'9'.repeat(38)}, 'é😀', '', X'00FF',
        DATE '1901-02-03', TIMESTAMP '9999-12-31 23:59:59.999999', TIMESTAMP_NTZ '1969-12-31 23:59:59.999999',
        array(array(DATE '2024-02-29', NULL), NULL, array()), map(2, 'b', 1, NULL), named_struct('__proto__', 1.5, 'a b', array(1))`;
      const rows = `SELECT inline(array(struct(${values}), NULL))`;
      assert.equal((await firesteel(['sql', rows, '--out', path])).stderr, '');
      const [remote, local] = [await query('TABLE t', PRIVATE + path), await runQuery('TABLE t', path)];
      assert.match(uploads.at(-1)!, /cannot see 'types.parquet'/);
      assert.deepEqual(remote.table.schema, local.table.schema);
      assert.deepEqual(rowsOf(remote.table.batches), rowsOf(local.table.batches));
      assert.equal(rowsOf(local.table.batches).length, 2);
    });

    it('is sent once, and again when it has changed', async () => {
      const path = tempFile('n.csv', 'n\n1\n');
      const sum = async () => {
        const result = await query('SELECT sum(n) FROM t', PRIVATE + path);
        return [cellsOf(result)[0]![0], result.timings.phaseMs.load > 0];
      };
      assert.deepEqual(
        [await sum(), await sum()],
        [
          ['1', true],
          ['1', false],
        ],
      );
      writeFileSync(path, `n\n${'2\n'.repeat(300_000)}`);
      assert.deepEqual(await sum(), ['600000', true]);
    });

    it('is preprocessed there, and written here', async () => {
      const [path, outDirectory] = [examplePath('tweets-raw.json'), tempFolder()];
      const more = { engine: 'spark', outDirectory: PRIVATE + outDirectory } as const;
      const remote = await runOperation('preprocess', PRIVATE + path, more, session);
      const local = await runOperation('preprocess', path, { outDirectory: tempFolder() });
      assert.equal(reportOf(remote).split('Size of')[0], reportOf(local).split('Size of')[0]);
      assert.deepEqual(readdirSync(outDirectory), ['tweets.json', 'tweets.parquet']);
    });

    it('is refused past the stated size, with where to put it', async () => {
      const path = tempFile('large.csv', `n\n${'1\n'.repeat(2_000_000)}`);
      truncateSync(path, 50_000_001);
      await assert.rejects(
        query('TABLE t', PRIVATE + path),
        /over the 50 MB that can be sent; put it on HDFS, S3 or a disk/,
      );
    });
  });
}
