import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const projectRoot = fileURLToPath(new URL('../..', import.meta.url));

export const examplePath = (...parts: string[]) => join(projectRoot, 'examples', ...parts);

/** A path under ../shared, such as `sharedPath('data/nasa/nasa_19950801.tsv')`. */
export const sharedPath = (...parts: string[]) => resolve(projectRoot, '..', 'shared', ...parts);

/** Options for a test or suite that reads ../shared: `test('name', needsShared, …)`. */
export const needsShared = { skip: existsSync(sharedPath('data')) ? false : '../shared/data is absent' };
