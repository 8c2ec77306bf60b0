import type { FileSystem } from '../../host';
import { headerSources } from '../../language/data-header';
import type { Source } from '../../read/dataset';
import type { RunRequest } from '../../session/api';
import { resolvePath } from '../../session/paths';
import { readTextFile } from '../../session/text-file';
import { formatOfPath } from '../../write/formats';
import { checkConfiguration, configurationError, type LaunchConfiguration, type TableEntry } from './configuration';
import { workspaceLabel } from './paths';

interface Script {
  readonly text: string;
  readonly baseDirectory: string;
}

/** A configuration with the folder that it belongs to. */
class Launch {
  readonly cwd: string;

  constructor(
    readonly configuration: LaunchConfiguration,
    private readonly workspace: string,
    readonly files: FileSystem,
  ) {
    this.cwd = files.resolve(workspace, configuration.cwd ?? '.');
  }

  refuse(problem: string): never {
    throw configurationError(this.configuration.name, problem);
  }

  path(written: string): string {
    return resolvePath(this.files, this.cwd, written);
  }

  /** Each entry of `file` by itself. */
  tables(): Source[] {
    return this.entries().map((entry) => this.sourceOf(entry));
  }

  /** All of `file` as one table. */
  source(): Source {
    const entries = this.entries();
    if (entries.length === 0) this.refuse('needs a "file"');
    return this.sourceOf({ file: entries.flatMap(({ file }) => file), options: entries[0]!.options });
  }

  async script(): Promise<Script | undefined> {
    const { query, queryFile } = this.configuration;
    if (queryFile === undefined) return query === undefined ? undefined : { text: query, baseDirectory: this.cwd };
    const path = this.path(queryFile);
    return { text: await readTextFile(this.files, path), baseDirectory: this.files.dirname(path) };
  }

  /** The tables of `file`, or else those that the script's header names. */
  tablesOf({ text, baseDirectory }: Script): Source[] {
    const tables = this.tables();
    return tables.length > 0 ? tables : headerSources(text, (path) => resolvePath(this.files, baseDirectory, path));
  }

  private entries(): TableEntry[] {
    return [this.configuration.file ?? []].flat().map((file) => (typeof file === 'string' ? { file } : file));
  }

  private sourceOf({ file, options }: TableEntry): Source {
    const paths = [file].flat().map((path) => this.path(path));
    const label = paths.map((path) => workspaceLabel(this.workspace, path)).join(', ');
    const merged = { ...this.configuration.options, ...options };
    return { paths, label, ...(Object.keys(merged).length > 0 && { options: merged }) };
  }
}

async function plainRequest(launch: Launch): Promise<RunRequest> {
  const { operation, args = [], engine = 'sql', columns, out } = launch.configuration;
  const script = await launch.script();
  if (!script) {
    const [source, outDirectory] = [launch.source(), out && launch.path(out)];
    return { kind: 'operation', operation: operation!, source, args: args.map(String), engine, columns, outDirectory };
  }
  if (engine === 'stream') return launch.refuse('runs a query, which the stream engine cannot; use "sql" or "spark"');
  const { text, baseDirectory } = script;
  return { kind: 'query', script: text, sources: launch.tablesOf(script), engine, baseDirectory };
}

async function compareFormatsRequest(launch: Launch): Promise<RunRequest> {
  const { engine = 'sql', columns, out, repeats } = launch.configuration;
  const script = await launch.script();
  return {
    kind: 'compare-formats',
    source: (script && launch.tablesOf(script)[0]) ?? launch.source(),
    engine,
    query: script?.text,
    baseDirectory: script?.baseDirectory,
    repeats,
    outDirectory: out && launch.path(out),
    columns,
  };
}

async function compareOutputRequest(launch: Launch): Promise<RunRequest> {
  const { file, operation, args, columns, output, outputFile } = launch.configuration;
  const path = outputFile && launch.path(outputFile);
  return {
    kind: 'compare-output',
    output: path ? await readTextFile(launch.files, path) : (output ?? launch.refuse('needs an "outputFile"')),
    source: file === undefined ? undefined : launch.source(),
    directories: path ? [launch.files.dirname(path), launch.cwd] : [launch.cwd],
    operation,
    args: args?.map(String),
    columns,
  };
}

function convertRequest(launch: Launch): RunRequest {
  const { out, format } = launch.configuration;
  const target = launch.path(out ?? launch.refuse('needs "out", the file to write'));
  return {
    kind: 'convert',
    source: launch.source(),
    target,
    format: format ?? formatOfPath(target) ?? launch.refuse(`needs a "format", since '${out}' stands for none`),
  };
}

/** What an entry of launch.json asks for. Its variables must have been substituted. */
export async function requestOf(value: unknown, workspace: string, files: FileSystem): Promise<RunRequest> {
  const launch = new Launch(checkConfiguration(value), workspace, files);
  switch (launch.configuration.task) {
    case undefined:
      return plainRequest(launch);
    case 'run-all':
      return { kind: 'run-all', source: launch.source(), columns: launch.configuration.columns };
    case 'compare-formats':
      return compareFormatsRequest(launch);
    case 'compare-output':
      return compareOutputRequest(launch);
    case 'convert':
      return convertRequest(launch);
  }
}
