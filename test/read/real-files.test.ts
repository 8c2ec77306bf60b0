import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { schemaTree } from '../../src/core/schema/tree';
import { needsShared, sharedPath } from '../support/paths';
import { RECORDING, shown, sparkFiles, summary } from './spark-files';
import { readPath, refusal } from './support';

const hasData = existsSync(sharedPath('data'));
const data = (path: string) => sharedPath('data', path);
const namesIn = (folder: string) => (hasData ? readdirSync(data(folder)) : []);

describe('with no option set, we read what Spark reads with the right ones', needsShared, () => {
  const recorded = JSON.parse(readFileSync(RECORDING, 'utf8'));
  for (const [path] of hasData ? sparkFiles() : []) {
    it(path, async () => {
      const { info, rows } = await readPath(data(path));
      assert.equal(summary(path, schemaTree(info.schema), shown(rows)), recorded[path]);
    });
  }
});

describe('csv-spectrum', needsShared, () => {
  for (const name of namesIn('csv/csv-spectrum/csvs')) {
    it(name, async () => {
      const { info, rows } = await readPath(data(`csv/csv-spectrum/csvs/${name}`), { inferSchema: false });
      const expected = JSON.parse(readFileSync(data(`csv/csv-spectrum/json/${name.replace('.csv', '.json')}`), 'utf8'));
      const objects = rows.map((row) => Object.fromEntries(info.schema.map((it, at) => [it.name, row[at]])));
      assert.deepEqual(objects, expected);
    });
  }
});

describe("the Parquet format's own files", needsShared, () => {
  const parquet = (name: string) => readPath(data(`parquet/${name}.parquet`));

  for (const name of namesIn('parquet').filter((it) => it.endsWith('_expect.csv'))) {
    it(name, async () => {
      const [, ...records] = readFileSync(data(`parquet/${name}`), 'utf8')
        .trimEnd()
        .split(/\r?\n/);
      const cells = (record: string) =>
        [...record.matchAll(/(?:^|,)(?:"([^"]*)"|([^,]*))/g)].map((it) => it[1] ?? (it[2] || 'NULL'));
      assert.deepEqual((await parquet(name.replace('_expect.csv', ''))).rows, records.map(cells));
    });
  }

  it('has each split column equal to its plain twin', async () => {
    const { rows } = await parquet('byte_stream_split_extended.gzip');
    const every = (start: number) => rows.map((row) => row.filter((_, at) => at % 2 === start));
    assert.equal(rows.length, 200);
    assert.deepEqual(every(1), every(0));
  });

  it('reads half floats', async () => {
    assert.deepEqual((await parquet('float16_nonzeros_and_nans')).rows.flat(), [
      'NULL',
      '1.0',
      '-2.0',
      'NaN',
      '0.0',
      '-1.0',
      '-0.0',
      '2.0',
    ]);
    assert.deepEqual((await parquet('float16_zeros_and_nans')).rows.flat(), ['NULL', '0.0', 'NaN']);
    const { rows } = await parquet('floating_orders_nan_count');
    assert.deepEqual(
      rows.map((row) => row[4]),
      rows.map((row) => row[0]),
    );
  });

  it('reads LZ4 without Hadoop framing', async () => {
    assert.deepEqual((await parquet('non_hadoop_lz4_compressed')).rows, (await parquet('hadoop_lz4_compressed')).rows);
  });

  it('reads a map without values as its keys', async () => {
    for (const [, keys, list] of (await parquet('map_no_value')).rows) assert.equal(keys, list);
  });

  it('trusts the row groups where the footer says that there are no rows', async () => {
    const { rows } = await parquet('repeated_no_annotation');
    assert.deepEqual(
      rows.slice(1, 5).map(([, phones]) => phones),
      ['NULL', '{[]}', '{[{5555555555, NULL}]}', '{[{1111111111, home}]}'],
    );
    assert.equal(rows.length, 6);
  });
});

describe('files that are malformed, or that Spark has no reader for', needsShared, () => {
  it('names the rows with too many fields', async () => {
    const { rows, notices } = await readPath(data('csv/spark/cars-malformed.csv'));
    assert.deepEqual(
      rows.map(([year]) => year),
      ['2012', '1997', '2015'],
    );
    assert.match(notices.join(), /\(lines 3 and 5\) have too many fields/);
  });

  it('loses no row to unbalanced quotes', async () => {
    const { rows, notices } = await readPath(data('csv/spark/cars-unbalanced-quotes.csv'));
    assert.deepEqual(
      rows.map(([, make]) => make),
      ['Tesla', 'Ford', 'Chevy'],
    );
    assert.match(notices.join(), /\(lines 2 and 4\) have a quote that does not close/);
  });

  it('reads thousands marks', async () => {
    const { rows } = await readPath(data('csv/spark/cars.tsv'));
    assert.deepEqual(
      rows.map((row) => row[3]),
      ['80000.65', '35000.0', '5000.1'],
    );
  });

  it('refuses the empty file', async () => {
    assert.equal(await refusal(readPath(data('csv/spark/empty.csv'))), "'empty.csv' is empty.");
  });

  it('reads the Apache log as a regular expression does', async () => {
    const entry = /^(\S+) (\S+) \S+ \[(\d+)\/(\w+)\/(\d+):(.+?)\] "(\S+) (\S+) \S+" (\d+) (\S+) "(.*)" "(.*?)"?$/;
    const expected = readFileSync(data('logs/apache_logs'), 'utf8')
      .trimEnd()
      .split('\n')
      .map((line) => {
        const [, host, name, day, month, year, clock, method, url, code, bytes, ...client] = entry.exec(line)!;
        const time = String(Date.parse(`${day} ${month} ${year} ${clock}`) / 1000);
        return [
          host,
          name,
          time,
          method,
          url,
          code,
          bytes!.replace('-', '0'),
          ...client.map((it) => it.replace(/^-$/, 'NULL')),
        ];
      });
    const { rows, notices } = await readPath(data('logs/apache_logs'));
    assert.deepEqual(
      rows.map((row) => row.slice(0, 9)),
      expected,
    );
    assert.match(notices.join(), /^1 line of 'apache_logs' \(line 8899\) is cut short/);
  });
});
