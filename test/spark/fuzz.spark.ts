import assert from 'node:assert/strict';
import { after, it } from 'node:test';
import { openCorpusOracle } from '../sql/corpus';
import { compareSeed } from '../sql/fuzz/compare';

const oracle = await openCorpusOracle();
after(() => oracle.close());

it('both local engines answer 150 generated queries as live Spark does', async () => {
  for (let seed = 1; seed <= 150; seed++) assert.equal((await compareSeed(oracle, seed)).difference, undefined);
});
