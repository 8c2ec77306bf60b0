import assert from 'node:assert/strict';
import { join } from 'node:path';
import { it } from 'node:test';
import { whatOutputLacks } from '../../src/core/labs/output/runs';
import { EXAMPLE_RUNS, recordedTexts } from '../operations/spark-labs';
import { cellsOf, run, sourceAt } from '../support/session';
import { tempFolder } from '../support/temp';

const tweet = (country: string, lang: string) => JSON.stringify({ place: { country_code: country }, lang });
const folder = tempFolder({
  'my log.tsv':
    'host\ttime\tresponse\tbytes\na.com\t10\t200\t2000000000\nb.com\t20\t200\t2000000001\n::1\t30\t200\t3\nb.com\t40\t404\t0\na.com\t10\t404\t1\n::1\t50\t302\t7\n',
  'tweets.json': ['en', 'en', 'en', 'ja', 'ja', 'de', 'es', 'fr', 'pt', 'tl']
    .map((lang) => tweet('US', lang))
    .join('\n'),
  'orders.csv': '1,7,6375.40\n1,8,0.05\n2,9,10.10\n',
  'weather.csv': 'ITE1,18000101,TMIN,-148,,,E,\nITE1,18000101,TMAX,-200,,,E,\n',
  'friends.csv': 'id,name,age,friends\n0,A,33,325\n1,B,33,326\n',
  'book.txt': '"You know," you said.\nYou and the café.\n',
});

const compare = (output: string, operation?: string, file?: string) =>
  run({
    kind: 'compare-output',
    output,
    directories: [folder],
    operation,
    source: file ? sourceAt(join(folder, file)) : undefined,
  });
async function verdict(...args: Parameters<typeof compare>) {
  return cellsOf(await compare(...args))
    .map(([, , status, note]) => `${status} ${note}`.trim())
    .join('\n');
}
const show = (...rows: string[]) =>
  ['+--+--+', `|${rows[0]}|`, '+--+--+', ...rows.slice(1).map((it) => `|${it}|`), '+--+--+', ''].join('\n');

it('agrees with all that the labs print in real Spark', async () => {
  for (const [at, { command, path }] of EXAMPLE_RUNS.entries()) {
    const [operation] = command.split(' ');
    const result = await run({
      kind: 'compare-output',
      output: recordedTexts()[at]!,
      directories: [],
      operation,
      source: sourceAt(path),
    });
    assert.equal(cellsOf(result)[0]![2], operation === 'preprocess' ? 'not checked' : 'agrees', result.text);
  }
});

it("ignores Spark's logging, timings, quotes, spaces, row order and the last digits", async () => {
  const output = `\x1b[0mUsing Spark's default log4j profile: org/apache/spark/log4j2-defaults.properties
Using Spark master 'local[*]'
24/05/01 10:00:00 INFO SparkContext: Running Spark version 3.5.0
[Stage 0:>      (0 + 2) / 2]\r   \rTotal count for file my log.tsv is 6
Command 'count-all' on file 'my log.tsv' finished in 1.2E-4 seconds
Total count for file './my log.tsv' with response code 200 is 3
Total count for file 'file:///home/me/my log.tsv' in time range [10,20] is 3
Average bytes per code for the file 'my log.tsv'
Code, Avg(bytes)
404, 0.5
2024-05-01 10:00:01,123 WARN [main] util.NativeCodeLoader: 1, 2
200, 1.3333333346666665E9
302, 7
Number of lines per code for the file "my log.tsv"
(404,2)
[302,1]
200\t3
Total bytes per code for the file my log.tsv
${show('response|sum(bytes)', ' 404| 1', ' 200|4000000004', ' 302| 7')}
Top host in the file my log.tsv by number of entries
Host: b.com
Number of entries: 2
Comparison of the number of lines per code before and after 20 on file my log.tsv
Code,Count before,Count after
404,1,1
200,1,2

Process finished with exit code 0`.replaceAll('\n', '\r\n');
  assert.deepEqual((await verdict(output)).split('\n'), [
    ...Array(6).fill('agrees'),
    'agrees Yours breaks a tie for the last place in another way.',
    "agrees Yours leaves out 302, seen on one side only, as the lab's inner join does.",
  ]);
});

it('shows a diff of the rows that differ', async () => {
  const result = await compare("Number of lines per code for the file 'my log.tsv'\n200,4\n404,2\n404,2\n500,1");
  assert.equal(result.hasFailures, true);
  assert.deepEqual(result.text!.split('\n').slice(0, 6), [
    "count-by-code on 'my log.tsv': differs",
    '- 200,3',
    '- 302,1',
    '+ 200,4',
    '+ 404,2',
    '+ 500,1',
  ]);
});

