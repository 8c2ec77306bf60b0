import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { comparable, corpusNames, readCases, readRecording } from './corpus';
import { askLocally, engine, plainEngine } from './local';

for (const name of process.env.CORPUS?.split(',') ?? corpusNames()) {
  describe(`Spark's recorded answers: ${name}`, () => {
    const recording = readRecording(name);
    for (const sql of readCases(name)) {
      it(sql, async () => {
        assert.ok(recording.has(sql), 'This case is not recorded yet; see test/sql/README.md.');
        const expected = sql.endsWith('-- unsupported') ? { error: 'unsupported' } : recording.get(sql);
        for (const chosen of [engine, plainEngine]) {
          const answer = await askLocally(sql, chosen);
          assert.deepEqual(comparable(sql, answer), comparable(sql, expected), answer.message);
        }
      });
    }
  });
}
