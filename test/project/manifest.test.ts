import assert from 'node:assert/strict';
import { test } from 'node:test';
import manifest from '../../package.json';
import { generatedManifest } from '../../scripts/manifest';

test('package.json holds what `npm run manifest` writes', () => {
  for (const [name, value] of Object.entries(JSON.parse(JSON.stringify(generatedManifest())))) {
    assert.deepEqual(manifest[name], value, name);
  }
});

test('every command in a menu or on a key is declared, and only once', () => {
  const { commands, menus, keybindings = [] } = manifest.contributes;
  const declared = commands.map(({ command }) => command);
  const used = [...Object.values(menus).flat(), ...keybindings].flatMap(({ command }) => command ?? []);
  assert.deepEqual(
    used.filter((command) => !declared.includes(command)),
    [],
  );
  assert.equal(new Set(declared).size, declared.length);
});
