// Usage: build.ts [--debug] [--out FOLDER]
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { buildInto } from './build/bundle';
import { ROOT } from './project';

const { values } = parseArgs({ options: { debug: { type: 'boolean' }, out: { type: 'string' } } });
await buildInto(join(resolve(values.out ?? ROOT), 'dist'), { minify: !values.debug });
