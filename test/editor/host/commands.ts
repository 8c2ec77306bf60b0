import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import * as vscode from 'vscode';
import { eventually } from '../support/eventually';
import { writeLog } from './log';
import { extension, operation, pathOf, run, runCommand, uriOf } from './support';

async function withSetting(name: string, value: unknown, check: () => Promise<void>) {
  const settings = vscode.workspace.getConfiguration('firesteel');
  await settings.update(name, value, true);
  await check().finally(() => settings.update(name, undefined, true));
}

export const COMMAND_CASES = {
  async 'activation starts no worker, and registers every command of the manifest'() {
    assert.equal(extension.exports.work.processId, undefined);
    const registered = await vscode.commands.getCommands();
    const declared: { command: string }[] = extension.packageJSON.contributes.commands;
    assert.deepEqual(
      declared.filter(({ command }) => !registered.includes(command)),
      [],
    );
  },

  async 'an operation takes a URI, and opens a panel beside the file'() {
    writeLog('a.tsv', [200, 404, 200]);
    await vscode.window.showTextDocument(uriOf('a.tsv'));
    const { text } = await runCommand('run.count-by-code', uriOf('a.tsv'));
    assert.match(
      text!,
      /^Using Firesteel engine 'sql'\nNumber of lines per code for the file 'a.tsv'\nCode,Count\n200,2\n404,1\n/,
    );
    await eventually(() => {
      const tab = vscode.window.tabGroups.all[1]?.activeTab;
      assert.ok(tab?.input instanceof vscode.TabInputWebview && tab.label.includes('a.tsv'));
    });
  },

  async 'with no URI it takes the active tab, on the engine of the setting'() {
    writeLog('b.tsv', [200, 200]);
    await vscode.window.showTextDocument(uriOf('b.tsv'));
    await withSetting('engine', 'stream', async () => {
      const { text } = await runCommand('run.count-all');
      assert.match(text!, /^Using Firesteel engine 'stream'\nTotal count for file 'b.tsv' is 2\n/);
    });
  },

  async 'several selected files are one table'() {
    writeLog('c1.tsv', [200, 200]);
    writeLog('c2.tsv', [404]);
    const { rows } = await runCommand('run.count-all', uriOf('c1.tsv'), [uriOf('c1.tsv'), uriOf('c2.tsv')]);
    assert.deepEqual(rows, [[3n]]);
  },

  async 'a second run reads nothing, until the file changes'() {
    writeLog('d.tsv', [200, 200]);
    assert.ok((await run(operation('count-by-code', 'd.tsv'))).timings.bytesRead > 0);
    assert.equal((await run(operation('top-host', 'd.tsv'))).timings.bytesRead, 0);
    writeLog('d.tsv', [200, 500]);
    assert.deepEqual((await run(operation('count-by-code', 'd.tsv'))).rows, [
      [200, 1n],
      [500, 1n],
    ]);
  },

  async 'with a memory limit of 0 nothing stays loaded'() {
    writeLog('e.tsv', [200]);
    await run(operation('count-by-code', 'e.tsv'));
    await withSetting('memoryLimitMB', 0, async () => {
      assert.ok((await run(operation('count-by-code', 'e.tsv'))).timings.bytesRead > 0);
    });
  },

  async 'Copy Schema gives the text of printSchema(), from the whole file'() {
    writeFileSync(pathOf('f.json'), `${'{"b":{"c":[1]}}\n'.repeat(200_000)}{"a":"late"}\n`);
    await vscode.commands.executeCommand('firesteel.copySchema', uriOf('f.json'));
    const lines = [
      'root',
      ' |-- a: string (nullable = true)',
      ' |-- b: struct (nullable = true)',
      ' |    |-- c: array (nullable = true)',
      ' |    |    |-- element: long (containsNull = true)',
    ];
    assert.equal((await vscode.env.clipboard.readText()).replaceAll('\r', ''), `${lines.join('\n')}\n`);
  },

  async 'read options that were chosen for a file apply to its runs'() {
    writeFileSync(pathOf('g.csv'), 'name,age\nAda,36\n');
    extension.exports.choices.setOptions([pathOf('g.csv')], { header: false });
    assert.deepEqual((await runCommand('preview', uriOf('g.csv'))).rows, [
      ['name', 'age'],
      ['Ada', '36'],
    ]);
  },

  async 'Run All Operations makes one report of both engines'() {
    writeLog('h.tsv', [200, 404, 200, 302]);
    const { text, hasFailures } = await runCommand('runAll', uriOf('h.tsv'));
    assert.ok(!hasFailures);
    assert.match(text!, /engine 'stream'\nTotal count for file 'h.tsv' is 4\n/);
    assert.match(text!, /engine 'sql'\nTotal count for file 'h.tsv' is 4\n/);
  },

  async 'Compare with My Output takes an output file, and finds the data that it names'() {
    writeLog('i.tsv', [200, 404, 200]);
    writeFileSync(pathOf('right.txt'), "Total count for file 'i.tsv' is 3\n");
    writeFileSync(pathOf('wrong.txt'), "Total count for file 'i.tsv' is 7\n");
    assert.ok(!(await runCommand('compareOutput', uriOf('right.txt'))).hasFailures);
    assert.ok((await runCommand('compareOutput', uriOf('wrong.txt'))).hasFailures);
  },

  async 'Compare Formats times the five analyses on raw tweets'() {
    const { markdown } = await runCommand('compareFormats', uriOf('tweets-raw.json'));
    for (const name of ['top-country', 'top-lang', 'top-country-with-lang', 'corr', 'top-hashtags']) {
      assert.ok(markdown!.includes(name), name);
    }
  },

  async "the walkthrough's first step reaches a result, and each of its buttons is a command"() {
    const { text } = await runCommand('runExample');
    assert.match(text!, /for the file 'web-log.tsv'\nCode,Count\n200,\d+\n/);
    const registered = await vscode.commands.getCommands();
    const { walkthroughs, viewsWelcome } = extension.packageJSON.contributes;
    const buttons = [...JSON.stringify([walkthroughs, viewsWelcome]).matchAll(/\(command:([\w.]+)/g)];
    assert.ok(buttons.length >= 4);
    for (const [, command] of buttons) assert.ok(registered.includes(command!), command);
  },
};
