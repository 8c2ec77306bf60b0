import assert from 'node:assert/strict';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import type { LoopbackCluster } from '../../../scripts/spark/cluster';
import { type Editor, startEditor } from '../../editor/support/editor';
import { eventually } from '../../editor/support/eventually';
import { showsRows } from '../../editor/support/tree';
import { executorLines, onCluster, sleepingQuery, startRelay, type TestServer } from './support';

export function describeEditor(server: TestServer, spark: LoopbackCluster) {
  describe('in VS Code', () => {
    let editor: Editor;
    let relay: Awaited<ReturnType<typeof startRelay>>;
    let address: string;
    before(async () => {
      relay = await startRelay(server.port);
      address = `sc://127.0.0.1:${relay.port}`;
      const files = {
        '.vscode/settings.json': JSON.stringify({ 'firesteel.spark.remote': address }),
        'log.tsv': 'host\ttime\tresponse\tbytes\na\t1\t200\t5\n',
        'wide.tsv': Buffer.from('\uFEFFhost\ttime\tresponse\tbytes\n東京\t1\t200\t5\n', 'utf16le'),
        'sample.sparksql': 'SELECT id + 40 AS n FROM (SELECT * FROM range(0, 9, 1, 1)) TABLESAMPLE (3 ROWS)',
        'sleep.sparksql': sleepingQuery(2, 3_600_000),
      };
      editor = await startEditor({ files, settings: { 'firesteel.spark.rowLimit': 2 } });
    });
    after(async () => {
      await editor?.close();
      relay.close();
    });

    const statusBar = (text: string) =>
      editor.page.locator('.statusbar').getByRole('button', { name: `Firesteel engine: ${text}` });
    const dialog = (text: string) => editor.page.locator('.monaco-dialog-box', { hasText: text });
    const press = (name: string | RegExp) => editor.panel.getByRole('button', { name }).first().click();
    async function runFile(name: string) {
      await editor.open(name);
      await editor.command('Firesteel: Run All Statements');
    }

    it("one button runs a refused query on Spark, once the workspace's server is chosen and has its token", async () => {
      await runFile('sample.sparksql');
      await press('Run on Spark');
      await dialog(`Use the Spark server ${address}?`).waitFor();
      assert.equal(relay.connectionCount, 0);
      await dialog(address).getByRole('button', { name: 'Connect' }).click();
      await editor.answer(/it asks for a token/, server.token!);
      await editor.showsCells('40', '41');
    });

    it('the row limit can be lifted', async () => {
      await press(/all rows/i);
      await editor.showsCells('40', '41', '42');
    });

    it('Connect switches the engine, and the same click then runs on Spark', async () => {
      await statusBar('sql').waitFor();
      await editor.command('Firesteel: Connect to Spark…');
      await editor.answer(/server's address/, `${address}/;token=${server.token}`);
      await editor.notification(/Connected to Spark \d/).waitFor();
      await statusBar(`spark (127.0.0.1:${relay.port})`).waitFor();
      await editor.rightClick('log.tsv', 'Firesteel', 'Logs', 'Count All');
      await editor.showsText(`Using Spark master '${address}'\nTotal count for file 'log.tsv' is 1`);
    });

    it('asks before it sends a file', async () => {
      await editor.rightClick('wide.tsv', 'Firesteel', 'Logs', 'Top Host');
      await dialog("cannot read 'wide.tsv'").getByRole('button', { name: 'Send' }).click();
      await editor.showsText('Host: 東京');
    });

    it('Cancel kills the tasks on the workers', async () => {
      const patterns = [/Running task/, /Executor (?:interrupted and )?killed task/] as const;
      const [started, killed] = patterns.map((pattern) => executorLines(spark, pattern));
      await runFile('sleep.sparksql');
      await eventually(() => assert.equal(executorLines(spark, patterns[0]), started! + 2));
      await press('Cancel');
      await eventually(() => assert.equal(executorLines(spark, patterns[1]), killed! + 2));
    });

    it('Open Remote Path shows the schema, and a query on it has completion', async () => {
      await editor.closeEditors();
      await editor.command('Firesteel: Open Remote Path…');
      await editor.answer(/the cluster can read/, onCluster(editor.path('log.tsv')).paths[0]!);
      await showsRows(editor.tree('Schema'), /^file:.*log\.tsv/, /^host/, /^time/);
      await editor.rightClick(editor.tree('Schema').filter({ hasText: 'file:' }).first(), 'Firesteel', 'Query');
      await editor.page.locator('.view-line', { hasText: 'LIMIT' }).click();
      await editor.page.keyboard.press('Control+End');
      await editor.page.keyboard.type('\nFROM t SELECT resp');
      const suggestion = editor.page.locator('.suggest-widget.visible .monaco-list-row', { hasText: 'response' });
      // No key stroke waits for the server, so the first list may be made before the schema is there.
      await eventually(async () => {
        await editor.page.keyboard.press('Escape');
        await editor.page.keyboard.press('Control+Space');
        await suggestion.first().waitFor({ timeout: 2000 });
      });
      await editor.page.keyboard.press('Escape');
    });

    it('the token is in no setting, history or log', () => {
      const paths = [editor.home, editor.workspace].flatMap((folder) =>
        readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name)),
      );
      const holding = (text: string) =>
        paths.filter(
          (path) => statSync(path, { throwIfNoEntry: false })?.isFile() && readFileSync(path).includes(text),
        );
      assert.notDeepEqual(holding(address), []);
      assert.deepEqual(holding(server.token!), []);
    });

    it('a reload releases the session, and keeps the server and its token', async () => {
      const closed = () => spark.server.log.split('Closing session').length;
      const before = closed();
      await editor.reload();
      await eventually(() => assert.equal(closed(), before + 1));
      await editor.rightClick('log.tsv', 'Firesteel', 'Logs', 'Top Host');
      await editor.showsText('Host: a');
    });

    it('the status bar switches the engine, and Disconnect releases the session', async () => {
      await statusBar('spark').click();
      await editor.pick('Folds the file');
      await statusBar('stream').waitFor();
      const from = spark.server.log.length;
      await editor.command('Firesteel: Disconnect from Spark');
      await eventually(() => assert.match(spark.server.log.slice(from), /Closing session/));
    });
  });
}
