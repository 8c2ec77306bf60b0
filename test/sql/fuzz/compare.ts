import { isDeepStrictEqual } from 'node:util';
import { comparable } from '../corpus';
import { askLocally, engine, plainEngine } from '../local';
import { generateQuery } from './queries';

/** Asks Spark and both local engines for the query of a seed. `difference` is absent when all three agree. */
export async function compareSeed(oracle, seed) {
  const sql = generateQuery(seed);
  const spark = await oracle.ask(sql);
  // A crash is no answer. Spark 4.3 has one for INTERSECT and EXCEPT where only the right side's arrays hold nulls.
  if (/NullPointerException|\[INTERNAL_ERROR/.test(spark.message ?? '')) return { spark, isCrash: true };
  for (const [name, chosen] of Object.entries({ pushdown: engine, plain: plainEngine })) {
    const local = await askLocally(sql, chosen).catch((error) => ({ error: 'crash', message: error.stack }));
    if (!isDeepStrictEqual(comparable(sql, local), comparable(sql, spark))) {
      return { spark, difference: { seed, sql, engine: name, spark, local } };
    }
  }
  return { spark };
}
