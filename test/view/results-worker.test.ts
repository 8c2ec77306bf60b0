import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { RunContext } from '../../src/core/run-context';
import { field, LONG, STRING, structOf } from '../../src/core/schema/types';
import { WHOLE_VIEW } from '../../src/core/view/view';
import { nodeHost } from '../../src/node/host';
import { resultsHandlers } from '../../src/node/workers/results-handlers';
import { saveOutput } from '../../src/node/workers/saved-output';
import { tempFolder } from '../support/temp';
import { cells, tableIn } from './tables';

const ID = 921633443934433280n;
const IDS = tableIn({ id: LONG, name: STRING }, [
  [ID + 1n, 'b'],
  [ID, '=a'],
  [ID + 3n, 'x'],
  [ID + 2n, 'c'],
]);
const quietly = () => {};

/** A worker's handlers, holding one result of the file input.csv. */
async function holding(table, rest = {}) {
  const folder = tempFolder({ 'input.csv': 'mine' });
  const host = nodeHost();
  const path = join(tempFolder(), 'output');
  const result = { engine: 'sql' as const, table, notices: [], timings: new RunContext().timings(), ...rest };
  const options = { inputFormat: 'csv' as const };
  const input = {
    schema: table.schema,
    isSampled: false,
    files: [join(folder, 'input.csv')],
    byteSize: 4,
    options,
    notices: [],
  };
  await saveOutput(host.files, path, { results: [result], inputs: [input] });
  const worker = resultsHandlers(host);
  const summary = (await worker.restore({ runId: 'a', path }, quietly)).results[0];
  return { worker, folder, summary, ref: { runId: 'a', result: 0, view: WHOLE_VIEW } };
}

describe('the results worker', () => {
  it('gives a summary that survives the trip to a webview', async () => {
    const { summary } = await holding(IDS, { chart: { kind: 'bars', x: 'name', y: ['id'], table: IDS } });
    const { rowCount, lengths, chart } = JSON.parse(JSON.stringify(summary));
    assert.deepEqual([rowCount, lengths, chart.spec.x, chart.spec.y], [4, [18, 2], 1, [0]]);
  });

  it('shows the start of a very long text, and copies all of it', async () => {
    const text = 'a line\n'.repeat(100_000);
    const { worker, summary, ref } = await holding(IDS, { text });
    assert.ok(summary.isTextCut && summary.text.length < 200_000 && summary.text.endsWith('a line\n'));
    assert.equal(await worker.clip({ ...ref, clipping: { kind: 'text' } }, quietly), text);
  });

  it('gives a lone value of several lines as text, and no other result', async () => {
    const soleText = async (rows) => (await holding(tableIn({ plan: STRING }, rows))).summary.soleText;
    assert.equal(await soleText([['scan\nfilter']]), 'scan\nfilter');
    for (const rows of [[], [[null]], [['scan']], [['a\nb'], ['c\nd']]]) assert.equal(await soleText(rows), undefined);
  });

  it('exports the sorted and filtered rows with exact ids', async () => {
    const { worker, folder, ref } = await holding(IDS);
    const view = { sort: [{ column: 0, descending: true }], filters: [{ column: 1, text: '!x' }] };
    const target = join(folder, 'out.csv');
    const { rowCount, notices } = await worker.export({ ...ref, view, target, format: 'csv' }, quietly);
    assert.equal(
      readFileSync(target, 'utf8'),
      'id,name\n921633443934433282,c\n921633443934433281,b\n921633443934433280,=a\n',
    );
    assert.equal(rowCount, 3);
    assert.match(notices[0].message, /formula/);
  });

  it('leaves the earlier file whole when an export is cancelled or refused', async () => {
    const { worker, folder, ref } = await holding(IDS);
    const target = join(folder, 'out.json');
    writeFileSync(target, 'earlier');
    assert.equal(
      await worker.export({ ...ref, target, format: 'jsonl' }, () => worker.cancelExport(target, quietly)),
      undefined,
    );
    const nested = await holding(tableIn({ user: structOf([field('id', LONG)]) }, [[[ID]]]));
    await assert.rejects(
      async () => nested.worker.export({ ...ref, target, format: 'csv' }, quietly),
      /CSV cannot hold the column `user`/,
    );
    assert.equal(readFileSync(target, 'utf8'), 'earlier');
    assert.deepEqual(readdirSync(folder), ['input.csv', 'out.json']);
  });

  it('never exports over its input', async () => {
    const { worker, folder, ref } = await holding(IDS);
    const target = join(folder, 'input.csv');
    await assert.rejects(async () => worker.export({ ...ref, target, format: 'csv' }, quietly), /it is the input/);
    assert.equal(readFileSync(target, 'utf8'), 'mine');
  });

  it('lets go of a result that is released, and takes none from a damaged file', async () => {
    const { worker, folder, ref } = await holding(IDS);
    worker.release('a', quietly);
    assert.equal(await worker.restore({ runId: 'a', path: join(folder, 'input.csv') }, quietly), undefined);
    assert.throws(() => worker.page({ ...ref, range: cells(0, 0, 1, 1) }, quietly), /no longer kept; run it again/);
  });
});
