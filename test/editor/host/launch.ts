import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import * as vscode from 'vscode';
import { eventually } from '../support/eventually';
import { writeLog } from './log';
import { ENDLESS, folder, pathOf, resultOf, runs, uriOf } from './support';

const configuration = (name: string, fields: object) => ({ type: 'firesteel', request: 'launch', name, ...fields });

const recordNamed = (name: string) =>
  eventually(
    () =>
      runs().history.records.find((record) => record.configuration === name) ?? assert.fail(`${name} did not start`),
  );

async function launch(name: string, fields: object) {
  assert.ok(await vscode.debug.startDebugging(folder, configuration(name, fields)));
  return (await recordNamed(name)).id;
}

/** The names of the debug sessions that have started and not ended. */
const sessions = new Set<string>();
vscode.debug.onDidStartDebugSession(({ name }) => sessions.add(name));
vscode.debug.onDidTerminateDebugSession(({ name }) => sessions.delete(name));
const sessionsEnded = () => eventually(() => assert.deepEqual([...sessions], []));

export const LAUNCH_CASES = {
  async 'a configuration runs with ${workspaceFolder}, its arguments and its engine, and then ends'() {
    writeLog('l1.tsv', [200, 200, 200, 200]);
    const fields = {
      operation: 'time-filter',
      file: '${workspaceFolder}/l1.tsv',
      args: ['1001', 1002],
      engine: 'stream',
    };
    const { text } = await resultOf(await launch('range', fields));
    assert.match(text!, /'stream'\nTotal count for file 'l1.tsv' in time range \[1001, 1002\] is 2\n/);
    await sessionsEnded();
  },

  async '${file} is the data file in view, also once the panel has the focus'() {
    writeLog('l2.tsv', [200, 404]);
    await vscode.window.showTextDocument(uriOf('l2.tsv'));
    const fields = { query: 'SELECT max(response) FROM t', file: '${file}' };
    assert.deepEqual((await resultOf(await launch('first', fields))).rows, [[404]]);
    await eventually(() => assert.equal(vscode.window.tabGroups.all.length, 2));
    await vscode.commands.executeCommand('workbench.action.focusSecondEditorGroup');
    assert.deepEqual((await resultOf(await launch('second', fields))).rows, [[404]]);
  },

  async 'a query file finds its data by its header'() {
    writeLog('l3.tsv', [302]);
    writeFileSync(pathOf('l3.sparksql'), '-- data: l3.tsv\nSELECT response FROM t;\n');
    assert.deepEqual((await resultOf(await launch('file', { queryFile: 'l3.sparksql' }))).rows, [[302]]);
  },

  async 'a compound runs each of its configurations'() {
    const settings = vscode.workspace.getConfiguration('launch', folder);
    await settings.update('configurations', [
      configuration('one', { query: 'SELECT 1' }),
      configuration('two', { query: 'SELECT 2' }),
    ]);
    await settings.update('compounds', [{ name: 'both', configurations: ['one', 'two'] }]);
    assert.ok(await vscode.debug.startDebugging(folder, 'both'));
    assert.deepEqual((await resultOf((await recordNamed('one')).id)).rows, [[1]]);
    assert.deepEqual((await resultOf((await recordNamed('two')).id)).rows, [[2]]);
    await sessionsEnded();
  },

  async 'Stop cancels the run'() {
    const id = await launch('endless', { query: ENDLESS.kind === 'query' && ENDLESS.script });
    await eventually(() => assert.ok(runs().progress(id) && sessions.has('endless')));
    await vscode.debug.stopDebugging();
    assert.deepEqual(await runs().finished(id), { status: 'cancelled' });
    await sessionsEnded();
  },
};
