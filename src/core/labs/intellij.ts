import { XMLParser } from 'fast-xml-parser';
import { isClusterPath } from '../engines/cluster';
import { FiresteelError, toFailure } from '../errors';
import type { FileSystem } from '../host';
import { findOperation } from '../operations/catalog';
import { parseArguments } from '../operations/parameters';
import type { EngineName } from '../result';
import { readTextFile } from '../session/text-file';
import { type LaunchConfiguration, launchConfiguration } from './launch/configuration';
import { portablePath } from './launch/paths';

export interface Import {
  readonly configurations: readonly LaunchConfiguration[];
  /** What could not be mapped. A reason is a sentence. */
  readonly skipped: readonly { readonly name: string; readonly reason: string }[];
}

interface XmlConfiguration {
  readonly name?: string;
  readonly type?: string;
  readonly default?: string;
  readonly folderName?: string;
  readonly option?: readonly { readonly name?: string; readonly value?: string }[];
}

const FOLDERS = ['.idea/runConfigurations', '.run'];

/** By how the main class's name ends. The lab's `App` works on RDDs, in one pass. */
const ENGINES: Record<string, EngineName> = {
  AppSQL: 'sql',
  App: 'stream',
  PreprocessTweets: 'sql',
  AnalyzeTweets: 'sql',
};

// Without validation it takes a bare `<UCRNetID>` in an attribute, as the labs' files have it.
const parser = new XMLParser({
  ignoreAttributes: false,
  attributeNamePrefix: '',
  htmlEntities: true,
  isArray: (name, _path, _isLeaf, isAttribute) => !isAttribute && (name === 'option' || name === 'configuration'),
});

function refuse(reason: string): never {
  throw new FiresteelError('input', reason);
}

/** As IntelliJ splits program parameters: at spaces, but not within double quotes. */
function wordsOf(line: string): string[] {
  const words = line.match(/(?:\\"|"(?:\\"|[^"])*"?|\S)+/g) ?? [];
  return words.map((word) => word.replace(/\\(")|"/g, '$1'));
}

function mapped(xml: XmlConfiguration, name: string, pathOf: (...parts: string[]) => string): LaunchConfiguration {
  const option = (key: string): string => xml.option?.find((entry) => entry.name === key)?.value ?? '';
  if (xml.type !== 'Application') refuse(`It is of the type ${xml.type}, not an application.`);
  const mainClass = option('MAIN_CLASS_NAME');
  const ending = Object.keys(ENGINES).find((key) => mainClass.endsWith(key));
  if (!ending) refuse(`Its main class '${mainClass}' does not end in ${Object.keys(ENGINES).join(', ')}.`);
  const words = wordsOf(option('PROGRAM_PARAMETERS'));
  const [command, file, ...args] = ending === 'PreprocessTweets' ? ['preprocess', ...words] : words;
  if (command === undefined || file === undefined) refuse('Its program arguments name no operation and file.');
  const operation = findOperation(command);
  parseArguments(operation, args);
  const isRemote = isClusterPath(file) && !file.startsWith('file:');
  return launchConfiguration(name, {
    operation: operation.name,
    file: isRemote ? file : pathOf(option('WORKING_DIRECTORY'), file),
    args,
    engine: isRemote ? 'spark' : operation.engines.includes(ENGINES[ending]!) ? ENGINES[ending] : 'sql',
    presentation: { group: xml.folderName },
  });
}

function configurationsIn(text: string): XmlConfiguration[] {
  const root = parser.parse(text) as Record<string, { configuration?: XmlConfiguration[] } | undefined>;
  return root.component?.configuration ?? refuse('It holds no run configuration.');
}

async function xmlFiles(project: string, files: FileSystem): Promise<string[]> {
  const paths: string[] = [];
  for (const folder of FOLDERS.map((name) => files.resolve(project, name))) {
    const names = (await files.stat(folder))?.isDirectory ? await files.list(folder) : [];
    paths.push(...names.filter((name) => /\.xml$/i.test(name)).map((name) => files.resolve(folder, name)));
  }
  if (paths.length === 0) refuse(`'${project}' has no run configurations in ${FOLDERS.join(' or ')}.`);
  return paths;
}

/** The labs' run configurations in an IntelliJ project, as entries for the launch.json of `workspace`. */
export async function importIntelliJ(project: string, workspace: string, files: FileSystem): Promise<Import> {
  function pathOf(...parts: string[]): string {
    const local = parts.map((part) =>
      part
        .replace(/^file:(?:\/\/)?(?:\/(?=[a-z]:))?/i, '')
        .replace(/^\$(?:PROJECT_DIR|MODULE_DIR|MODULE_WORKING_DIR|ProjectFileDir)\$/, () => project)
        .replaceAll('\\', '/'),
    );
    const macro = /\$\w+\$/.exec(local.join());
    if (macro) refuse(`Its path holds the macro ${macro[0]}, which only IntelliJ knows.`);
    return portablePath(
      workspace,
      local.reduce((base, part) => files.resolve(base, part), project),
    );
  }

  const configurations: LaunchConfiguration[] = [];
  const skipped: Import['skipped'][number][] = [];
  const skip = (name: string, error: unknown): [] => {
    const { kind, message } = toFailure(error);
    skipped.push({ name, reason: kind === 'internal' ? 'It is not XML.' : message.replace('\n', '. ') });
    return [];
  };
  for (const path of await xmlFiles(project, files)) {
    const found = await readTextFile(files, path)
      .then(configurationsIn)
      .catch((error) => skip(files.basename(path), error));
    for (const xml of found.filter((entry) => entry.default !== 'true')) {
      const name = xml.name ?? files.basename(path);
      try {
        configurations.push(mapped(xml, name, pathOf));
      } catch (error) {
        skip(name, error);
      }
    }
  }
  configurations.sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));
  return { configurations, skipped };
}
