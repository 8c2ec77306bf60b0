// Installs the dependencies where they are missing or older than the lock file. It needs none itself.
import { execSync } from 'node:child_process';
import { statSync } from 'node:fs';

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const installedAt = changedAt('node_modules/.package-lock.json');

// An install of this package with --global hands that flag down to its `prepare` script.
if (installedAt < changedAt('package-lock.json')) {
  execSync(`npm ${installedAt ? 'install' : 'ci'} --global=false --include=dev --ignore-scripts --no-audit --no-fund`, {
    stdio: 'inherit',
  });
}
