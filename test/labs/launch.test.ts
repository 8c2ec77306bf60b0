import assert from 'node:assert/strict';
import { join, resolve } from 'node:path';
import { it } from 'node:test';
import fc from 'fast-check';
import { parse } from 'jsonc-parser';
import { checkConfiguration, launchConfiguration } from '../../src/core/labs/launch/configuration';
import { configurationOf } from '../../src/core/labs/launch/from-request';
import { addConfigurations, readLaunchFile } from '../../src/core/labs/launch/launch-file';
import { portablePath } from '../../src/core/labs/launch/paths';
import { requestOf } from '../../src/core/labs/launch/to-request';
import { substituted } from '../../src/core/labs/launch/variables';
import type { RunRequest } from '../../src/core/session/api';
import { host } from '../support/session';

const workspace = resolve('/course/space');
const variables = { workspace, home: '/home/me', inputs: new Map(), environment: {} };
const plain = (value: unknown) => JSON.parse(JSON.stringify(value));
const count = (name: string, file = 'a.tsv') =>
  launchConfiguration(name, { operation: 'code-filter', file, args: ['200'] });

it('saves any run as a configuration that asks for the same run', async () => {
  const one = { paths: [join(workspace, 'logs', 'a b.tsv')], label: 'logs/a b.tsv', options: { header: false } };
  const two = { paths: [join(workspace, 'a'), resolve('/else/b')], label: `a, ${resolve('/else/b')}` };
  const remote = { paths: ['hdfs://name:9000/t.json'], label: 'hdfs://name:9000/t.json' };
  const folder = join(workspace, 'sub');
  const requests: RunRequest[] = [
    {
      kind: 'operation',
      operation: 'code-filter',
      source: one,
      args: ['200'],
      engine: 'stream',
      columns: { response: 'x' },
    },
    {
      kind: 'operation',
      operation: 'preprocess',
      source: remote,
      args: [],
      engine: 'spark',
      outDirectory: 'hdfs://name:9000/out',
    },
    { kind: 'operation', operation: 'count-all', source: two, args: [], engine: 'sql' },
    { kind: 'query', script: 'SELECT 1', sources: [], engine: 'sql', baseDirectory: workspace },
    { kind: 'query', script: 'SELECT 1', sources: [two], engine: 'sql', baseDirectory: workspace },
    { kind: 'query', script: "SELECT '${x}'", sources: [one, two, remote], engine: 'spark', baseDirectory: folder },
    { kind: 'convert', source: one, target: join(folder, 'a.csv'), format: 'excel-csv' },
    { kind: 'run-all', source: two },
    { kind: 'compare-formats', source: one, engine: 'sql', query: 'SELECT 1', baseDirectory: folder, repeats: 5 },
    {
      kind: 'compare-output',
      output: '(1,2)\n',
      source: one,
      directories: [folder],
      operation: 'word-count',
      args: ['--stem'],
    },
  ];
  for (const request of requests) {
    const { text } = addConfigurations(undefined, [configurationOf(request, workspace)]);
    assert.ok(!text.includes('space/'), 'paths in the workspace are relative to it');
    const value = substituted(readLaunchFile(text).entries[0]!.value, variables, host.files);
    assert.deepEqual(plain(await requestOf(value, workspace, host.files)), request);
  }
});

it('makes paths portable on Windows too, and only within the workspace', () => {
  assert.equal(portablePath('C:\\Lab', 'c:\\lab\\data\\a.tsv'), '${workspaceFolder}/data/a.tsv');
  assert.equal(portablePath('/lab', '/lab2/a.tsv'), '/lab2/a.tsv');
  assert.equal(portablePath('/', '/a.tsv'), '${workspaceFolder}/a.tsv');
});

