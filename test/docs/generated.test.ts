import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { generatedPages } from '../../scripts/docs/pages';

it('the generated parts of docs/ are current; `npm run docs` writes them', async () => {
  const pages = await generatedPages();
  assert.ok(pages.size >= 3);
  for (const [path, text] of pages) assert.equal(readFileSync(path, 'utf8'), text, path);
});