it('does not take a wrong value for rounding, or a wrong row for a tie', async () => {
  for (const [output, operation, file] of [
    ['200,1333333334\n302,7.0\n404,0.5', 'avg-bytes-by-code', 'my log.tsv'],
    ['200,1.3333333346666667E9\n302,7.0\n404,0.51', 'avg-bytes-by-code', 'my log.tsv'],
    ['Host: c.com\nNumber of entries: 2', 'top-host', 'my log.tsv'],
    ['(1,6375.55)\n(2,10.10)', 'total-spent', 'orders.csv'],
    ['(1,6375.45)\n(2,10.11)', 'total-spent', 'orders.csv'],
    ['ITE1 minimum temperature: 5.37 F', 'min-temperature', 'weather.csv'],
    ['(33,326)', 'friends-by-age', 'friends.csv'],
    [show('lang|n', 'en|3', 'tl|1', 'de|1', 'es|1', 'fr|1'), 'top-lang', 'tweets.json'],
    [show('lang|n', 'en|3', 'ja|2', 'tl|1', 'tl|1', 'fr|1'), 'top-lang', 'tweets.json'],
    ['(1,know)', 'word-count', 'book.txt'],
    ['Not implemented', 'count-all', 'book.txt'],
  ]) {
    assert.match(await verdict(output!, operation, file), /^differs/, output);
  }
});

it('reads a host that holds colons', async () => {
  assert.equal(await verdict('Host: ::1\nNumber of entries: 2', 'top-host', 'my log.tsv'), 'agrees');
});

it('explains the known differences', async () => {
  assert.match(await verdict("Total count for file 'my log.tsv' is 7"), /^differs .*includes the header line/);
  assert.equal(await verdict("Total count for file 'orders.csv' is 4"), 'differs');
  assert.match(
    await verdict('200,3\n302,1\n404,2\nresponse,1', 'count-by-code', 'my log.tsv'),
    /'response' comes from the header line/,
  );
  assert.match(await verdict('200,-294967292\n302,7\n404,1', 'sum-bytes-by-code', 'my log.tsv'), /overflowed an Int/);
  const ascii = '(3,you)\n(1,)\n(1,know)\n(1,said)\n(1,and)\n(1,the)\n(1,caf)';
  assert.match(await verdict(ascii, 'word-count', 'book.txt'), /^differs The differences come from a split on \\W\+/);
});

it('reads the show() tables of the tweet lab, past its schemas and its earlier steps', async () => {
  const last = (name: string) => `Operation ${name} on file './tweets.json' finished in 1.1 seconds\n`;
  const shares = ['US|10|en|0.3', 'US|10|ja|0.2', 'US|10|tl|0.1', 'US|10|pt|0.1', 'US|10|de|0.1'];
  const output = [
    show('country_code|count(1)', ' US| 10') + last('top-country'),
    show('lang|n', 'en|3', 'ja|2', 'tl|1', 'pt|1', 'de|1') + last('top-lang'),
    `${show('country|n|top', 'US|10|[{en, 3}, {ja, 2}...')}Schema after step B.3.1:\nroot\n |-- country: string (nullable = true)\n`,
    show('country|count|lang|lang_percent', ...shares) + last('top-country-with-lang'),
  ];
  assert.deepEqual((await verdict(output.join(''))).match(/^\w+/gm), ['agrees', 'agrees', 'agrees']);
});

it("reads the course's editions, once the user has picked the operation", async () => {
  for (const [output, operation, file] of [
    [
      'CustomerID: 2, Total Amount Spent: 10.1;\nCustomerID: 1, Total Amount Spent: 6375.4497;',
      'total-spent',
      'orders.csv',
    ],
    ['(10.100000381469727,2)\n(6375.44970703125,1)', 'total-spent', 'orders.csv'],
    ['ITE1\t5.36F', 'min-temperature', 'weather.csv'],
    ['ITE1 minimum temperature: 5.3599997 F', 'min-temperature', 'weather.csv'],
    ['(33, 325.5)', 'friends-by-age', 'friends.csv'],
    ['you: 3\nthe: 1', 'word-count', 'book.txt'],
    ["(u'you', 3)", 'word-count', 'book.txt'],
    [`${show('word|count', 'café|1')}only showing top 1 row`, 'word-count', 'book.txt'],
  ]) {
    assert.deepEqual(whatOutputLacks(output!), { operation: true, file: true });
    assert.match(await verdict(output!, operation, file), /^agrees/, output);
  }
  await assert.rejects(compare('(1,2)'), { kind: 'usage', message: /names no operation/ });
});

it('takes the chosen file for one that is named otherwise, and goes on past one that is lost', async () => {
  assert.equal(await verdict("Total count for file 'hdfs:///nasa.tsv' is 6", undefined, 'my log.tsv'), 'agrees');
  assert.match(
    await verdict("Total count for file 'big.tsv' is 9\nTotal count for file 'my log.tsv' is 6"),
    /^failed 'big.tsv' was not found.*\nagrees$/,
  );
});
