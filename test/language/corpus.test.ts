// The editor on the queries whose verdicts real Spark has given.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { tokenize } from '../../src/core/sql/syntax/tokens';
import { corpusNames, readRecording, tableStatements } from '../sql/corpus';
import { applied, documentOf, service } from './support';

const cases = corpusNames().flatMap((name) =>
  [...readRecording(name)].map(([sql, answer]) => ({ sql, error: answer.error })),
);
const accepted = cases.filter(({ error }) => !error).map(({ sql }) => sql);

/** With the views that it needs, which may need earlier ones. */
function scriptOf(sql: string) {
  const isNamed = (view: string, script: string) =>
    new RegExp(`\\b${/VIEW (\w+)/.exec(view)![1]}\\b`, 'i').test(script);
  return tableStatements.reduceRight((script, view) => (isNamed(view, script) ? `${view};\n${script}` : script), sql);
}

async function errorsIn(sql: string) {
  return (await service.diagnose(documentOf(scriptOf(sql)))).problems.filter(({ severity }) => severity === 'error');
}

test('no query that Spark runs is marked as wrong', async () => {
  assert.ok(accepted.length > 100);
  const marked = [];
  for (const sql of accepted) marked.push(...(await errorsIn(sql)).map(({ message }) => `${sql}: ${message}`));
  assert.deepEqual(marked, []);
});

test('each query that Spark refuses for its syntax, a name or its grouping is marked', async () => {
  const refused = cases.filter(({ error }) =>
    /^(PARSE_SYNTAX_ERROR|UNRESOLVED_COLUMN|FIELD_NOT_FOUND|MISSING_)/.test(error),
  );
  assert.ok(refused.length > 5);
  const missed = [];
  for (const { sql } of refused) if ((await errorsIn(sql)).length === 0) missed.push(sql);
  assert.deepEqual(missed, []);
});

test('formatting changes only spaces and case, and a second time nothing', async () => {
  const format = async (text: string) => applied(text, await service.format({ text, tabSize: 2, usesTabs: false }));
  const words = (sql: string) => tokenize(sql).map(({ kind, text }) => (kind === 'word' ? text.toLowerCase() : text));
  for (const sql of fc.sample(fc.constantFrom(...accepted), { seed: 5, numRuns: 200 })) {
    const formatted = await format(sql);
    assert.deepEqual(words(formatted), words(sql));
    assert.equal(await format(formatted), formatted);
  }
});

test('every request is answered, whatever part of a query is missing', async () => {
  const answers = fc.asyncProperty(fc.constantFrom(...accepted), fc.nat(), fc.nat(40), async (sql, place, length) => {
    const whole = scriptOf(sql);
    const offset = whole.length - (place % (sql.length + 1));
    const text = whole.slice(0, offset) + whole.slice(offset + length);
    const position = { document: documentOf(text), offset };
    const { span } = await service.complete(position);
    // VS Code drops a suggestion whose range does not hold the caret.
    assert.ok(span.start <= offset && offset <= span.end);
    for (const problem of (await service.diagnose(position.document)).problems) {
      assert.ok(problem.span.start < problem.span.end && problem.span.end <= text.length, problem.message);
    }
    await service.hover(position);
    await service.definition(position);
    await service.signatureHelp({ text, offset });
  });
  await fc.assert(answers, { seed: 5, numRuns: 250 });
});
