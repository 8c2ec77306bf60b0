import {
  applyEdits,
  findNodeAtLocation,
  format,
  type FormattingOptions,
  getNodeValue,
  modify,
  type Node,
  type ParseError,
  parseTree,
  printParseErrorCode,
} from 'jsonc-parser';
import { FiresteelError } from '../../errors';
import { LAUNCH_TYPE, type LaunchConfiguration } from './configuration';

export interface LaunchEntry {
  readonly name: string;
  readonly group?: string;
  /** Not yet checked, and with its variables as written. */
  readonly value: Readonly<Record<string, unknown>>;
  /** Where it starts in the text. */
  readonly offset: number;
}

export interface Compound {
  readonly name: string;
  /** The names of its configurations, which may be other debuggers'. */
  readonly members: readonly string[];
}

export interface LaunchFile {
  /** Ours only. */
  readonly entries: readonly LaunchEntry[];
  /** The names of other debuggers' entries. */
  readonly otherNames: readonly string[];
  readonly compounds: readonly Compound[];
  /** The default of each `${input:id}`, by id. */
  readonly inputs: ReadonlyMap<string, string | undefined>;
}

const EMPTY_FILE = { version: '0.2.0', configurations: [] };

/** Undefined for a text of nothing but comments. */
function parseRoot(text: string): Node | undefined {
  const errors: ParseError[] = [];
  const root = parseTree(text.replace(/^\uFEFF/, ' '), errors, { allowTrailingComma: true, allowEmptyContent: true });
  const refuse = (offset: number, cause: string): never => {
    const line = text.slice(0, offset).split('\n').length;
    const span = { start: offset, end: offset };
    throw new FiresteelError('input', `launch.json does not parse at line ${line} (${cause}); mend it first.`, {
      span,
    });
  };
  const [error] = errors;
  if (error)
    refuse(
      error.offset,
      printParseErrorCode(error.error)
        .replace(/\B[A-Z]/g, ' $&')
        .toLowerCase(),
    );
  if (root && root.type !== 'object') refuse(root.offset, 'an object expected');
  const list = root && findNodeAtLocation(root, ['configurations']);
  if (list && list.type !== 'array') refuse(list.offset, 'a list of configurations expected');
  return root;
}

function objectsAt(root: Node | undefined, key: string): Pick<LaunchEntry, 'value' | 'offset'>[] {
  const items = (root && findNodeAtLocation(root, [key])?.children) ?? [];
  return items
    .filter(({ type }) => type === 'object')
    .map((node) => ({ value: getNodeValue(node) as LaunchEntry['value'], offset: node.offset }));
}

const asText = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);
const member = (value: unknown, key: string): unknown => (Object(value) as Record<string, unknown>)[key];

/** Takes comments and trailing commas, as VS Code does. */
export function readLaunchFile(text: string): LaunchFile {
  const root = parseRoot(text);
  const all = objectsAt(root, 'configurations').map(({ value, offset }, at) => ({
    name: asText(value.name) ?? `Configuration ${at + 1}`,
    group: asText(member(value.presentation, 'group')),
    value,
    offset,
  }));
  return {
    entries: all.filter(({ value }) => value.type === LAUNCH_TYPE),
    otherNames: all.filter(({ value }) => value.type !== LAUNCH_TYPE).map(({ name }) => name),
    compounds: objectsAt(root, 'compounds').map(({ value }) => ({
      name: asText(value.name) ?? '',
      members: [value.configurations].flat().flatMap((item) => asText(item) ?? asText(member(item, 'name')) ?? []),
    })),
    inputs: new Map(objectsAt(root, 'inputs').map(({ value }) => [asText(value.id) ?? '', asText(value.default)])),
  };
}

function formattingOf(text: string): FormattingOptions & { eol: string } {
  const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
  return { insertSpaces: !indent.includes('\t'), tabSize: indent.length, eol: text.includes('\r\n') ? '\r\n' : '\n' };
}

/** The library's own insertion would move a comment that follows the last entry to after the new one. */
function appended(text: string, configuration: LaunchConfiguration): string {
  const list = findNodeAtLocation(parseRoot(text)!, ['configurations'])!;
  const last = list.children!.at(-1);
  const start = last ? last.offset + last.length : list.offset + 1;
  const gap = text.slice(start, list.offset + list.length - 1);
  const needsComma = last && !gap.replace(/\/\/.*|\/\*[^]*?\*\//g, '').includes(',');
  const formatting = formattingOf(text);
  const head = text.slice(0, start) + (needsComma ? ',' : '') + gap.trimEnd() + formatting.eol;
  const indent = /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', list.offset) + 1))![0];
  const step = formatting.insertSpaces ? ' '.repeat(formatting.tabSize!) : '\t';
  const entry = JSON.stringify(configuration, null, step)
    .replace(
      /(?<="args": )\[\n[^]*?\n\s*\]/,
      () => `[${configuration.args!.map((arg) => JSON.stringify(arg)).join(', ')}]`,
    )
    .split('\n')
    .map((line) => indent + step + line + formatting.eol);
  return head + entry.join('') + indent + text.slice(start + gap.length);
}

/** `text` with a list of configurations in it. */
function withList(text: string): string {
  const root = parseRoot(text);
  if (root && findNodeAtLocation(root, ['configurations'])) return text;
  const formattingOptions = formattingOf(text);
  if (root) return applyEdits(text, modify(text, ['configurations'], [], { formattingOptions }));
  const empty = JSON.stringify(EMPTY_FILE);
  const { eol } = formattingOptions;
  return (text.trim() && text.trimEnd() + eol) + applyEdits(empty, format(empty, undefined, formattingOptions)) + eol;
}

/** What a configuration does, whatever it is called. */
function contentOf(configuration: object): string {
  const fields = Object.entries(configuration).filter(([key]) => key !== 'name' && key !== 'presentation');
  return JSON.stringify(fields.sort(([a], [b]) => a.localeCompare(b)));
}

export interface Addition {
  readonly text: string;
  /** The names of the new entries. A name that was taken has got a number. */
  readonly names: readonly string[];
  /** The names of the entries that were there already. */
  readonly existing: readonly string[];
}

/** Adds entries at the end, and leaves every other character as it is. */
export function addConfigurations(
  before: string | undefined,
  configurations: readonly LaunchConfiguration[],
): Addition {
  const { entries, otherNames, compounds } = readLaunchFile(before ?? '');
  const taken = new Set([...otherNames, ...[...entries, ...compounds].map(({ name }) => name)]);
  const [names, existing]: [string[], string[]] = [[], []];
  let text = before ?? '';
  for (const configuration of configurations) {
    const twin = entries.find(
      ({ name, value }) => name.startsWith(configuration.name) && contentOf(value) === contentOf(configuration),
    );
    if (twin) {
      existing.push(twin.name);
      continue;
    }
    let { name } = configuration;
    for (let number = 2; taken.has(name); number++) name = `${configuration.name} (${number})`;
    taken.add(name);
    names.push(name);
    text = appended(withList(text), { ...configuration, name });
  }
  return { text, names, existing };
}
