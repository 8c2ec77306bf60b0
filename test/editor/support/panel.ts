// What a user does in the result panel.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { eventually } from './eventually';
import type { Workbench } from './workbench';

const AXE = createRequire(import.meta.url).resolve('axe-core/axe.min.js');

export class Panel {
  constructor(private readonly editor: Workbench) {}

  get frame() {
    return this.editor.panel;
  }

  get grid() {
    return this.frame.getByRole('grid');
  }

  button(name: string | RegExp) {
    return this.frame.getByRole('button', { name, exact: true });
  }

  header(name: string) {
    return this.frame.getByRole('columnheader').filter({ has: this.frame.getByText(name, { exact: true }) });
  }

  /** Both count from 0. */
  cell(row: number, column: number) {
    return this.frame.locator(`[aria-rowindex="${row + 2}"] [role=gridcell][aria-colindex="${column + 1}"]`);
  }

  showsCell(row: number, column: number, text: string) {
    return eventually(async () => assert.equal(await this.cell(row, column).textContent({ timeout: 2000 }), text));
  }

  /** Waits until a run with this title has ended. */
  async ended(title: string, status = 'done') {
    await this.frame
      .locator(`main[data-status=${status}]`)
      .getByRole('heading', { name: title, exact: true })
      .first()
      .waitFor();
  }

  async openTab(name: string) {
    await this.frame.getByRole('tab', { name }).click();
  }

  async press(...keys: string[]) {
    for (const key of keys) await this.editor.page.keyboard.press(key);
  }

  hasCopied(text: string | RegExp) {
    return eventually(async () => {
      const copied = await this.editor.clipboard();
      if (typeof text === 'string') assert.equal(copied, text);
      else assert.match(copied, text);
    });
  }

  /** Answers the open Save dialog, and gives the file once it is written. */
  async saveAs(name: string) {
    await this.editor.saveDialog(name);
    return eventually(() => readFileSync(this.editor.path(name)));
  }

  /** What axe-core calls serious or critical. */
  async accessibilityFaults(): Promise<string[]> {
    const body = this.frame.locator('body');
    const frame = (await (await body.elementHandle())!.ownerFrame())!;
    if (!(await frame.evaluate('!!window.axe'))) await frame.evaluate(readFileSync(AXE, 'utf8'));
    return frame.evaluate(`axe.run(document, { iframes: false }).then(({ violations }) => violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) => nodes.map(({ target, failureSummary }) => [id, target, failureSummary].join(' '))))`);
  }
}
