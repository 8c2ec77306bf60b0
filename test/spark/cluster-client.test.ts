// What the spark engine does before any server is involved. The rest is in cluster.spark.ts.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer as createWebServer } from 'node:http';
import { type AddressInfo, createServer, type Server } from 'node:net';
import { describe, it } from 'node:test';
import { freePort } from '../../scripts/spark/jvm';
import { parseAddress, usesTls } from '../../src/spark/address';
import { EditedText } from '../../src/spark/sql/edits';
import { fileView, namedFiles } from '../../src/spark/sql/files';
import { changesSession, createdView, statementsOf } from '../../src/spark/sql/statement';
import { firesteel } from '../support/shell';

describe('an address', () => {
  it("takes Spark's parameters, and keeps the token out of what is shown and stored", () => {
    const { display, text, token, userId, headers } = parseAddress(
      ' sc://Spark.test/;token=a%3Bb=;user_id=me;x-cluster=7 ',
    );
    assert.deepEqual(
      { display, text, token, userId, headers: [...headers] },
      {
        display: 'sc://spark.test:15002',
        text: 'sc://spark.test:15002/;user_id=me;x-cluster=7',
        token: 'a;b=',
        userId: 'me',
        headers: [['x-cluster', '7']],
      },
    );
  });

  it('has TLS wherever a token would leave this machine', () => {
    const hasTls = (rest: string) => usesTls(parseAddress(`sc://${rest}`));
    const secure = [
      'spark.test/;token=s',
      'spark.test/;token=s;use_ssl=false',
      '127.0.0.1.test/;token=s',
      '127.0.0.999/;token=s',
      'localhost/;use_ssl=TRUE',
    ];
    assert.deepEqual(
      secure.filter((rest) => !hasTls(rest)),
      [],
    );
    assert.deepEqual(['spark.test', 'localhost/;token=s', '127.0.0.1/;token=s', '[::1]:1/;token=s'].filter(hasTls), []);
  });

  for (const [text, cause] of [
    ['spark://host:7077/;token=SECRET', /master's/],
    ['host:15002/;token=SECRET', /must look like/],
    ['sc://me:SECRET@host', /must look like/],
    ['sc://host:70000/;token=SECRET', /port/],
    ['sc://host/;SECRET', /name=value/],
    ['sc://host/;token=SECRET%', /stray %/],
    ['sc://host/;token=SECRET%0A', /token/],
    ['sc://host/;authorization=SECRET', /only as token=/],
    ['sc://host/;use_ssl=SECRET', /true or false/],
  ] as const) {
    it(`${text} is refused without being quoted`, () =>
      assert.throws(
        () => parseAddress(text),
        ({ message, kind }) => kind === 'usage' && cause.test(message) && !message.includes('SECRET'),
      ));
  }
});

describe('a wrong address is named', () => {
  async function failsAt(port: number, cause: string) {
    const { status, stderr } = await firesteel(['sql', 'SELECT 1', '--remote', `sc://127.0.0.1:${port}`]);
    assert.equal(status, 1);
    assert.ok(stderr.startsWith(`Cannot use Spark at sc://127.0.0.1:${port}: ${cause}`), stderr);
  }
  async function portOf(server: Server) {
    await once(server.listen(0, '127.0.0.1').unref(), 'listening');
    return (server.address() as AddressInfo).port;
  }

  it('where nothing listens', async () => failsAt(await freePort(), 'nothing listens there'));
  it('where a web server does', async () =>
    failsAt(await portOf(createWebServer()), 'what answers there is not Spark Connect'));
  it('where the connection stays silent', async () =>
    failsAt(await portOf(createServer((socket) => socket.unref())), 'it does not answer'));

  it('and a missing one is asked for', async () => {
    const stderr = 'Name the Spark server with --remote sc://host:port, or in SPARK_REMOTE.\n';
    assert.deepEqual(await firesteel(['sql', 'SELECT 1', '--engine', 'spark']), { status: 2, stdout: '', stderr });
  });
});

describe('a script', () => {
  const first = (script: string) => statementsOf(script)[0]!;

  it('is split at its own semicolons only', () => {
    const script = "SELECT ';' /* ; */ AS `;` -- ;\n;; SET a=b; BEGIN SELECT 1; SELECT 2; END;";
    assert.deepEqual(
      statementsOf(script).map(({ start, end }) => script.slice(start, end)),
      ["SELECT ';' /* ; */ AS `;`", 'SET a=b', 'BEGIN SELECT 1; SELECT 2; END'],
    );
  });

  it('has its files found where tables are read, and nowhere else', () => {
    const paths = (script: string) => namedFiles(first(script)).map(({ source }) => source.label);
    assert.deepEqual(
      paths(
        'SELECT a, text.`a.b` FROM csv.`1.csv` JOIN json.`d/2` ON x, (FROM TEXT.`3.txt`), log.`4.log` GROUP BY a, csv.`x.y`',
      ),
      ['1.csv', 'd/2', '3.txt', '4.log'],
    );
    assert.deepEqual(paths('INSERT INTO TABLE parquet.`/out` SELECT * FROM parquet.`/in`, json.`a_table`, orc.`/x`'), [
      '/in',
    ]);
    assert.deepEqual(paths('CREATE VIEW lasting AS SELECT * FROM parquet.`/in`'), []);
  });

  it("leaves a view with options of Spark's own to Spark", () => {
    const view = (options: string) => fileView(first(`CREATE TEMP VIEW v USING csv OPTIONS (path 'a'${options})`));
    assert.deepEqual(view(", sep ';'")?.source.options, { inputFormat: 'csv', delimiter: ';' });
    assert.equal(view(", dateFormat 'd.M.y'"), undefined);
  });

  it('is known to leave a view or more behind', () => {
    assert.equal(createdView(first('create or replace temporary view `a b` as select 1')), 'a b');
    const scripts = ['(SELECT 1)', 'CREATE TEMP VIEW v AS SELECT 1', 'USE db', 'CREATE GLOBAL TEMP VIEW v AS SELECT 1'];
    assert.deepEqual(
      scripts.map((script) => changesSession(first(script))),
      [false, false, true, true],
    );
  });

  it('has each place in what was sent traced back', () => {
    const sent = new EditedText('..abcdef..', { start: 2, end: 8 }, [
      { start: 6, end: 7, text: '' },
      { start: 3, end: 5, text: 'XYZ' },
    ]);
    assert.equal(sent.text, 'aXYZdf');
    assert.deepEqual(
      [0, 1, 2, 4, 6].map((offset) => sent.scriptOffset(offset, 'start')),
      [2, 3, 3, 5, 8],
    );
    assert.equal(sent.scriptOffset(2, 'end'), 5);
  });
});
