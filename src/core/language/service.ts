import type { Host } from '../host';
import { findFunction } from '../sql/functions/registry';
import { splitStatements, tokenize } from '../sql/syntax/tokens';
import type { LanguageApi, QueryDocument } from './api';
import { complete } from './completion/complete';
import { confinedFiles } from './data/confined-files';
import { DataFiles } from './data/data-files';
import { diagnose } from './diagnostics';
import { focusOn } from './focus';
import { hover } from './hover';
import { meaningAt } from './lookup';
import { functionMarkdown } from './markdown';
import { signatureHelp } from './signature';
import { outline, scriptToRun } from './statements';

export type LanguageService = {
  readonly [Method in keyof LanguageApi]: (
    ...request: Parameters<LanguageApi[Method]>
  ) => ReturnType<LanguageApi[Method]> | Promise<ReturnType<LanguageApi[Method]>>;
};

export function languageService(host: Host): LanguageService {
  // What was read under one set of rights must not be served under another.
  const byRights = new Map<string, DataFiles>();
  function dataOf({ readableFolders: folders }: QueryDocument): DataFiles {
    const key = JSON.stringify(folders ?? 'all');
    if (!byRights.has(key))
      byRights.set(key, new DataFiles(folders ? { ...host, files: confinedFiles(host.files, folders) } : host));
    return byRights.get(key)!;
  }

  return {
    async diagnose(document) {
      const { problems, isProvisional } = await diagnose(document, dataOf(document));
      return { problems, isProvisional };
    },
    async settleSchemas(document) {
      const { tables } = await diagnose(document, dataOf(document));
      for (const dataset of tables.datasets) await tables.data.settle(dataset);
    },
    complete: (position) => complete(position, dataOf(position.document)),
    describeFunction(name) {
      const definition = findFunction(name);
      return definition && functionMarkdown(definition);
    },
    hover: (position) => hover(position, dataOf(position.document)),
    async definition(position) {
      const { document, offset } = position;
      const focus = await focusOn(position, splitStatements(tokenize(document.text)), dataOf(document));
      return meaningAt(offset, focus)?.definition;
    },
    signatureHelp: ({ text, offset }) => signatureHelp(text, offset),
    outline,
    format: async ({ text, tabSize, usesTabs }) => (await import('./format')).format(text, tabSize, usesTabs),
    scriptToRun,
  };
}
