import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import type { ReadOptions } from '../../src/core/read/dataset';
import { lines, read, readPath, open, refusal } from './support';
import { tempFile } from '../support/temp';

/** The text, its columns, its rows with cells joined by `|`, and what the notices say if there are any. */
type Example = [text: string, columns: string, rows: string[], notice?: RegExp, options?: ReadOptions];

function examples(name: string, all: Record<string, Example>) {
  for (const [title, [text, columns, rows, notice = /^$/, options]] of Object.entries(all)) {
    it(title, async () => {
      const found = await read(name, text, options);
      assert.deepEqual([found.columns, found.rows.map((row) => row.join('|'))], [columns, rows]);
      assert.match(found.notices.join('\n'), notice);
    });
  }
}

const KV = 'k int, v string';
const AB = ['1|a', '2|b'];

describe('dialects', () =>
  examples('t.csv', {
    pipes: ['k|v\n1|a\n2|b\n', KV, AB],
    'old Mac line ends': ['k,v\r1,a\r2,b\r', KV, AB],
    'mixed line ends, and none at the end': ['k,v\r\n1,a\n\r2,b', KV, AB],
    'a space after each comma': ['k, v\n1, "a, x"\n2, b\n', KV, ['1|a, x', '2|b']],
    'aligned columns': ['k  | v \n1  | a \n2  | b \n', KV, AB],
    'spaces that belong to a text': ['k,v\n 1 , a \n2,b\n', KV, ['1| a ', '2|b']],
    "Excel's separator line": ['sep=;\r\nk;v\r\n1;a,x\r\n2;b,y\r\n', KV, ['1|a,x', '2|b,y']],
    'a delimiter at the end of each line': ['k,v,\n1,a,\n2,b,\n', KV, AB],
    "MovieLens's double colons": ['1::a: x\n2::b\n', '_c0 int, _c1 string', ['1|a: x', '2|b']],
    'single quotes': ["k,v\n1,'a,x'\n2,'it''s'\n", KV, ['1|a,x', "2|it's"]],
    apostrophes: ["k,v\n1,'tis\n2,'s-Hertogenbosch\n", KV, ["1|'tis", "2|'s-Hertogenbosch"]],
    'a path that ends with a backslash': ['k,v\n1,"C:\\a\\"\n2,"D:\\"\n', KV, ['1|C:\\a\\', '2|D:\\']],
    'lists with semicolons': ['k,v\n1,a;b;c\n2,d;e;f\n', KV, ['1|a;b;c', '2|d;e;f']],
    'one column whose values hold semicolons': ['tags\na;b\nc;d\n', 'tags string', ['a;b', 'c;d']],
    'one column of decimal commas': ['price\n1,5\n2,25\n', 'price double', ['1.5', '2.25']],
    'decimal commas without a header': ['1;1,5\n2;2,5\n', '_c0 int, _c1 double', ['1|1.5', '2|2.5']],
    'a given delimiter': ['k v\n1 a\n2 b\n', KV, AB, /^$/, { delimiter: ' ' }],
    'quoting turned off': ['k,v\n1,"a"\n', KV, ['1|"a"'], /^$/, { quote: '' }],
    'stray quotes that would swallow rows': [
      'k,v,w\n1,"a,x\n2,b,y"\n3,c,z\n',
      'k int, v string, w string',
      ['1|"a|x', '2|b|y"', '3|c|z'],
      /line 2\) has a quote/,
    ],
    'quotes that may join rows': ['k,v\n1,"a\n2,b"\n', KV, ['1|a\n2,b'], /line 2\) opens a quote that joins/],
  }));

