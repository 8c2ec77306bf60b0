// Round trips, and the scanners held to plain code.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { rowsOf } from '../../src/core/columns/table';
import { evidenceOf, merged, NO_EVIDENCE } from '../../src/core/read/cells/evidence';
import { cellValue, conventionsOf, verdictOn } from '../../src/core/read/cells/reading';
import { sampleRows } from '../../src/core/read/table/dialect';
import { fieldAt } from '../../src/core/schema/types';
import { jsonText } from '../../src/core/values/json-text';
import type { Batch } from '../../src/core/columns/table';
import { RunContext } from '../../src/core/run-context';
import { tempFile } from '../support/temp';
import { open, read, readInBlocks, runs } from './support';

const joined = (pieces: string[], maxLength: number) =>
  fc.string({ unit: fc.constantFrom(...pieces), maxLength, size: 'max' });
const blockBytes = fc.integer({ min: 8, max: 90 });
const lineEnd = fc.constantFrom('\n', '\r\n', '\r');
const day = fc.date({ min: new Date('1900-01-01'), max: new Date('2100-01-01'), noInvalidDate: true });

const awkward = joined(['a', 'é', '東', '😀', ' ', ',', ';', '|', '\t', '"', "'", '\\', '\n', '\r\n', '1', '#'], 8).map(
  (it) => `x${it}`,
);

/** A cell as it is written, and its value. */
const CELLS = {
  int: fc.integer().map((it) => [String(it), it]),
  bigint: fc.bigInt(2n ** 31n, 2n ** 63n - 1n).map((it) => [String(it), it]),
  double: fc.double({ noNaN: true, noDefaultInfinity: true }).map((it) => [it.toExponential(), it + 0]),
  boolean: fc.boolean().map((it) => [String(it), it]),
  date: day.map((it) => [it.toISOString().slice(0, 10), Math.floor(+it / 864e5)]),
  timestamp: day.map((it) => [it.toISOString(), BigInt(+it) * 1000n]),
  string: awkward.map((it) => [it, it]),
} as Record<string, fc.Arbitrary<[string, unknown]>>;

const table = fc.array(fc.constantFrom(...Object.keys(CELLS)), { minLength: 1, maxLength: 4 }).chain((more) => {
  const types = ['int', ...more];
  const row = (mayBeNull: boolean) =>
    fc.tuple(...types.map((type, at) => (mayBeNull && at > 0 ? fc.option(CELLS[type]!) : CELLS[type]!)));
  return fc
    .tuple(row(false), fc.array(row(true), { minLength: 2, maxLength: 8 }))
    .map(([first, rest]) => ({ types, rows: [first, ...rest] }));
});

const dialect = fc.record({
  delimiter: fc.constantFrom(',', ';', '\t', '|'),
  escape: fc.constantFrom('"', '\\'),
  quotesAll: fc.boolean(),
  header: fc.boolean(),
  lineEnd,
  encoding: fc.constantFrom('utf8', 'marked utf8', 'marked utf16le', 'gzip'),
});

