import assert from 'node:assert/strict';
import type { Locator } from 'playwright-core';
import { eventually } from './eventually';

/** Waits until a tree has a row for each of these `label, description` texts, in this order. */
export function showsRows(rows: Locator, ...expected: (string | RegExp)[]) {
  return eventually(async () => {
    const labels = await rows.evaluateAll((all) =>
      all.toSorted((a, b) => Number(a.dataset.index) - Number(b.dataset.index)).map((row) => row.ariaLabel!),
    );
    let from = 0;
    for (const text of expected) {
      from =
        1 +
        labels.findIndex((label, at) => at >= from && (typeof text === 'string' ? label === text : text.test(label)));
      assert.ok(from > 0, `No row ${text} among:\n${labels.join('\n')}`);
    }
  });
}

/** Clicks a button that shows on a row under the pointer. */
export async function clickOnRow(row: Locator, button: string) {
  await eventually(async () => {
    await row.hover();
    await row.getByRole('button', { name: button, exact: true }).click({ timeout: 2000 });
  });
}

/** Clicks a row until `effect` shows. A folder that is already open is left open. */
export async function clickUntil(row: Locator, effect: Locator) {
  await eventually(async () => {
    if (!(await effect.isVisible())) await row.click({ timeout: 5000 });
    await effect.waitFor({ timeout: 5000 });
  });
}
