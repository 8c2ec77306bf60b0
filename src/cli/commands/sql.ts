import { type Command, Option } from 'commander';
import type { Result } from '../../core/result';
import type { RunContext } from '../../core/run-context';
import { OUTPUT_FORMATS, type OutputFormat } from '../../core/session/api';
import type { Destination } from '../../core/session/save-query';
import { encodeUtf8 } from '../../core/values/utf8';
import { replaceFile } from '../../core/write/atomic';
import { formatOfPath } from '../../core/write/formats';
import { showTable } from '../../core/write/show';
import type { ByteSink } from '../../core/write/table-writer';
import { encodeTable, lastOnly } from '../../core/write/write-table';
import { engineOption, sourceOf, wholeNumber, withReadOptions } from '../options';
import { scriptSources, typedScript } from '../script';
import { newContext, outputPath, printNotices, sessionFor, type Shell } from '../shell';

interface Flags {
  readonly file?: string;
  readonly engine: 'sql' | 'spark';
  readonly format?: 'show' | OutputFormat;
  readonly out?: string;
  readonly rows: number;
  readonly truncate: number;
}

/** Formats in which one table cannot follow another. */
const ONE_TABLE_FORMATS: readonly string[] = ['parquet', 'json'];

async function write(
  results: readonly Result[],
  format: 'show' | OutputFormat,
  flags: Flags,
  sink: ByteSink,
  context: RunContext,
): Promise<void> {
  const kept = ONE_TABLE_FORMATS.includes(format) ? lastOnly(results, context) : results;
  for (const [at, { table }] of kept.entries()) {
    if (at > 0 && format === 'markdown') await sink(encodeUtf8('\n'));
    await (format === 'show' ? sink(encodeUtf8(showTable(table, flags))) : encodeTable(table, format, sink, context));
  }
}

export function addSqlCommand(program: Command, shell: Shell): void {
  const command: Command = program
    .command('sql')
    .description('run Spark SQL on files; the first is the table t')
    .usage('[options] <query> [path...]\n       firesteel sql [options] --file <script> [path...]')
    .argument('[words...]')
    .option('--file <script>', 'take the statements from a file; - is standard input')
    .addOption(engineOption(['sql', 'spark']))
    .addOption(
      new Option('--format <format>', "show by default, or what --out's extension stands for").choices([
        'show',
        ...OUTPUT_FORMATS,
      ]),
    )
    .option('--out <path>', 'write the last result to a file')
    .option('--rows <count>', 'how many rows show prints', wholeNumber(0), 20)
    .option('--truncate <length>', 'the longest cell that show prints; 0 keeps cells whole', wholeNumber(0), 20);

  withReadOptions(command).action(async (words: string[], flags: Flags) => {
    const { terminal, host } = shell;
    const typed = await typedScript(shell, flags.file === undefined ? words.shift() : undefined, flags.file);
    if (!typed) command.error('give a query, or a script with --file');
    const format = flags.format ?? (flags.out === undefined ? 'show' : formatOfPath(flags.out));
    if (!format) command.error(`the name '${flags.out}' stands for no format; choose one with --format`);
    if (format === 'parquet' && flags.out === undefined && terminal.isInteractive) {
      command.error('Parquet is not text; name a file for it with --out');
    }
    const target = flags.out === undefined ? undefined : await outputPath(shell, flags.out);

    const session = sessionFor(shell, command);
    const context = newContext(shell);
    const { script, scriptPath, baseDirectory } = typed;
    const sources =
      words.length > 0 ? words.map((path) => sourceOf(shell, path, command)) : scriptSources(shell, typed, command);
    const request = { kind: 'query', script, sources, engine: flags.engine, baseDirectory } as const;
    const inputs = (): string[] => [...session.inputFiles, ...(scriptPath ? [scriptPath] : [])];
    const replace: Destination['replace'] = (fill) =>
      target ? replaceFile(host.files, target, inputs, fill) : fill((bytes) => terminal.print(bytes));
    try {
      if (target && format !== 'show') return await session.save(request, { format, replace }, context);
      // One row more tells show() that there are more.
      const extent = format === 'show' ? { mostRows: flags.rows + 1 } : { allRows: true };
      const results = await session.run({ ...request, ...extent }, context);
      await replace((sink) => write(results, format, flags, sink, context));
    } finally {
      printNotices(shell, context.notices);
    }
  });
}