it('reads any table back, in any dialect, with no option set', () =>
  fc.assert(
    fc.asyncProperty(table, dialect, blockBytes, async ({ types, rows }, how, size) => {
      const escaped = (text: string) =>
        how.escape === '"' ? text.replaceAll('"', '""') : text.replace(/["\\]/g, '\\$&');
      const cell = (text: string) => (how.quotesAll || /[",;|\t\r\n]/.test(text) ? `"${escaped(text)}"` : text);
      const names = types.map((_, at) => (how.header ? `name${at}` : `_c${at}`));
      const records = [...(how.header ? [names] : []), ...rows.map((row) => row.map((it) => it?.[0] ?? ''))];
      const text = records.map((record) => record.map(cell).join(how.delimiter) + how.lineEnd).join('');
      // With no escaped quote, nothing tells whether `\\` is one backslash or two.
      const options = how.escape === '\\' && !/[^\\](?:\\\\)*\\"/.test(text) ? { escape: '\\' } : {};
      const [encoding, mark] = how.encoding.split(' ').reverse();
      const bytes =
        encoding === 'gzip' ? gzipSync(text) : Buffer.from((mark ? '\ufeff' : '') + text, encoding as 'utf8');
      const found = await readInBlocks(tempFile('t.csv', bytes), size, options);
      assert.equal(found.columns, names.map((name, at) => `${name} ${types[at]}`).join(', '));
      assert.deepEqual(
        rowsOf(found.table.batches),
        rows.map((row) => row.map((it) => it?.[1] ?? null)),
      );
    }),
    runs(300),
  ));

const digits = joined([...'0123456789'], 22);
const spelled = fc.oneof(
  fc
    .tuple(
      joined(['-', '+', ' '], 1),
      digits,
      joined(['.', ','], 1),
      digits,
      joined(['e', 'E-', 'e+', '2', '9', ' '], 3),
    )
    .map((it) => it.join('')),
  joined(['1', '0', '234', ',', '.', '-', '2147483647', '2147483648', '922337203685477580', '7', '8'], 3),
  fc
    .tuple(
      day,
      fc.nat(24),
      joined(['Z', '+05:30', '-0800', '+19:00', '.', '1234567', ' '], 2),
      fc.nat(30),
      joined([...'0369 T:'], 1),
    )
    .map(([date, length, tail, at, typo]) => {
      const text = date.toISOString().slice(0, [10, 19, 23, length][length % 4]) + tail;
      return text.slice(0, at) + typo + text.slice(at + typo.length);
    }),
  joined(['true', 'FALSE', 'tRue', 'fals', ' '], 2),
);

it('types and reads cells in the scanner as the plain parsers do', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.array(spelled, { minLength: 2, maxLength: 2 }), { minLength: 20, maxLength: 20 }),
      fc.boolean(),
      async (pairs, isAlone) => {
        const columns = pairs.map(([first, second]) => [first!, isAlone ? first! : second!]);
        const text = [0, 1].map((row) => `x\t${columns.map((cells) => cells[row]).join('\t')}\n`).join('');
        const found = await read('t.tsv', text, { delimiter: '\t', header: false, trim: false, skipLines: 0 });
        const evidence = columns.map((cells) => cells.map(evidenceOf).reduce(merged, NO_EVIDENCE));
        const readings = evidence.map((it) => verdictOn(it, conventionsOf(evidence, '\t')).reading);
        assert.deepEqual(
          found.info.schema.slice(1).map(({ type }) => type),
          readings.map(({ type }) => type),
        );
        const expected = [0, 1].map((row) => [
          'x',
          ...columns.map((cells, at) => (cells[row] ? cellValue(cells[row], readings[at]!) : null)),
        ]);
        assert.deepEqual(rowsOf(found.table.batches), expected);
      },
    ),
    runs(200),
  ));

it('splits a line in the scanner as the plain splitter does', () =>
  fc.assert(
    fc.asyncProperty(
      joined(['a', 'long enough to fill a vector', ' ', ',', '::', ':', '"', '""', '\\'], 14),
      fc.constantFrom(',', '::'),
      fc.constantFrom('"', '\\'),
      fc.boolean(),
      async (rest, delimiter, escape, trim) => {
        const how = { delimiter, quote: '"', escape, comment: '', trim };
        const line = `x${delimiter}${rest}`;
        const found = await read('t.csv', line, { ...how, header: false, inferSchema: false });
        assert.deepEqual(
          rowsOf(found.table.batches)[0]!.map((cell) => cell ?? ''),
          sampleRows(line, how, 1)[0]!.cells,
        );
      },
    ),
    runs(300),
  ));

const key = fc.constantFrom('a', 'b', 'é', 'a"b', 'a\\', 'a key that is longer than one vector', '__proto__');

/** Makers of values that keep to one type. */
const { maker } = fc.letrec<{ maker: fc.Arbitrary<unknown>; object: fc.Arbitrary<unknown> }>((tie) => ({
  maker: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom<fc.Arbitrary<unknown>>(
      fc.boolean(),
      fc.integer(),
      fc.string({ unit: 'binary', minLength: 1 }),
      awkward,
      fc.double({ noNaN: true, min: 1e-30, max: 1e15 }),
    ),
    tie('maker').map((element) => fc.array(element, { maxLength: 3 })),
    tie('object'),
  ),
  object: fc
    .uniqueArray(fc.tuple(key, tie('maker')), { minLength: 1, maxLength: 3, selector: ([name]) => name })
    .map((members) =>
      fc
        .tuple(
          ...members.map(([name, value], at) => (at === 0 ? value : fc.option(value)).map((it) => [name, it] as const)),
        )
        .chain((entries) => fc.shuffledSubarray(entries, { minLength: entries.length }))
        .map(Object.fromEntries),
    ),
}));
const records = maker.chain((value) =>
  fc.array(
    value.map((v) => ({ v })),
    { minLength: 1, maxLength: 6 },
  ),
);

const LAYOUTS: Record<string, (all: unknown[]) => string> = {
  lines: (all) => all.map((it) => JSON.stringify(it)).join('\n'),
  array: (all) => JSON.stringify(all),
  indentedArray: (all) => JSON.stringify(all, null, 2),
  indented: (all) => all.map((it) => JSON.stringify(it, null, '\t')).join('\n'),
  escaped: (all) =>
    JSON.stringify(all).replace(/[^ -~]/g, (it) => `\\u${it.charCodeAt(0).toString(16).padStart(4, '0')}`),
};

const withoutNulls = (json: string) => JSON.parse(json, (_, value) => value ?? undefined);

