// Installs the dependencies where they are missing or older than the lock file. It needs none itself.
import { execSync } from 'node:child_process';
import { statSync } from 'node:fs';

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const installedAt = changedAt('node_modules/.package-lock.json');

if (installedAt < changedAt('package-lock.json')) {
  execSync(`npm ${installedAt ? 'install' : 'ci'} --include=dev --no-audit --no-fund`, { stdio: 'inherit' });
}
