// `npm install --global git+…` prepares its clone with another npm, which inherits --global and so links the clone in
// the package's place. The clone is then deleted, and the command with it. This puts a real folder back.
import { lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';

const { npm_config_global: isGlobal, npm_config_global_prefix: prefix, _PACOTE_NO_PREPARE_: isInner } = process.env;
const here = realpathSync('.');

if (isGlobal === 'true' && prefix && !isInner && basename(here).startsWith('git-clone')) {
  const place = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'firesteel');
  if (lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink() && realpathSync(place) === here) {
    unlinkSync(place);
    mkdirSync(place);
  }
}
