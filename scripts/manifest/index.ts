import { DATA } from './data';
import type { Fragment } from './fragment';
import { LANGUAGE } from './language';
import { LAUNCH } from './launch';
import { PANEL } from './panel';
import { SIDEBAR } from './sidebar';
import { SPARK } from './spark';
import { WALKTHROUGH } from './walkthrough';

const FRAGMENTS: readonly Fragment[] = [DATA, PANEL, LANGUAGE, SIDEBAR, LAUNCH, SPARK, WALKTHROUGH];

function merge(first: unknown, second: unknown): unknown {
  if (first === undefined) return second;
  if (Array.isArray(first)) return first.concat(second);
  const merged = { ...first } as Record<string, unknown>;
  for (const [key, value] of Object.entries(second as object)) merged[key] = merge(merged[key], value);
  return merged;
}

/** The fields of package.json that `npm run manifest` writes. */
export function generatedManifest(): object {
  const { activationEvents = [], settings = {}, ...points } = FRAGMENTS.reduce<unknown>(merge, {}) as Fragment;
  return {
    capabilities: {
      untrustedWorkspaces: {
        supported: 'limited',
        description:
          'Schemas, operations and queries work. Run configurations do not, the workspace cannot name a Spark server, and opening a query file reads nothing outside the workspace.',
        restrictedConfigurations: Object.keys(settings).filter((name) => settings[name]!.restricted),
      },
      virtualWorkspaces: { supported: false, description: 'Firesteel streams files from a disk.' },
    },
    activationEvents,
    contributes: { configuration: { title: 'Firesteel', properties: settings }, ...points },
  };
}
