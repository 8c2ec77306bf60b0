// A file must be the same table on the cluster as here. Each is read by a path that only the cluster opens.
import assert from 'node:assert/strict';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { rowsOf } from '../../../src/core/columns/table';
import type { ReadOptions } from '../../../src/core/read/dataset';
import { RunContext } from '../../../src/core/run-context';
import { examplePath } from '../../support/paths';
import { cellsOf, messagesOf, newSession, run, sourceAt } from '../../support/session';
import { tempFile, tempFolder } from '../../support/temp';
import { connectTo, onCluster, type TestServer } from './support';

type Content = string | Uint8Array | Record<string, string>;

const lines = (count: number, line: (at: number) => string) =>
  Array.from({ length: count }, (_, at) => `${line(at)}\n`).join('');
/** More than the first look takes in, and more than can be read here one by one. */
const MANY = 6000;
const day = (at: number) => 1 + (at % 28);

const SAME: Record<string, Content | [Content, ReadOptions]> = {
  'spellings.csv': `n;price;when;us;named;flag;zip;quoted\n${lines(MANY, (at) =>
    [
      at,
      `1.${(at % 900) + 100},5`,
      `${day(at)}.03.2024`,
      `2024-03-${day(at)} ${1 + (at % 12)}:30 ${'AP'[(at % 5) & 1]}M`,
      `${day(at)}-Feb-2024 10:00:00.5 +0200`,
      at % 2 ? 'TRUE' : 'false',
      `0${at}`,
      `"a;""${at}"`,
    ].join(';'),
  )}`,
  'late.csv.gz': gzipSync(
    `a,b,c,d,e\n${lines(MANY, (at) => `${at},${at},,1/2/2024,2024-01-01`)}3000000000,0.5,7,1/13/2024,2024-01-01 10:00\n`,
  ),
  'untidy.csv': '\uFEFFSales\r\n\r\nk,v,k\r\n1,"a",2\r\n# note\r\n,,\r\n2,b\r\n3,c,4,5\r\nk,v,k\r\n4,5" nail,6\r\n',
  'late-code-page.csv': Buffer.from(`k,v\n${lines(1500, (at) => `${at},x`)}1,caf\xe9 \x80\n`, 'latin1'),
  'line-breaks.csv': `k,v\n${lines(1500, (at) => `${at},"x"`)}1,"a,\n""b"""\n2,\n`,
  'options.txt': [
    `a | b |\n${lines(MANY, (at) => `${at % 3 ? at : 'NA'} | "x\\"${at}" |`)}`,
    { delimiter: '|', nullValue: 'NA', escape: '\\', trim: true },
  ],
  'odd.log': `${readFileSync(examplePath('access.log'), 'utf8')}::1 - - [01/Jan/2024:00:00:00 +0100] "\\x16\\x03" 400 - "-" "a \\"b\\""\nnoise\n`,
  'prose.txt': 'It was late\n\n  and dark\n',
  'cut.json': '{"id": 9007199254740993, "u": {"a": [1.5]}}\n\n{"id": 2, "u"\n{"late": true}\n',
  'array.json': '[\n {"a": 1},\n {"a": 2, "b": "x"}\n]\n',
  'indented.json': '{\n "a": {\n  "b": 1\n }\n}\n{\n "a": null\n}\n',
  'parts [1]': { 'y=1/part-0.csv': 'k,v\n1,a\n', 'y=2/part-0.csv': 'k,v\n2.5,b\n', _SUCCESS: '' },
  nested: { 'a.json': '{"k": 1}', 'older/b.json': '{"v": 2}' },
  'sales.data': readFileSync(examplePath('sales.parquet')),
};

const REFUSED: Record<string, [Content, RegExp]> = {
  'no-extension': [gzipSync('k,v\n1,a\n'), /it is compressed/],
  'other-headers': [{ 'a.csv': 'k,v\nx,y\n', 'b.csv': 'v,k\ny,x\n' }, /do not all start with the same header/],
  'two-a-line.json': ['{"a": 1} {"a": 2}\n{"a": 3}\n', /not one to a line/],
  'lakhs.csv': [
    `k;v\n${lines(MANY, (at) => `${at};12,34,567.5`)}`,
    /over 5,000 of its lines .* such as "\d+;12,34,567.5"/,
  ],
};

