import assert from 'node:assert/strict';
import { after, it } from 'node:test';
import { comparable, corpusNames, openCorpusOracle, readCases, readRecording, statementsOf } from '../sql/corpus';

const oracle = await openCorpusOracle();
after(() => oracle.close());

for (const name of corpusNames()) {
  it(`live Spark still gives the recorded answers of ${name}.sql`, async () => {
    const recording = readRecording(name);
    for (const sql of readCases(name)) {
      const live = await oracle.ask(...statementsOf(sql));
      assert.deepEqual({ sql, ...comparable(sql, live) }, { sql, ...comparable(sql, recording.get(sql)) });
    }
  });
}