it('reads any records back, in any layout of JSON', () =>
  fc.assert(
    fc.asyncProperty(
      records,
      fc.constantFrom(...Object.keys(LAYOUTS)),
      lineEnd,
      blockBytes,
      async (all, layout, end, size) => {
        const { table, notices } = await readInBlocks(
          tempFile('t.json', LAYOUTS[layout]!(all).replaceAll('\n', end)),
          size,
        );
        const found = rowsOf(table.batches).map((row) => jsonText(row, { kind: 'struct', fields: table.schema }));
        assert.deepEqual([found.map(withoutNulls), notices], [all.map((it) => withoutNulls(JSON.stringify(it))), []]);
      },
    ),
    runs(300),
  ));

it('gives a nested field alone as it gives it within its struct', () =>
  fc.assert(
    fc.asyncProperty(records, async (all) => {
      const dataset = await open(tempFile('t.json', LAYOUTS.lines!(all)));
      const { type } = fieldAt(dataset.info.schema, ['v'])!;
      const paths = [['v'], ...(type.kind === 'struct' ? type.fields.map(({ name }) => ['v', name]) : [])];
      const batches: Batch[] = [];
      await dataset.scan({ paths }, (batch) => void batches.push(batch), new RunContext());
      for (const [whole, ...members] of rowsOf(batches)) if (members.length > 0) assert.deepEqual(members, whole);
    }),
    runs(150),
  ));

const NOISE = {
  'f.csv': [
    'a',
    '1',
    '2.5',
    ',',
    ',',
    '"',
    '""',
    '\\',
    '\n',
    '\n',
    '\r',
    '\r\n',
    ' ',
    '#',
    'é',
    '😀',
    'k,v\n',
    '1,"x\ny"\n',
  ],
  'f.json': [
    '{',
    '}',
    '[',
    ']',
    ',',
    ':',
    '"a"',
    '"é',
    '"',
    "'",
    '\\',
    '1',
    '-',
    'e',
    '.5',
    'true',
    'nul',
    '\n',
    '\n',
    '\r\n',
    ' ',
    '  ',
    '{"a":',
    '{"a":1}',
    '{"b":["x",2]}\n',
  ],
  'f.log': [
    'a',
    ' ',
    '-',
    '"',
    '\\',
    '[',
    ']',
    ',',
    '\n',
    '\r',
    '200',
    'h - - ',
    '[03/Oct/2021:00:30:00 +0200] ',
    '"GET / HTTP/1.0" ',
    '200 5',
    ' "-"',
    '\nh - - [03/Oct/2021:00:30:00 +0200] ',
  ],
  'f.txt': ['a', ' ', '\n', '\r', '\r\n', 'é', '😀'],
};
const FORMATS = {
  'f.csv': { escape: '"' },
  'f.json': { inputFormat: 'json' },
  'f.log': { inputFormat: 'log' },
  'f.txt': { inputFormat: 'text' },
} as const;

for (const [name, pieces] of Object.entries(NOISE)) {
  it(`reads noise in ${name} the same wherever it is cut`, () =>
    fc.assert(
      fc.asyncProperty(joined(pieces, 40), blockBytes, async (noise, size) => {
        const path = tempFile(name, `${pieces[0]}${noise}`);
        const outcome = async (bytes: number) => {
          const { columns, rows, notices } = await readInBlocks(path, bytes, FORMATS[name as 'f.csv']);
          // Which odd cell is blamed for a column of text depends on those that came with it.
          return {
            columns,
            rows,
            notices: notices.filter((it) => !it.includes('text because') && !it.startsWith('Odd')),
          };
        };
        assert.deepEqual(await outcome(size), await outcome(4096));
      }),
      runs(250),
    ));
}

it('calls a line corrupt just where JSON.parse does', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(
        joined(
          [
            '{',
            '}',
            '[',
            ']',
            ',',
            ':',
            '"k":',
            '"s"',
            '"',
            '\\',
            'u00e9',
            '0',
            '1',
            '-',
            '+',
            'e',
            '.',
            'true',
            'null',
            ' ',
            '\t',
          ],
          5,
        ),
        { minLength: 40, maxLength: 40 },
      ),
      async (values) => {
        const isValid = (json: string) => {
          try {
            return !!JSON.parse(json);
          } catch {
            return false;
          }
        };
        // What closes its record early is followed by a second, corrupt one.
        const records = values.filter((it) => !it.includes('}') || isValid(it)).map((it) => `{"v":${it},"end":true}`);
        const { table } = await read('t.json', `{"end":true}\n${records.join('\n')}`);
        const end = table.schema.findIndex(({ name }) => name === 'end');
        assert.deepEqual(
          rowsOf(table.batches, 1).map((row) => row[end] === true),
          records.map(isValid),
        );
      },
    ),
    runs(100),
  ));
