#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { nodeHost } from '../node/host';
import { cleaningUpOnSignal } from './interrupt';
import { runProgram } from './program';
import { processTerminal } from './terminal';

const here = dirname(fileURLToPath(import.meta.url));
const host = nodeHost(existsSync(join(here, 'sql-wasm.wasm')) ? here : undefined);

process.exitCode = await runProgram(process.argv.slice(2), {
  host: { ...host, files: cleaningUpOnSignal(host.files) },
  terminal: processTerminal(),
  directory: process.cwd(),
  environment: process.env,
});
