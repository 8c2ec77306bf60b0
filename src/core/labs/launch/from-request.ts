import type { Source } from '../../read/dataset';
import type { RunRequest } from '../../session/api';
import { sourcesOf, titleOf } from '../../session/requests';
import { type LaunchConfiguration, launchConfiguration, type Paths } from './configuration';
import { portablePath, WORKSPACE_VARIABLE } from './paths';

type Fields = Parameters<typeof launchConfiguration>[1];

function pathsOf({ paths }: Source, workspace: string): Paths {
  const portable = paths.map((path) => portablePath(workspace, path));
  return portable.length === 1 ? portable[0]! : portable;
}

function tablesOf(sources: readonly Source[], workspace: string): Fields {
  const [first] = sources;
  if (sources.length === 1 && first!.paths.length === 1) {
    return { file: pathsOf(first!, workspace), options: first!.options };
  }
  return {
    file: sources.map((source) => {
      const file = pathsOf(source, workspace);
      const hasOptions = Object.keys(source.options ?? {}).length > 0;
      return hasOptions ? { file, options: source.options } : typeof file === 'string' ? file : { file };
    }),
  };
}

/** The fields that make a request, in the order in which launch.json shows them. */
export function launchFields(request: RunRequest, workspace: string): Fields {
  const path = (absolute: string | undefined): string | undefined => absolute && portablePath(workspace, absolute);
  const cwd = (folder?: string): string | undefined => (path(folder) === WORKSPACE_VARIABLE ? undefined : path(folder));
  if (request.kind === 'query') {
    const { script, sources, engine, baseDirectory } = request;
    return { query: script.trim(), ...tablesOf(sources, workspace), engine, cwd: cwd(baseDirectory) };
  }
  const input = request.source && { file: pathsOf(request.source, workspace), options: request.source.options };
  switch (request.kind) {
    case 'operation': {
      const { operation, args, engine, columns, outDirectory } = request;
      return { operation, ...input, args, engine, columns, out: path(outDirectory) };
    }
    case 'convert':
      return { task: request.kind, ...input, out: path(request.target), format: request.format };
    case 'run-all':
      return { task: request.kind, ...input, columns: request.columns };
    case 'compare-formats': {
      const { query, engine, repeats, columns, outDirectory, baseDirectory } = request;
      const places = { out: path(outDirectory), cwd: cwd(baseDirectory) };
      return { task: request.kind, query, ...input, engine, repeats, columns, ...places };
    }
    case 'compare-output': {
      const { operation, args, columns, output, directories } = request;
      return { task: request.kind, operation, ...input, args, columns, cwd: cwd(directories[0]), output };
    }
  }
}

/** A run as an entry for launch.json. */
export function configurationOf(request: RunRequest, workspace: string): LaunchConfiguration {
  const [source] = sourcesOf(request);
  const name = source ? `${titleOf(request)} on ${source.label}` : titleOf(request);
  return launchConfiguration(name, launchFields(request, workspace));
}
