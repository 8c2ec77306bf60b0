import { runProgram } from '../../src/cli/program';
import type { Shell } from '../../src/cli/shell';
import { projectRoot } from './paths';
import { host } from './session';

/** Runs a command line in this process. */
export async function firesteel(args: string[], directory = projectRoot, more: Partial<Shell> = {}) {
  const chunks: Buffer[] = [];
  let stderr = '';
  const terminal = {
    isInteractive: false,
    print: async (output: string | Uint8Array) => void chunks.push(Buffer.from(output)),
    warn: (text: string) => void (stderr += text),
    progress() {},
  };
  const status = await runProgram(args, { host, terminal, directory, environment: {}, ...more });
  return { status, stdout: Buffer.concat(chunks).toString(), stderr };
}
