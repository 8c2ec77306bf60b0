import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { test } from 'node:test';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';
import { parseScript } from '../../src/core/sql/syntax/parse-statement';
import { projectRoot } from '../support/paths';

const read = (name: string) => readFileSync(join(projectRoot, 'syntaxes', name), 'utf8');

await oniguruma.loadWASM(readFileSync(createRequire(import.meta.url).resolve('vscode-oniguruma/release/onig.wasm')));
const grammar = await new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async () => textmate.parseRawGrammar(read('firesteel-sql.tmLanguage.json'), 'grammar.json'),
}).loadGrammar('source.firesteel-sql');

/** The innermost scope of the text between « and », which must have one throughout. */
function scopeOf(marked: string) {
  const [start, end] = [marked.indexOf('«'), marked.indexOf('»') - 1];
  const scopes: string[] = [];
  let state = textmate.INITIAL;
  for (const line of marked.replace(/[«»]/g, '').split('\n')) {
    const { tokens, ruleStack } = grammar!.tokenizeLine(line, state);
    for (let at = 0; at <= line.length; at++)
      scopes.push(tokens.findLast(({ startIndex }) => startIndex <= at)!.scopes.at(-1)!);
    state = ruleStack;
  }
  return [...new Set(scopes.slice(start, end))].join(' ').replaceAll('.firesteel-sql', '');
}

for (const [marked, scope] of [
  ['«select» a', 'keyword.other'],
  ['a «GROUP  BY» b', 'keyword.other'],
  ['a «LEFT» JOIN b', 'keyword.other'],
  ['«left»(a, 1)', 'support.function'],
  ['«CASE» WHEN', 'keyword.control.conditional'],
  ['a «IN»(1)', 'keyword.other.operator'],
  ['«NULL»', 'constant.language'],
  ['SELECT «user», time, text, date, selected', 'source'],
  ['SELECT «from_city»', 'source'],
  ['user.«from»', 'variable.other.property'],
  ['t1.«limit»', 'variable.other.property'],
  ["«`it's -- select`» FROM", 'variable.other.quoted'],
  ['CAST(a AS «DATE»)', 'storage.type'],
  ['«timestamp»(1)', 'support.function'],
  ['«ARRAY»<INT>', 'storage.type'],
  ['a + «1.5e-3D»', 'constant.numeric'],
  ['«10L»', 'constant.numeric'],
  ['«nasa_19950801»', 'source'],
  ["«'a -- b'»", 'string.quoted.single'],
  ["'it«\\'»s'", 'constant.character.escape'],
  ["'it\\'s' «FROM»", 'keyword.other'],
  ["r'\\' «FROM»", 'keyword.other'],
  ['«"text"»', 'string.quoted.double'],
  ["1 «-- it's»", 'comment.line.double-dash'],
  ['/* a /* b */\n«select» */', 'comment.block'],
  ['/* a /* b */ */ «select»', 'keyword.other'],
  ['x «->» x', 'keyword.operator'],
  ['-- «data:» a.csv', 'keyword.control.data'],
  ["-- data: «2 o'clock.csv»", 'string.unquoted.path'],
  ["-- data: 2 o'clock.csv\n«SELECT»", 'keyword.other'],
] as const) {
  test(`${marked.replaceAll('\n', ' ')} is ${scope}`, () => assert.equal(scopeOf(marked), scope));
}

test('every snippet parses with its placeholders as they are', () => {
  const snippets = Object.values<{ body: string[] }>(JSON.parse(read('snippets.json')));
  assert.ok(snippets.length > 0);
  for (const { body } of snippets) {
    assert.equal(parseScript(body.join('\n').replace(/\$\{\d(?::([^}]*)|\|(\w+)[^}]*)\}/g, '$1$2')).length, 1);
  }
});
