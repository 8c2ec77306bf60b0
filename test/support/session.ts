import { basename, dirname } from 'node:path';
import { rowsOf } from '../../src/core/columns/table';
import type { ReadOptions, Source } from '../../src/core/read/dataset';
import type { Result } from '../../src/core/result';
import { RunContext } from '../../src/core/run-context';
import type { OperationRequest, RunRequest } from '../../src/core/session/api';
import { Session } from '../../src/core/session/session';
import { showText } from '../../src/core/values/text';
import { nodeHost } from '../../src/node/host';

export const host = nodeHost();

export const newSession = (memoryLimitBytes = 256 << 20) => new Session(host, { memoryLimitBytes });

/** Shared, so that SQLite is loaded once. It keeps no columns. */
const plainSession = newSession(0);

/** Labelled with the file's name alone. */
export const sourceAt = (path: string, options?: ReadOptions): Source => ({
  paths: [path],
  label: basename(path),
  options,
});

export async function run(request: RunRequest, session = plainSession) {
  return (await session.run(request, new RunContext())).at(-1)!;
}

/** `command` is the operation with its arguments: `code-filter 200`. */
export function runOperation(command: string, path: string, more: Partial<OperationRequest> = {}, session?: Session) {
  const [operation, ...args] = command.split(' ');
  return run(
    { kind: 'operation', operation: operation!, args, source: sourceAt(path), engine: 'sql', ...more },
    session,
  );
}

export function runQuery(script: string, path?: string, session?: Session) {
  const [sources, baseDirectory] = path ? [[sourceAt(path)], dirname(path)] : [[], '.'];
  return run({ kind: 'query', script, sources, engine: 'sql', baseDirectory }, session);
}

/** An operation's text between its engine line and its timing line. */
export const reportOf = ({ text }: Result) => text!.replace(/^.*\n/, '').replace(/.*\n$/, '');

/** Each row as `show()` would spell it. */
export const cellsOf = ({ table: { schema, batches } }: Pick<Result, 'table'>) =>
  rowsOf(batches).map((row) => row.map((value, at) => showText(value, schema[at]!.type)));

export const messagesOf = ({ notices }: Pick<Result, 'notices'>) => notices.map(({ message }) => message);