it('says what is wrong with a configuration', async () => {
  const base = { type: 'firesteel', request: 'launch', name: 'N', operation: 'count-all', file: 'a' };
  for (const [change, problem] of [
    [{ engine: 'rdd' }, 'has "rdd" for "engine", which must be one of "sql", "stream", "spark"'],
    [{ args: '200' }, 'has "200" for "args", which must be a list'],
    [{ options: { header: 'yes' } }, 'has "yes" for "options.header", which must be true or false'],
    [{ options: { sep: ';' } }, 'has "sep" in "options", which takes only inputFormat, delimiter'],
    [{ file: '' }, 'has an empty "file"'],
    [{ file: null }, 'has null for "file"'],
    [{ engin: 'stream' }, 'has the field "engin", which may be a slip for "engine"'],
    [{ query: 'SELECT 1' }, 'has both "operation" and "query"'],
    [{ operation: undefined }, 'needs an "operation"'],
    [{ file: undefined }, 'needs a "file"'],
    [{ operation: undefined, query: 'SELECT 1', engine: 'stream' }, 'runs a query, which the stream engine cannot'],
  ] as const) {
    await assert.rejects(requestOf({ ...base, ...change }, workspace, host.files), (error: Error) => {
      assert.ok(error.message.startsWith(`The configuration 'N' ${problem}`), error.message);
      return true;
    });
  }
  const common = [
    'preLaunchTask',
    'postDebugTask',
    'internalConsoleOptions',
    'noDebug',
    'debugServer',
    'osx',
    'linux',
    'windows',
    '__configurationTarget',
    'env',
    'console',
    'program',
  ];
  assert.ok(checkConfiguration({ ...base, ...Object.fromEntries(common.map((key) => [key, 1])) }));
});

it('adds after the last entry, in the style of the file, and keeps every comment in its place', () => {
  const head = '{\r\n\t// Mine\r\n\t"configurations": [\r\n\t\t{ "type": "node", "name": "Server" }';
  const { text } = addConfigurations(`${head} // the server, really\r\n\t] /* end */\r\n}`, [count('A')]);
  const fields = [
    '"type": "firesteel"',
    '"request": "launch"',
    '"name": "A"',
    '"operation": "code-filter"',
    '"file": "a.tsv"',
    '"args": ["200"]',
  ];
  assert.equal(
    text,
    `${head}, // the server, really\r\n\t\t{\r\n\t\t\t${fields.join(',\r\n\t\t\t')}\r\n\t\t}\r\n\t] /* end */\r\n}`,
  );
});

it('keeps all that any launch file held', () => {
  const gap = fc.constantFrom('', ' ', '\n  ', '/* a, ] */', '// b, ]\n');
  const file = fc
    .tuple(
      fc.array(gap, { minLength: 6, maxLength: 6 }),
      fc.constantFrom('', '{"name":"A"}', '{"name":"A"},'),
      fc.constantFrom('configurations', 'other'),
    )
    .map(([g, entry, key]) => `${g[0]}{${g[1]}"${key}":[${g[2]}${entry.replace('}', `}${g[3]}`)}${g[4]}]${g[5]}}`);
  fc.assert(
    fc.property(
      fc.oneof(
        file,
        gap,
        file.map((it) => `\uFEFF${it}`),
      ),
      (before) => {
        const { text, names } = addConfigurations(before, [count('A'), count('B')]);
        const [old, now] = [before, text].map((it) => parse(it.trim(), [], { allowTrailingComma: true }));
        const added = names.map((name) => count(name));
        assert.deepEqual(now, {
          ...(old ?? { version: '0.2.0' }),
          configurations: [...(old?.configurations ?? []), ...added],
        });
        assert.deepEqual(text.match(/a, ]|b, ]/g), before.match(/a, ]|b, ]/g));
        assert.equal(readLaunchFile(text).entries.length, 2);
      },
    ),
    { seed: 6, numRuns: 400 },
  );
});

it('adds nothing twice, and numbers a name that is taken by something else', () => {
  const { text } = addConfigurations(undefined, [count('A')]);
  assert.deepEqual(addConfigurations(text, [count('A')]), { text, names: [], existing: ['A'] });
  const other = addConfigurations(text, [count('A', 'b.tsv')]);
  assert.deepEqual(other.names, ['A (2)']);
  assert.deepEqual(addConfigurations(other.text, [count('A', 'b.tsv')]).existing, ['A (2)']);
});

it('never rewrites a launch file that does not parse', () => {
  for (const text of ['{\n"configurations": [{]}', '[]', '{"configurations": {}}', '{"a": 1 "b": 2}', '{} x']) {
    assert.throws(() => addConfigurations(text, [count('A')]), {
      message: /^launch\.json does not parse at line \d \([a-z ]+\)/,
    });
  }
});
