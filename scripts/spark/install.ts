import { execFileSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

/** The Spark whose answers we give. */
export const SPARK_VERSION = '4.3.0';

/** The Python of a virtual environment that holds pyspark. The first call installs it into the user's cache. */
export function sparkPython(version = SPARK_VERSION): string {
  const home = join(process.env['FIRESTEEL_CACHE'] ?? join(homedir(), '.cache', 'firesteel'), `pyspark-${version}`);
  const isWindows = process.platform === 'win32';
  const python = isWindows ? join(home, 'Scripts', 'python.exe') : join(home, 'bin', 'python');
  const marker = join(home, 'installed');
  if (!existsSync(marker)) {
    console.error(`Installing pyspark ${version} into ${home}`);
    execFileSync(isWindows ? 'python' : 'python3', ['-m', 'venv', home], { stdio: 'inherit' });
    execFileSync(python, ['-m', 'pip', 'install', '--quiet', `pyspark==${version}`], { stdio: 'inherit' });
    writeFileSync(marker, '');
  }
  return python;
}

/** The environment that keeps a Spark process on loopback and in UTC. */
export function sparkEnvironment(python: string): NodeJS.ProcessEnv {
  return { ...process.env, SPARK_LOCAL_IP: '127.0.0.1', TZ: 'UTC', PYSPARK_PYTHON: python, SPARK_REMOTE: undefined };
}