describe('headers and what surrounds the rows', () =>
  examples('t.csv', {
    'names above text': ['name,city\nAda,London\n', 'name string, city string', ['Ada|London']],
    'text with no names': ['GET,/a\nGET,/b\n', '_c0 string, _c1 string', ['GET|/a', 'GET|/b']],
    'a first row with a gap in a number column': [
      'x,-,1,2\ny,5,3,4\nz,6,5,6\n',
      '_c0 string, _c1 string, _c2 int, _c3 int',
      ['x|-|1|2', 'y|5|3|4', 'z|6|5|6'],
      /'_c1' is read as text because it holds '-'/,
    ],
    'years as names': ['country,2019,2020\nDE,5,6\n', 'country string, 2019 int, 2020 int', ['DE|5|6']],
    "pandas' index": [',v\n0,a\n1,b\n', '_c0 int, v string', ['0|a', '1|b']],
    'names that clash once numbered': ['a,A,a1\n1,2,3\n', 'a0 int, A1_1 int, a1 int', ['1|2|3']],
    'a header that starts with #': ['# made by hand\n#k,v\n1,a\n2,b\n', '#k int, v string', AB],
    'comments above and between': ['# a, b\nk,v\n1,a\n# later\n2,b\n', KV, AB],
    'rows that start with #': ['colour,n\n#f00,1\n#0f0,2\n', 'colour string, n int', ['#f00|1', '#0f0|2']],
    'a title padded with commas': ['Report,\n,\nk,v\n1,a\n2,b\n', KV, AB, /above the table in 't.csv' \(line 1\)/],
    'export details': [
      'Name,Bob\nPlace,Bonn\n\nk,v,w\n1,a,x\n',
      `${KV}, w string`,
      ['1|a|x'],
      /\(lines 1 and 2\) is skipped/,
    ],
    'names of groups above the names': [
      'Who,,What,\nk,v,w,x\n1,a,2,b\n',
      `${KV}, w int, x string`,
      ['1|a|2|b'],
      /\(line 1\) is skipped/,
    ],
    'a code fence': ['```csv\nk,v\n1,a\n2,b\n```\n', KV, AB, /line 5\) looks like a comment/],
    'rows of bare separators': ['k,v\n1,a\n,\n2,b\n,\n', KV, AB, /lines 3 and 5\) hold only separators/],
    'two files joined': ['k,v\n1,a\nk,v\n2,b\n', KV, AB, /line 3\) repeats the header/],
    'a row of totals': [
      'v,n\na,1\nb,2\nTotal,3\n',
      'v string, n int',
      ['a|1', 'b|2', 'Total|3'],
      /last row of 't.csv' starts with 'Total'/,
    ],
    'a short first row without a header': [
      '1\n2,b\n3,c\n',
      '_c0 int, _c1 string',
      ['1|NULL', '2|b', '3|c'],
      /line 1\) has too few/,
    ],
    'given lines to skip': ['1,2\nk,v\n1,a\n2,b\n', KV, AB, /^$/, { skipLines: 1 }],
    'a header that is data': ['k,v\n1,a\n', '_c0 string, _c1 string', ['k|v', '1|a'], /^$/, { header: false }],
  }));

describe('types', () =>
  examples('t.csv', {
    'whole numbers of each size': [
      'a,b,c\n2147483647,2147483648,9223372036854775808\n-2147483648,-9223372036854775808,1\n',
      'a int, b bigint, c decimal(20,0)',
      ['2147483647|2147483648|9223372036854775808', '-2147483648|-9223372036854775808|1'],
    ],
    doubles: [
      'a,b\n1e3,NaN\n.5,-Inf\n0.1234567890123456789,+2\n',
      'a double, b double',
      ['1000.0|NaN', '0.5|-Infinity', '0.12345678901234568|2.0'],
    ],
    'thousands marks': [
      'a;b;c\n1.234,5;1\u00a0234;1.000.000\n2;12;5\n',
      'a double, b int, c int',
      ['1234.5|1234|1000000', '2.0|12|5'],
    ],
    'thousands that another column explains': ['a,b\n"1,234",1.5\n', 'a int, b double', ['1234|1.5']],
    'a comma that could be either': [
      'a\tb\n1,234\tx\n',
      'a int, b string',
      ['1234|x'],
      /'a' could have a decimal point or a decimal comma/,
    ],
    'a point that could be either': [
      'a;b\n1.234;x\n',
      'a double, b string',
      ['1.234|x'],
      /read with a point; the decimal-mark option/,
    ],
    'a given decimal mark': ['a;b\n1.234;x\n', 'a int, b string', ['1234|x'], /^$/, { decimalMark: ',' }],
    'what only looks like numbers': [
      'ip,phone,code,version\n192.168.100.200,555 123 456,1d,1.2.3\n',
      'ip string, phone string, code string, version string',
      ['192.168.100.200|555 123 456|1d|1.2.3'],
    ],
    booleans: ['a,b\nTRUE,yes\nfalse,no\n', 'a boolean, b string', ['true|yes', 'false|no']],
    'spellings of a date': [
      'd\n2024/01/31\n31 Jan 2024\n"January 31st, 2024"\n31-JAN-2024\n',
      'd date',
      Array(4).fill('2024-01-31'),
    ],
    'spellings of a time': [
      't\n2024-01-31T13:30:00.5+05:30\n2024-01-31 08:00:00.500 UTC\n1/31/2024 8:00:00.5 AM\n"Wed, 31 Jan 2024 03:00:00.5 -0500"\n',
      't timestamp',
      Array(4).fill('2024-01-31 08:00:00.5'),
    ],
    'noon and midnight': [
      't\n2024-01-31 12:00 AM\n2024-01-31 12:00 PM\n2024-02-01\n',
      't timestamp',
      ['2024-01-31 00:00:00', '2024-01-31 12:00:00', '2024-02-01 00:00:00'],
    ],
    'no such day': ['d,t\n2023-02-29,12:30:00\n', 'd string, t string', ['2023-02-29|12:30:00']],
    'day and month that could be swapped': [
      'd\n01/02/2024\n',
      'd string',
      ['01/02/2024'],
      /'d' could have the day or the month first/,
    ],
    'day and month that another column explains': [
      'd,e\n01.02.2024,13.02.2024\n',
      'd date, e date',
      ['2024-02-01|2024-02-13'],
    ],
    'day and month in both orders': [
      'd\n13/02/2024\n02/13/2024\n',
      'd string',
      ['13/02/2024', '02/13/2024'],
      /'d' is read as text because it holds '02\/13\/2024'/,
    ],
    'a given date order': ['d\n01/02/2024\n', 'd date', ['2024-01-02'], /^$/, { dateOrder: 'mdy' }],
    'a given null value': ['k,v\nNA,NA\n2,b\n', KV, ['NULL|NULL', '2|b'], /^$/, { nullValue: 'NA' }],
    'no inference': ['k,v\n1.0,""\n', 'k string, v string', ['1.0|'], /^$/, { inferSchema: false }],
  }));

