import assert from 'node:assert/strict';
import { after, it } from 'node:test';
import { openOracle } from '../../scripts/spark/oracle';
import { findFunction } from '../../src/core/sql/functions/registry';
import { SPARK_FUNCTION_NAMES } from '../../src/core/sql/functions/spark-only';

/** Spark lists these as functions; here the parser and the analyzer know them. */
const SYNTAX = ['and', 'between', 'case', 'cast', 'in', 'or', 'range', 'when'];

const oracle = await openOracle();
after(() => oracle.close());

it("the unsupported functions are exactly those of Spark's that are not declared", async () => {
  const names = (await oracle.ask('SHOW SYSTEM FUNCTIONS')).rows.flat().filter((name) => /^\w+$/.test(name));
  assert.deepEqual(
    SPARK_FUNCTION_NAMES,
    names.filter((name) => !findFunction(name) && !SYNTAX.includes(name)),
  );
});
