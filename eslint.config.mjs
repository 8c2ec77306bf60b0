import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

const layer = (name) => `**/${name}/**`;

/** Bars `files` from importing anything that matches `patterns`. */
const forbid = (files, patterns, message) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [{ group: patterns, message }] }] },
});

export default defineConfig(
  { ignores: ['dist/', 'out/', '.vscode-test/'] },
  js.configs.recommended,
  ts.configs.recommended,
  { files: ['**/*.mjs'], languageOptions: { globals: { process: 'readonly', console: 'readonly', URL: 'readonly' } } },
  {
    files: ['src/**/*.ts', 'webview/**/*.{ts,tsx}', 'scripts/**/*.ts', 'bench/**/*.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
    },
  },
  forbid(
    ['src/core/**'],
    ['vscode', 'node:*', layer('node'), layer('extension'), layer('cli'), layer('spark'), '**/protocol'],
    'core runs anywhere: it is handed what it needs through Host.',
  ),
  forbid(
    ['src/node/**', 'src/spark/**', 'src/cli/**'],
    ['vscode', layer('extension')],
    'Only src/extension knows VS Code.',
  ),
  forbid(['src/extension/**'], [layer('cli'), layer('engines/sqlite')], 'Engines run in a worker, never in the host.'),
  forbid(
    ['webview/**'],
    ['vscode', 'node:*', layer('node'), layer('extension'), layer('cli'), layer('engines/sqlite')],
    'The webview is a view: it knows the protocol and the value types.',
  ),
);