describe('files whose name says nothing', () =>
  examples('notes.txt', {
    prose: [
      'Well, this is not a table at all.\n\nNo, and it never was one either.\n',
      'value string',
      ['Well, this is not a table at all.', '', 'No, and it never was one either.'],
    ],
    'an application log': [
      '2024-01-31 08:00:00,123 INFO main started\n2024-01-31 08:00:01,456 WARN main is slow\n',
      'value string',
      ['2024-01-31 08:00:00,123 INFO main started', '2024-01-31 08:00:01,456 WARN main is slow'],
    ],
    'a table with names': ['k,v\n1,a\n2,b\n', KV, AB],
    'a table without': ['1,a\n2,b\n', '_c0 int, _c1 string', AB],
    'a table read as text': ['k,v\n', 'value string', ['k,v'], /^$/, { inputFormat: 'text' }],
  }));

describe('evidence on the last of many lines', () => {
  const late = (row: string, last: string | Buffer) =>
    Buffer.concat([Buffer.from(`k,v\n${lines(60_000, (at) => `${at},${row}`)}`), Buffer.from(last)]);
  const ends = async (content: Buffer) => {
    const { columns, rows, notices } = await read('t.csv', content);
    return [columns, rows[0]![1], rows.at(-1)![1], ...notices];
  };

  it('is not in the sample', async () => assert.ok((await open(tempFile('t.csv', late('plain', '')))).info.isSampled));
  it('widens a type', async () =>
    assert.deepEqual(await ends(late('12345', '0,1.5')), ['k int, v double', '12345.0', '1.5']));
  it('fills an empty column', async () =>
    assert.deepEqual(await ends(late('     ', '0,7')), ['k int, v int', 'NULL', '7']));
  it('settles day and month', async () =>
    assert.deepEqual(await ends(late('01/02/2024', '0,01/13/2024')), ['k int, v date', '2024-01-02', '2024-01-13']));
  it('settles the decimal mark', async () =>
    assert.deepEqual(await ends(late('"1,234"', '0,"2,5"')).then((it) => it.slice(0, 3)), [
      'k int, v double',
      '1.234',
      '2.5',
    ]));
  it('shows the escape', async () =>
    assert.deepEqual(await ends(late('"a\\\\b"', '0,"x\\",y"')), [KV, 'a\\b', 'x",y']));
  it('shows a comment', async () =>
    assert.match((await ends(late('plain', '# end'))).join(), /plain,1 line .*line 60002\) looks like a comment/));
  it('shows the code page', async () =>
    assert.match(
      (await ends(late('plain', Buffer.from('0,caf\xe9', 'latin1')))).join(),
      /café,1 line .*\(line 60002\) is not UTF-8/,
    ));
});

it('reads the same again with the options that it reports', async () => {
  const path = tempFile('t.csv', 'Title\n\nk; d; a; b\n1; 13.02.2024; 1,5; 2.25\n2; 01.02.2024; 2; 3\n');
  const first = await readPath(path);
  assert.equal(first.columns, 'k int, d date, a double, b double');
  assert.deepEqual((await readPath(path, first.info.options)).rows, first.rows);
});

it('takes no very long cell for a name', async () => {
  const { columns, rows } = await read('t.csv', `${'a@'.repeat(500_000)},b\n`);
  assert.deepEqual([columns, rows.length], ['_c0 string, _c1 string', 1]);
});

it('names an option that is wrong', async () => {
  const wrong = (options: object) => refusal(read('t.csv', 'a\n', options));
  assert.match(await wrong({ encoding: 'klingon' }), /encoding 'klingon' is unknown/);
  assert.match(await wrong({ quote: 'ab' }), /'quote' must be one ASCII character/);
  assert.match(await wrong({ delimiter: '' }), /'delimiter' must be one to eight characters/);
  assert.match(await wrong({ seperator: ';' }), /'seperator' is not a read option/);
});
