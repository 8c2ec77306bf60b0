import { chromium } from 'playwright-core';
import { npm, run } from '../project';
import { findProgram } from './find-program';

const find = (): string | undefined =>
  process.env.CHROMIUM_PATH ??
  findProgram(
    'chromium',
    'chromium-browser',
    'google-chrome',
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    chromium.executablePath(),
  );

/** The path of a Chromium. Where there is none it is installed: Debian's for root, or else Playwright's own. */
export function installChromium(): string {
  const found = find();
  if (found) return found;
  if (process.getuid?.() === 0 && findProgram('apt-get')) {
    const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
    run('apt-get', ['update', '-qq'], { env });
    run('apt-get', ['install', '-qq', '--no-install-recommends', 'chromium', 'fonts-dejavu-core'], { env });
  } else {
    npm(['exec', '--', 'playwright-core', 'install', 'chromium']);
  }
  return find()!;
}
