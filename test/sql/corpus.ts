import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { openOracle } from '../../scripts/spark/oracle';
import { FUNCTIONS } from '../../src/core/sql/functions/registry';

const folder = new URL('corpus/', import.meta.url);

export const statementsOf = (script) => script.split(/;\n/).filter((statement) => statement.trim());
export const tableStatements = statementsOf(readFileSync(new URL('tables.sql', import.meta.url), 'utf8'));

/** The examples that the functions declare are cases too, under the name `examples`. */
export const corpusNames = () => [
  'examples',
  ...readdirSync(folder)
    .filter((name) => name.endsWith('.sql'))
    .map((name) => name.slice(0, -'.sql'.length)),
];

/** A case starts in the first column and goes on over indented lines. */
export function readCases(name) {
  if (name === 'examples')
    return FUNCTIONS.filter(({ category }) => category !== 'lab').map(({ example }) => example[0]);
  return readFileSync(new URL(`${name}.sql`, folder), 'utf8')
    .split(/\n(?=\S)/)
    .map((text) => text.trim())
    .filter((text) => text && !text.startsWith('--'));
}

/** Spark's answers by query. */
export function readRecording(name) {
  const file = new URL(`${name}.jsonl`, folder);
  const lines = existsSync(file) ? readFileSync(file, 'utf8').split('\n').filter(Boolean) : [];
  return new Map(lines.map((line) => JSON.parse(line)).map(({ sql, ...answer }) => [sql, answer]));
}

export function writeRecording(name, answers) {
  const lines = [...answers].map(([sql, answer]) => `${JSON.stringify({ sql, ...answer, message: undefined })}\n`);
  writeFileSync(new URL(`${name}.jsonl`, folder), lines.join(''));
}

/** A live Spark that has the corpus's tables. */
export async function openCorpusOracle() {
  const oracle = await openOracle();
  const answer = await oracle.ask(...tableStatements);
  if ('error' in answer) throw new Error(answer.message);
  return oracle;
}

function hasOuterOrder(sql) {
  let outer = sql.replace(/'(?:[^'\\]|\\.)*'/g, '');
  while (/\([^()]*\)/.test(outer)) outer = outer.replace(/\([^()]*\)/g, '');
  return /\border\s+by\b/i.test(outer);
}

/** What must be equal in two answers to `sql`. */
export function comparable(sql, answer) {
  if ('error' in answer) {
    return { error: sql.endsWith('-- any class') ? answer.error.replace(/^[A-Z_\d]+$/, 'any') : answer.error };
  }
  const round = (cell) => cell.replace(/\d+\.\d{10,}(E-?\d+)?/g, (digits) => String(+Number(digits).toPrecision(12)));
  const tidy = sql.endsWith('-- approximate') ? (cell) => round(cell).replace(/\.0\b/g, '') : (cell) => cell;
  const rows = answer.rows.map((row) => JSON.stringify(row.map(tidy)));
  return { schema: answer.schema, rows: hasOuterOrder(sql) ? rows : rows.sort() };
}
