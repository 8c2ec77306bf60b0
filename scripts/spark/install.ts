import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CACHE, run } from '../project';

/** The Spark whose answers we give. */
export const SPARK_VERSION = '4.3.0';

/** The line of Spark that the labs use. */
export const LAB_SPARK_VERSION = '3.5.7';

/** The Python of a virtual environment that holds pyspark. The first call installs it into the user's cache. */
export function sparkPython(version = SPARK_VERSION): string {
  const home = join(CACHE, `pyspark-${version}`);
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

/** The folder that holds Spark's `jars`. */
export function sparkHome(version = SPARK_VERSION): string {
  const program = 'import importlib.util as u; print(u.find_spec("pyspark").submodule_search_locations[0])';
  return execFileSync(sparkPython(version), ['-c', program], { encoding: 'utf8' }).trim();
}

/** A jar from Maven, by `group:artifact:version`. The first call fetches it into the user's cache. */
export function mavenJar(coordinates: string): string {
  const folder = join(CACHE, 'jars', coordinates.replaceAll(':', '-'));
  if (!existsSync(folder)) {
    console.error(`Fetching ${coordinates} with Maven`);
    const draft = `${folder}.draft`;
    mkdirSync(draft, { recursive: true });
    const args = ['--quiet', '--batch-mode', 'dependency:copy', `-Dartifact=${coordinates}`, '-DoutputDirectory=.'];
    run('mvn', args, { cwd: draft, shell: process.platform === 'win32' });
    renameSync(draft, folder);
  }
  return join(
    folder,
    readdirSync(folder).find((name) => name.endsWith('.jar'))!,
  );
}

/** The environment that keeps a Spark process on loopback and in UTC. */
export function sparkEnvironment(python: string): NodeJS.ProcessEnv {
  return { ...process.env, SPARK_LOCAL_IP: '127.0.0.1', TZ: 'UTC', PYSPARK_PYTHON: python, SPARK_REMOTE: undefined };
}
