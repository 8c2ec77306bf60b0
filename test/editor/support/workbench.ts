import assert from 'node:assert/strict';
import { join } from 'node:path';
import type { Locator, Page } from 'playwright-core';
import { eventually } from './eventually';

const THEMES = {
  light: ['Light Modern', 'vs'],
  dark: ['Dark Modern', 'vs-dark'],
  contrast: ['Dark High Contrast', 'hc-black'],
} as const;

/** What a user does in VS Code's window. */
export class Workbench {
  constructor(
    readonly page: Page,
    readonly workspace: string,
  ) {}

  path(name: string) {
    return join(this.workspace, name);
  }

  async ready() {
    // Until then, the layout that is being restored undoes a click.
    await this.page.waitForFunction("performance.getEntriesByName('code/didStartWorkbench').length > 0");
    await this.page
      .locator('.activitybar')
      .getByRole('tab', { name: /^Firesteel/ })
      .waitFor();
  }

  async reload() {
    await Promise.all([this.page.waitForEvent('load'), this.command('Developer: Reload Window')]);
    await this.ready();
  }

  get quickInput() {
    return this.page.locator('.quick-input-widget');
  }

  /** Clicks the first item of the open quick pick that holds `text`. */
  async pick(text: string | RegExp) {
    await this.quickInput.locator('.monaco-list-row').filter({ hasText: text }).first().click();
  }

  /** Types into the open quick pick or input box, once it shows `prompt`, and presses Enter. */
  async answer(prompt: string | RegExp, text: string) {
    await this.quickInput.getByText(prompt).or(this.quickInput.getByPlaceholder(prompt)).first().waitFor();
    await this.quickInput.locator('.quick-input-box input').fill(text);
    await this.page.keyboard.press('Enter');
  }

  /** Answers the open Save dialog, which ignores Enter while it lists a folder. */
  async saveDialog(name: string) {
    const [input, ok] = [
      this.quickInput.locator('.quick-input-box input'),
      this.quickInput.getByRole('button', { name: 'OK' }),
    ];
    await ok.waitFor();
    await eventually(async () => assert.ok((await input.inputValue()).startsWith(this.workspace)));
    await eventually(async () => {
      if (!(await ok.isVisible())) return;
      await input.fill(this.path(name), { timeout: 2000 });
      await ok.click({ timeout: 2000 });
      await ok.waitFor({ state: 'hidden', timeout: 2000 });
    });
  }

  /** Runs a command from the palette by its title: `Firesteel: Preview`. */
  async command(title: string) {
    const item = this.quickInput.locator('.label-name').getByText(title, { exact: true }).first();
    // A key pressed inside a webview reaches the workbench late, and the list may be made before a command is there.
    await eventually(async () => {
      await this.page
        .locator('.command-center-center')
        .click({ timeout: 2000 })
        .catch(() => {});
      await this.quickInput.locator('.quick-input-box input').fill(`>${title}`, { timeout: 5000 });
      await item.waitFor({ timeout: 5000 }).catch(async (error) => {
        await this.page.keyboard.press('Escape');
        throw error;
      });
    });
    await item.click();
  }

  /** Opens a container of the activity bar, such as `Explorer` or `Firesteel`. */
  async showSidebar(name: string) {
    const tab = this.page.locator('.activitybar').getByRole('tab', { name: new RegExp(`^${name}`) });
    if ((await tab.getAttribute('aria-selected')) !== 'true') await tab.click();
  }

  /** A file or folder in the Explorer, by its name. */
  async file(name: string) {
    await this.showSidebar('Explorer');
    return this.page.locator('.explorer-folders-view').getByRole('treeitem', { name, exact: true });
  }

  async open(name: string) {
    await (await this.file(name)).dblclick();
    await this.page.locator('.tab.active', { hasText: name }).first().waitFor();
  }

  /** `rightClick('web-log.tsv', 'Firesteel', 'Logs', 'Count by Code')` */
  async rightClick(target: string | Locator, ...items: string[]) {
    // A menu closes when an editor that is still opening takes the focus.
    await eventually(async () => {
      if (await this.page.getByRole('menu').first().isVisible()) await this.page.keyboard.press('Escape');
      const element = typeof target === 'string' ? await this.file(target) : target;
      await element.click({ button: 'right', timeout: 5000 });
      for (const name of items) {
        const label = this.page.getByRole('menuitem').getByText(name, { exact: true }).last();
        await label.hover({ timeout: 5000 });
        // A menu ignores clicks for its first 100 ms.
        await this.page.waitForTimeout(250);
        await label.click({ timeout: 5000 });
      }
    });
  }

  /** The inside of the webview that is in view: the last, where there are several. */
  get panel() {
    return this.page.locator('iframe.webview:visible').last().contentFrame().frameLocator('#active-frame');
  }

  /** Waits until the panel's report holds `text`. */
  showsText(text: string) {
    return eventually(async () => {
      const shown = await this.panel.getByTestId('lab-text').innerText({ timeout: 2000 });
      assert.ok(shown.includes(text), shown);
    });
  }

  /** Waits until the panel's grid shows these cells, row by row. */
  showsCells(...cells: string[]) {
    return eventually(async () => assert.deepEqual(await this.panel.getByRole('gridcell').allInnerTexts(), cells));
  }

  /** The rows of a view in the sidebar, such as `Schema` or `Runs`. */
  tree(view: string) {
    const pane = this.page.locator('.pane', { has: this.page.locator(`.pane-header[aria-label="${view} Section"]`) });
    return pane.getByRole('treeitem');
  }

  notification(text: string | RegExp) {
    return this.page.locator('.notification-list-item', { hasText: text }).first();
  }

  clipboard() {
    return this.page.evaluate<string>('navigator.clipboard.readText()');
  }

  async setTheme(theme: keyof typeof THEMES) {
    const [label, className] = THEMES[theme];
    await this.command('Preferences: Color Theme');
    await this.quickInput.getByPlaceholder(/Select Color Theme/).fill(label);
    await this.pick(label);
    await this.page.locator(`.monaco-workbench.${className}`).waitFor();
  }

  async closeEditors() {
    await this.command('View: Close All Editors');
  }
}
