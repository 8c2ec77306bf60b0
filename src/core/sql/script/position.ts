import { FiresteelError } from '../../errors';

/** The error with its line and column in `script` before its message. */
export function located(error: unknown, script: string): unknown {
  if (!(error instanceof FiresteelError) || !error.details.span) return error;
  const lines = script.slice(0, error.details.span.start).split(/\r\n?|\n/);
  const position = `Line ${lines.length}, column ${[...lines.at(-1)!].length + 1}`;
  return new FiresteelError(error.kind, `${position}: ${error.message}`, error.details);
}
