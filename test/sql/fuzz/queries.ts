// A relation is `{ from, columns }`: what follows FROM, and the columns that it offers.
// Every query has one right answer: whatever depends on an order is given a total one.

import { dice, expression, fill, pickType, TYPES } from './expressions';
import { AGGREGATES, FAILING_FORMS } from './templates';

const TABLES = {
  emp: { id: 'int', name: 'string', dept: 'int', salary: 'decimal', hired: 'date', boss: 'int', bonus: 'double' },
  dept: { dept: 'int', title: 'string', city: 'string' },
  nums: { id: 'int', i: 'int', l: 'long', d: 'double', m: 'decimal', big: 'decimal', b: 'boolean' },
  texts: { id: 'int', s: 'string', n: 'string' },
  times: { id: 'int', d: 'date', ts: 'timestamp' },
  posts: {
    id: 'long',
    'author.name': 'string',
    'author.home.zip': 'int',
    tags: 'strings',
    scores: 'ints',
    'links.text': 'strings',
    props: 'map',
    lang: 'string',
  },
  nothing: { id: 'int', name: 'string', salary: 'decimal', bonus: 'double' },
};

const list = (columns) => columns.map(({ sql }) => sql).join(', ');
const direction = (random) => random.pick(['', '', ' DESC', ' NULLS LAST', ' DESC NULLS FIRST']);

function table(random) {
  const name = random.pick(Object.keys(TABLES).filter((each) => each !== 'nothing' || random.chance(0.15)));
  const alias = random.name('t');
  const columns = Object.entries(TABLES[name]).map(([column, type]) => ({ sql: `${alias}.${column}`, type }));
  return { from: `${name} ${alias}`, columns };
}

function value(random, columns, depth, type = pickType(random, columns)) {
  return { sql: expression(random, type, columns, depth), type };
}

/** Compares a value of one side with a value of the other. */
function link(random, left, right) {
  const type = random.chance(0.6) ? 'int' : pickType(random, right);
  const [a, b] = [left, right].map((columns) => value(random, columns, Number(random.chance(0.2)), type).sql);
  return `${a} ${random.pick(['=', '=', '=', '=', '<=>', '<', '>='])} ${b}`;
}

function subqueryCondition(random, outer) {
  const { from, columns } = table(random);
  const not = random.pick(['', 'NOT ']);
  const correlation = `WHERE ${link(random, outer, columns)}`;
  if (random.chance(0.35)) return `${not}EXISTS (SELECT 1 FROM ${from} ${correlation})`;
  const item = random.pick(columns.filter(({ type }) => ['int', 'string', 'date'].includes(type)));
  const tested = expression(random, item.type, outer, 1);
  return `${tested} ${not}IN (SELECT ${item.sql} FROM ${from} ${random.chance(0.4) ? correlation : ''})`;
}

function aggregate(random, columns, takesDistinct = true) {
  const type = random.pick([...Object.keys(AGGREGATES), 'long', 'long']);
  const sql = fill(random, random.pick(AGGREGATES[type]), columns, 1);
  return { sql: takesDistinct ? sql : sql.replace('(DISTINCT ', '('), type };
}

function scalarSubquery(random, outer) {
  const { from, columns } = table(random);
  const { sql, type } = aggregate(random, columns);
  return {
    sql: `(SELECT ${sql} FROM ${from}${random.chance(0.7) ? ` WHERE ${link(random, outer, columns)}` : ''})`,
    type,
  };
}

function where(random, columns) {
  if (random.chance(0.55)) return '';
  const tested = expression(random, 'boolean', columns, 2);
  const plain = random.chance(0.4) ? `${tested} IS NOT FALSE` : tested;
  if (random.chance(0.7)) return ` WHERE ${plain}`;
  return ` WHERE ${subqueryCondition(random, columns)}${random.pick(['', ` OR ${plain}`, ` AND ${plain}`])}`;
}

function select(random, items, rest, quantifier = '') {
  const names = items.map(() => random.name('c'));
  const sql = `SELECT ${quantifier}${items.map((item, at) => `${item.sql} AS ${names[at]}`).join(', ')} FROM ${rest}`;
  return { sql, columns: items.map(({ type }, at) => ({ sql: names[at], type })) };
}

function derived(random, { sql, columns }) {
  const alias = random.name('t');
  return {
    from: `(${sql}) ${alias}`,
    columns: columns.map((column) => ({ ...column, sql: `${alias}.${column.sql}` })),
  };
}

function source(random, depth) {
  return depth > 0 && random.chance(0.5) ? derived(random, query(random, depth - 1)) : table(random);
}

function join(random, left, right) {
  const kind = random.pick(['INNER', 'INNER', 'LEFT', 'LEFT', 'RIGHT', 'FULL', 'SEMI', 'ANTI', 'CROSS']);
  const both = [...left.columns, ...right.columns];
  const more = random.chance(0.3)
    ? ` ${random.pick(['AND', 'AND', 'OR'])} ${expression(random, 'boolean', both, 1)}`
    : '';
  const on = kind === 'CROSS' ? '' : ` ON ${link(random, left.columns, right.columns)}${more}`;
  return {
    from: `${left.from} ${kind} JOIN ${right.from}${on}`,
    columns: /SEMI|ANTI/.test(kind) ? left.columns : both,
  };
}

function lateralView(random, { from, columns }) {
  const [generator, type, outputs] = random.pick([
    ['explode', 'ints', ['int']],
    ['explode', 'strings', ['string']],
    ['posexplode', 'strings', ['int', 'string']],
    ['explode', 'map', ['string', 'int']],
  ]);
  const added = outputs.map((output) => ({ sql: random.name('g'), type: output }));
  const call = `${random.pick(['', 'OUTER '])}${generator}(${expression(random, type, columns, 1)})`;
  return {
    from: `${from} LATERAL VIEW ${call} ${random.name('t')} AS ${list(added)}`,
    columns: [...columns, ...added],
  };
}

