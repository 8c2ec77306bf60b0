import assert from 'node:assert/strict';
import { it } from 'node:test';
import { field, INTEGER, STRING } from '../../src/core/schema/types';
import { namedTables, stemOf } from '../../src/core/session/table-names';

const entry = (path: string, schema = [field('a', STRING)]) => ({
  source: { paths: [path], label: path },
  info: { schema },
});

it('names a table after its stem', () => {
  const stems = ['/d/nasa_19950801.tsv.gz', 'C:\\d\\a.b.csv', '/d/tweets.parquet/', '/d/logs/*.log', '/d/.hidden'];
  assert.deepEqual(
    stems.map((path) => stemOf(entry(path).source)),
    ['nasa_19950801', 'a.b', 'tweets', 'logs', '.hidden'],
  );
});

it("gives the first table t and the lab's name, and numbers a stem that is taken", () => {
  const log = entry('/a/web-log.tsv', [field('host', STRING), field('response', INTEGER)]);
  const tables = namedTables([log, entry('/a/x.csv'), entry('/b/X.json')]);
  assert.deepEqual([...tables.keys()], ['web-log', 'x', 'X_2', 'web_log', 'log_lines', 't']);
  assert.equal(tables.get('t'), log);
});

it('leaves t to a file of that name', () => {
  assert.equal(namedTables([entry('/a.csv'), entry('/t.csv')]).get('t')!.source.label, '/t.csv');
});
