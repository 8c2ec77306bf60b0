// Writes the fields of package.json that scripts/manifest describes.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { generatedManifest } from './manifest';
import { ROOT } from './project';

const path = join(ROOT, 'package.json');
const generated = generatedManifest();
writeFileSync(path, `${JSON.stringify({ ...JSON.parse(readFileSync(path, 'utf8')), ...generated }, null, 2)}\n`);