function relation(random, depth) {
  let result = source(random, depth);
  for (const share of [0.35, 0.08]) if (random.chance(share)) result = join(random, result, source(random, depth - 1));
  return random.chance(0.15) ? lateralView(random, result) : result;
}

function projection(random, depth, types?) {
  const { from, columns } = relation(random, depth);
  const items = (types ?? random.several(1, 4, () => undefined)).map((type) =>
    value(random, columns, random.pick([0, 0, 1, 2]), type),
  );
  if (!types && random.chance(0.15)) items.push(scalarSubquery(random, columns));
  return select(random, items, from + where(random, columns), random.chance(0.15) ? 'DISTINCT ' : '');
}

function grouping(random, depth) {
  const input = projection(random, depth);
  const [{ from }, { columns }] = [derived(random, input), input];
  const keys = [...new Set(random.several(0, 2, () => random.pick(columns)))];
  const filter = () => (random.chance(0.2) ? ` FILTER (WHERE ${expression(random, 'boolean', columns, 1)})` : '');
  const measures = random
    .several(1, 3, () => aggregate(random, columns))
    .map(({ sql, type }) => ({ sql: sql + filter(), type }));
  if (random.chance(0.2))
    measures.push({ sql: fill(random, 'sort_array(<collect_list|collect_set>({int}))', columns, 1), type: 'ints' });
  const by = random.pick([list(keys), list(keys), list(keys), `ROLLUP (${list(keys)})`, `CUBE (${list(keys)})`]);
  // Spark cannot resolve a renamed key in the HAVING of a ROLLUP or a CUBE.
  const testable = by === list(keys) ? [...keys, ...measures] : measures;
  const having = random.chance(0.25) ? ` HAVING ${expression(random, 'boolean', testable, 1)}` : '';
  return select(random, [...keys, ...measures], `${from}${keys.length > 0 ? ` GROUP BY ${by}` : ''}${having}`);
}

function windowed(random, columns) {
  const partition = random.chance(0.6) ? `PARTITION BY ${value(random, columns, 0).sql} ` : '';
  const ordered = (keys) => `${partition}ORDER BY ${keys.map(({ sql }) => sql + direction(random)).join(', ')}`;
  const [partial, total] = [ordered([random.pick(columns)]), ordered([random.pick(columns), ...columns])];
  const rows = `ROWS BETWEEN ${fill(random, '<UNBOUNDED PRECEDING|2 PRECEDING|CURRENT ROW> AND <CURRENT ROW|1 FOLLOWING|UNBOUNDED FOLLOWING>', [], 0)}`;
  const range = `${ordered([{ sql: `${expression(random, 'int', columns, 0)} % 1000` }])} RANGE BETWEEN 2 PRECEDING AND 10 FOLLOWING`;
  const picked = random.pick(columns);
  const measure = aggregate(random, columns, false);
  const [form, type, window] = random.pick([
    ['<rank|dense_rank>()', 'int', partial],
    ['<percent_rank|cume_dist>()', 'double', partial],
    ['<row_number()|ntile(3)>', 'int', total],
    [`<lag|lead>(${picked.sql}<|, 2>)`, picked.type, total],
    [`<first|last>(${picked.sql})<| IGNORE NULLS>`, picked.type, `${total} ${rows}`],
    ...[partition, partial, `${total} ${rows}`, range].map((each) => [undefined, measure.type, each]),
  ]);
  return { sql: `${form ? fill(random, form, columns, 0) : measure.sql} OVER (${window})`, type };
}

function windowing(random, depth) {
  const { from, columns } = derived(random, projection(random, depth));
  // Rows that tie in one window are told apart by the next, in an order that nothing fixes; so there is one.
  return select(random, [...columns, windowed(random, columns)], from);
}

function setOperation(random, depth) {
  const left = projection(random, depth - 1);
  const right = projection(
    random,
    depth - 1,
    left.columns.map(({ type }) => type),
  );
  const operator = random.pick(['UNION', 'UNION ALL', 'INTERSECT', 'INTERSECT ALL', 'EXCEPT', 'EXCEPT ALL']);
  return { sql: `(${left.sql}) ${operator} (${right.sql})`, columns: left.columns };
}

function query(random, depth) {
  const { sql, columns } = random.pick([projection, projection, grouping, grouping, windowing, setOperation])(
    random,
    depth,
  );
  if (random.chance(0.75)) return { sql, columns };
  const order = columns.map((column) => column.sql + direction(random)).join(', ');
  return { sql: `${sql} ORDER BY ${order}${random.pick(['', ' LIMIT 3', ' LIMIT 4 OFFSET 1'])}`, columns };
}

/** Expressions without aliases, so that their default names are compared too. */
function calculation(random) {
  const { from, columns } = table(random);
  if (random.chance(0.2)) return `SELECT ${fill(random, random.pick(FAILING_FORMS), columns, 1)} FROM ${from}`;
  return `SELECT ${list(random.several(2, 5, () => value(random, columns, 3, random.pick(TYPES))))} FROM ${from}`;
}

/** The same seed always gives the same well-typed query over the tables of `tables.sql`. */
export function generateQuery(seed) {
  const random = dice(Math.imul(seed, 0x2545f491));
  return random.chance(0.4) ? calculation(random) : query(random, random.pick([0, 0, 1, 2])).sql;
}
