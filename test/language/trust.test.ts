import assert from 'node:assert/strict';
import { realpathSync, symlinkSync } from 'node:fs';
import { join, sep } from 'node:path';
import { test } from 'node:test';
import { languageService } from '../../src/core/language/service';
import { nodeHost } from '../../src/node/host';
import { tempFolder } from '../support/temp';
import { positionOf } from './support';

const root = tempFolder({
  'work/own.csv': 'mine,n\na,1\n',
  'work/parts/a.csv': 'hidden,n\na,1\n',
  'work-other/secret.csv': 'hidden,n\nclassified,1\n',
});
const workspace = join(root, 'work');
const secret = join(root, 'work-other', 'secret.csv');
const canLink = process.platform !== 'win32';
if (canLink) {
  symlinkSync(secret, join(workspace, 'link.csv'));
  symlinkSync(secret, join(workspace, 'parts', 'b.csv'));
  symlinkSync(join(root, 'work-other'), join(workspace, 'door'));
}

/** Makes every request about a document, and gives the answers and the real paths that were looked at. */
async function explore(marked: string, readableFolders: string[] | undefined) {
  const host = nodeHost();
  const touched: string[] = [];
  const watched = (method: 'stat' | 'list' | 'open') => async (path: string) => {
    const reply = await host.files[method](path);
    if (reply) touched.push(realpathSync(path));
    return reply as never;
  };
  const service = languageService({
    ...host,
    files: { ...host.files, stat: watched('stat'), list: watched('list'), open: watched('open') },
  });
  const position = positionOf(marked, { directory: workspace, readableFolders });
  await service.settleSchemas(position.document);
  const answers = [
    await service.diagnose(position.document),
    await service.complete(position),
    await service.hover(position),
  ];
  return {
    answers: JSON.stringify(answers),
    outside: touched.filter((path) => !(path + sep).startsWith(realpathSync(workspace) + sep)),
  };
}

const paths = [
  '../work-other/secret.csv',
  secret,
  '../work-other',
  '../*/secret.csv',
  ...(canLink ? ['link.csv', 'door/secret.csv', 'parts', 'parts/*.csv'] : []),
];
const documents = [
  ...paths.map((path) => `-- data: ${path}\nSELECT * FROM t WHERE hidden = §`),
  "-- data: own.csv\nSELECT * FROM csv.`../work-other/secret.csv` WHERE hidden = '§'",
  "-- data: own.csv\nCREATE TEMP VIEW v USING csv OPTIONS (path '../work-other/secret.csv'); SELECT hid§den FROM v",
  '-- data: ../work-other/§',
];

for (const marked of documents) {
  test(`an untrusted workspace reads nothing outside: ${marked.replace(root, '').replaceAll('\n', ' ')}`, async () => {
    assert.notDeepEqual((await explore(marked, undefined)).outside, []);
    const { answers, outside } = await explore(marked, [workspace]);
    assert.deepEqual(outside, []);
    assert.doesNotMatch(answers, /classified/);
    assert.match(answers, /until you trust the workspace/);
  });
}

test('an untrusted workspace still reads its own files', async () => {
  const { answers } = await explore('-- data: own.csv\nSELECT * FROM t WHERE mine = §', [workspace]);
  assert.match(answers, /"'a'"/);
});
