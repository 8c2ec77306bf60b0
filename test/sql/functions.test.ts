import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { FUNCTION_NAMES, FUNCTIONS, findFunction } from '../../src/core/sql/functions/registry';
import { SPARK_FUNCTION_NAMES } from '../../src/core/sql/functions/spark-only';
import { corpusNames, readCases, readRecording } from './corpus';
import { askLocally } from './local';

it('each example states the answer that Spark gave', () => {
  const recording = readRecording('examples');
  for (const { example } of FUNCTIONS.filter(({ category }) => category !== 'lab')) {
    assert.deepEqual([example[0], recording.get(example[0])?.rows?.join(', ')], example);
  }
});

it("the lab's functions, which Spark lacks, give their examples' answers", async () => {
  for (const { example } of FUNCTIONS.filter(({ category }) => category === 'lab')) {
    assert.deepEqual((await askLocally(example[0])).rows, [[example[1]]]);
  }
});

it('getTopLangs keeps five, by count and then by name', async () => {
  const { rows } = await askLocally("SELECT getTopLangs(split('pt,und,ja,fr,es,en,und,ja,und', ','))");
  assert.deepEqual(rows, [['[{und, 3}, {ja, 2}, {en, 1}, {es, 1}, {fr, 1}]']]);
});

it('each name of a scalar function is in a recorded case besides its example', () => {
  const cases = corpusNames().flatMap((name) => (name === 'examples' ? [] : readCases(name)));
  const called = new Set(
    cases
      .join('\n')
      .toLowerCase()
      .match(/\w+(?=\()/g),
  );
  const scalars = FUNCTIONS.filter(({ kind, category }) => kind === 'scalar' && category !== 'lab');
  assert.deepEqual(
    scalars.flatMap(({ name, aliases }) => [name, ...aliases]).filter((name) => !called.has(name)),
    [],
  );
});

// Spark 4.3's answer with spark.sql.codegen.factoryMode=NO_CODEGEN and wholeStage off. Its generated code gives a stray value.
it('element_at gives NULL for a NULL index', async () => {
  const { rows } = await askLocally('SELECT element_at(array(1, 2, 3), nullif(int(id), 1)) FROM range(1, 3)');
  assert.deepEqual(rows, [['NULL'], ['2']]);
});

it('no name is declared twice, or is both declared and unsupported', () => {
  assert.equal(new Set(FUNCTION_NAMES).size, FUNCTION_NAMES.length);
  assert.deepEqual(SPARK_FUNCTION_NAMES.filter(findFunction), []);
});

it('docs/functions.md lists every function', () => {
  const page = readFileSync(new URL('../../docs/functions.md', import.meta.url), 'utf8');
  assert.deepEqual(
    FUNCTIONS.map(({ name }) => name).filter((name) => !page.includes(`**\`${name}(`)),
    [],
  );
});
