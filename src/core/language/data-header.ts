import { isClusterPath } from '../engines/cluster';
import { FiresteelError, type Span } from '../errors';
import { LAUNCH_ATTRIBUTES } from '../labs/launch/attributes';
import { valueProblem } from '../labs/launch/json-schema';
import type { ReadOptions, Source } from '../read/dataset';
import type { HeaderTable } from './api';

/** A `-- data:` comment, which names one table of a query document. */
export interface DataLine {
  /** As written. */
  readonly paths: readonly string[];
  readonly options?: ReadOptions;
  /** Why the line cannot be used. */
  readonly problem?: string;
  /** What follows the colon. */
  readonly span: Span;
}

const PREFIX = '-- data:';
const HEADER_PART = /\s+|(--[ \t]*data:[ \t]*)([^\r\n]*)|--[^\r\n]*|\/\*[^]*?\*\//giy;
const QUOTED_PATHS = /^"(?:[^"\\]|\\.)*"(?:\s*,\s*"(?:[^"\\]|\\.)*")*/;
const OPTIONS_START = /\s\{\s*"/;

function parseLine(text: string, span: Span): DataLine {
  const quoted = QUOTED_PATHS.exec(text)?.[0];
  const head = quoted ?? text.split(OPTIONS_START, 1)[0]!;
  const tail = text.slice(head.length).trim();
  if (text === '') return { paths: [], span, problem: `Name a file, a folder or a glob after '${PREFIX}'.` };
  try {
    const paths = quoted ? (JSON.parse(`[${quoted}]`) as string[]) : [head.trim()];
    if (tail === '') return { paths, span };
    const options = JSON.parse(tail) as ReadOptions;
    const fault = valueProblem(options, LAUNCH_ATTRIBUTES.properties['options']!, 'options');
    return fault ? { paths, span, problem: `This data line has ${fault}.` } : { paths, span, options };
  } catch {
    // Reported below, as any other text that does not belong on the line.
  }
  const problem = `A data line holds a path and then read options as JSON: ${PREFIX} sales.csv {"delimiter": ";"}`;
  return { paths: [], span, problem };
}

/** The data lines among the comments that a script starts with. */
export function dataLines(script: string): DataLine[] {
  return [...script.matchAll(HEADER_PART)].flatMap(({ 1: prefix, 2: rest, index }) => {
    if (prefix === undefined) return [];
    const [start, text] = [index + prefix.length, rest!.trimEnd()];
    return parseLine(text, { start, end: start + text.length });
  });
}

/** The tables that a script names in its header. `resolve` takes a path from the script's own folder. */
export function headerTables(script: string, resolve: (path: string) => string): HeaderTable[] {
  return dataLines(script).map(({ paths, options, problem, span }) => {
    if (problem) return { span, problem };
    const resolved = paths.map((path) => (isClusterPath(path) ? path : resolve(path)));
    return { span, source: { paths: resolved, label: paths.join(', '), ...(options && { options }) } };
  });
}

export function requireSource({ source, problem, span }: HeaderTable): Source {
  if (source) return source;
  throw new FiresteelError('usage', problem!, { span });
}

export function headerSources(script: string, resolve: (path: string) => string): Source[] {
  return headerTables(script, resolve).map(requireSource);
}

/** What stands after the colon. A path that could end the comment or be misread is quoted. */
export function dataText({ paths, options }: Pick<DataLine, 'paths' | 'options'>): string {
  const isPlain = paths.length === 1 && !/^["\s]|[\s\\]$|[\p{Cc}\u2028\u2029]|\s\{/u.test(paths[0]!);
  const head = isPlain ? paths[0]! : paths.map((path) => JSON.stringify(path)).join(', ');
  const tail = JSON.stringify(options ?? {});
  return tail === '{}' ? head : `${head} ${tail}`;
}

export function dataComment(line: Pick<DataLine, 'paths' | 'options'>): string {
  return `${PREFIX} ${dataText(line)}`;
}

export function withoutDataLines(script: string): string {
  return script.replace(HEADER_PART, (part, prefix) => (prefix === undefined ? part : ''));
}
