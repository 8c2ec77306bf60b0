import { Option } from 'commander';
import type { Result } from '../core/result';
import type { RunRequest } from '../core/session/api';
import type { Session } from '../core/session/session';
import { showTable } from '../core/write/show';
import { newContext, printNotices, ReportedFailure, type Shell } from './shell';

export type ReportFormat = 'text' | 'markdown';

export function reportFormatOption(): Option {
  return new Option('--format <format>', 'how to print the report').choices(['text', 'markdown']).default('text');
}

/**
 * Prints each result's own text, or else its table as `show()` does.
 *
 * @throws ReportedFailure after a report that tells of a failure.
 */
export async function runAndPrint(
  shell: Shell,
  session: Session,
  request: RunRequest,
  format: ReportFormat = 'text',
): Promise<void> {
  const context = newContext(shell);
  const results = await session.run(request, context);
  printNotices(shell, context.notices);
  for (const result of results) await shell.terminal.print(textOf(result, format));
  // Run All's text is the labs' alone, so that it can be handed in.
  if (request.kind === 'run-all' && format === 'text') shell.terminal.warn(overviewOf(results[0]!));
  if (results.some(({ hasFailures }) => hasFailures)) throw new ReportedFailure();
}

function textOf({ table, text, markdown }: Result, format: ReportFormat): string {
  return (format === 'markdown' ? markdown : text) ?? showTable(table);
}

function overviewOf({ table, summary }: Result): string {
  return `${showTable(table, { rows: Infinity, truncate: 0 })}${summary}\n`;
}
