import { join } from 'node:path';
import manifest from '../package.json';
import { writeVsix } from './build/vsix';
import { ROOT } from './project';

await writeVsix(join(ROOT, `${manifest.name}-${manifest.version}.vsix`));
