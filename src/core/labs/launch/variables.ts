// What VS Code does for a configuration before it runs; the shell has to do it itself.
import { FiresteelError } from '../../errors';
import type { FileSystem } from '../../host';
import { workspaceLabel } from './paths';

export interface Variables {
  readonly workspace: string;
  readonly home: string;
  /** Stands in for the editor's active file. */
  readonly file?: string;
  readonly inputs: ReadonlyMap<string, string | undefined>;
  readonly environment: Readonly<Record<string, string | undefined>>;
}

function fileValues(file: string, workspace: string, files: FileSystem): Record<string, string> {
  const name = files.basename(file);
  const extension = /(?<=.)\.[^.]*$/.exec(name)?.[0] ?? '';
  return {
    file,
    relativeFile: workspaceLabel(workspace, file),
    fileBasename: name,
    fileBasenameNoExtension: name.slice(0, name.length - extension.length),
    fileExtname: extension,
    fileDirname: files.dirname(file),
  };
}

/** Undefined for what is no variable of VS Code's, which leaves such text as it is. */
function valueOf(variable: string, known: Variables, files: FileSystem): string | undefined {
  const { workspace, home, file, inputs, environment } = known;
  const refuse = (advice: string): never => {
    throw new FiresteelError('usage', `\${${variable}} has no value outside the editor; ${advice}.`);
  };
  const [, kind, id = ''] = /^(\w+):(.*)$/s.exec(variable) ?? [];
  if (kind === 'env') return environment[id] ?? '';
  if (kind === 'input') return inputs.get(id) ?? refuse(`give one with --input ${id}=VALUE`);
  if (kind === 'config' || kind === 'command' || kind === 'workspaceFolder') refuse('write the value in its place');
  const ofFile = fileValues(file ?? workspace, workspace, files);
  if (Object.hasOwn(ofFile, variable)) return file ? ofFile[variable] : refuse('name the file with --file');
  return new Map([
    ...['workspaceFolder', 'workspaceRoot', 'cwd'].map((name) => [name, workspace] as const),
    ...['pathSeparator', '/'].map((name) => [name, '/'] as const),
    ['workspaceFolderBasename', files.basename(workspace)],
    ['userHome', home],
  ]).get(variable);
}

/** A value from launch.json with each `${variable}` in it replaced. */
export function substituted(value: unknown, known: Variables, files: FileSystem): unknown {
  if (typeof value === 'string') {
    return value.replace(/\$\{([^}]+)\}/g, (whole, variable: string) => valueOf(variable, known, files) ?? whole);
  }
  if (Array.isArray(value)) return value.map((item) => substituted(item, known, files));
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, substituted(item, known, files)]));
}