function placed(name: string, content: Content) {
  if (typeof content === 'string' || content instanceof Uint8Array) return tempFile(name, content);
  return join(
    tempFolder(Object.fromEntries(Object.entries(content).map(([path, text]) => [`${name}/${path}`, text]))),
    name,
  );
}

const sorted = ({ table }) => ({
  schema: table.schema,
  rows: cellsOf({ table })
    .map((row) => JSON.stringify(row))
    .sort(),
});
const readHere = (path: string, options?: ReadOptions) =>
  run({ kind: 'query', script: 'TABLE t', sources: [sourceAt(path, options)], engine: 'sql', baseDirectory: '.' });

export function describeReading(server: TestServer) {
  describe('a file on the cluster', () => {
    const { query, session, uploads } = connectTo(server);

    for (const [name, given] of Object.entries(SAME)) {
      it(`${name} is the table of a local read`, async () => {
        const [content, options] = Array.isArray(given) ? given : [given];
        const path = placed(name, content);
        const source = { ...onCluster(path), options };
        const local = await readHere(path, options);
        assert.deepEqual(sorted(await query('TABLE t', source)), sorted(local));
        assert.equal(
          (await session.describe({ source, sample: false }, new RunContext())).rowCount,
          sorted(local).rows.length,
        );
      });
    }

    for (const [name, [content, reason]] of Object.entries(REFUSED)) {
      it(`${name} is refused with its reason, and can be sent from here`, async () => {
        const path = placed(name, content);
        await assert.rejects(query('TABLE t', onCluster(path)), reason);
        assert.deepEqual(sorted(await query('TABLE t', path)), sorted(await readHere(path)));
        assert.match(uploads.pop()!, reason);
      });
    }

    it('is read there from a shared disk, with the notices of a local read', async () => {
      for (const name of ['untidy.csv', 'parts [1]']) {
        const path = placed(name, SAME[name] as Content);
        const [remote, local] = [await query('TABLE t', path), await readHere(path)];
        assert.deepEqual([sorted(remote), remote.notices, uploads], [sorted(local), local.notices, []]);
      }
    });

    it('has its unreadable lines counted and open to a query', async () => {
      const result = await query(
        'SELECT count(_corrupt_record) FROM t',
        onCluster(placed('cut.json', SAME['cut.json'] as string)),
      );
      assert.deepEqual(cellsOf(result), [['1']]);
      assert.match(messagesOf(result).join(), /^1 line of 'cut.json' could not be read/);
    });

    it('is read anew when it has changed, and named when it is gone', async () => {
      const path = tempFile('n.csv', 'n\n1\n');
      const sum = async () => cellsOf(await query('SELECT sum(n) FROM t', onCluster(path)));
      assert.deepEqual(await sum(), [['1']]);
      writeFileSync(path, 'n\n1\n2.5\n');
      assert.deepEqual(await sum(), [['3.5']]);
      rmSync(path);
      await assert.rejects(sum(), {
        message: `Spark at sc://127.0.0.1:${server.port} finds no file or folder 'n.csv'.`,
      });
    });

    it('has a preview, and hints for arguments', async () => {
      const path = examplePath('web-log.tsv');
      const [remote, local] = [
        [session, onCluster(path)],
        [newSession(), sourceAt(path)],
      ] as const;
      const ask = async ([it, source]: typeof remote | typeof local) => [
        rowsOf((await it.preview({ source, rowCount: 50 }, new RunContext())).table.batches),
        await it.hint({ operation: 'code-filter', source }, new RunContext()),
        await it.hint({ operation: 'comparison', source }, new RunContext()),
      ];
      assert.deepEqual(await ask(remote), await ask(local));
    });
  });
}
