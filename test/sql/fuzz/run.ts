// Compares generated queries with live Spark: npx tsx test/sql/fuzz/run.ts [COUNT] [FIRST_SEED]
import { randomInt } from 'node:crypto';
import { openCorpusOracle } from '../corpus';
import { compareSeed } from './compare';

const [count = 2000, first = randomInt(2 ** 30)] = process.argv.slice(2).map(Number);
const oracle = await openCorpusOracle();
const totals = { 'with rows': 0, empty: 0, failing: 0, 'crash Spark': 0, different: 0 };
for (let seed = first; seed < first + count; seed++) {
  const { spark, difference, isCrash } = await compareSeed(oracle, seed);
  if (difference) console.log(JSON.stringify(difference));
  const outcome = isCrash ? 'crash Spark' : spark.error ? 'failing' : spark.rows.length > 0 ? 'with rows' : 'empty';
  totals[difference ? 'different' : outcome]++;
}
await oracle.close();
console.log(`Seeds ${first} to ${first + count - 1}:`, totals);
process.exitCode = Number(totals.different > 0);
