// Brings up to date the parts of docs/ that derive from the code.
import { writeFileSync } from 'node:fs';
import { generatedPages } from './docs/pages';

for (const [path, text] of await generatedPages()) writeFileSync(path, text);
