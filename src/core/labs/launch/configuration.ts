import { distance } from 'fastest-levenshtein';
import { FiresteelError } from '../../errors';
import type { ReadOptions } from '../../read/dataset';
import type { EngineName } from '../../result';
import type { ColumnChoices, OutputFormat } from '../../session/api';
import { LAUNCH_ATTRIBUTES, type TASKS } from './attributes';
import { valueProblem } from './json-schema';

export const LAUNCH_TYPE = 'firesteel';

/** Several paths are read as one table. */
export type Paths = string | readonly string[];

export interface TableEntry {
  readonly file: Paths;
  readonly options?: ReadOptions;
}

/** An entry of launch.json. `attributes.ts` describes each field. These names are stored in users' files. */
export interface LaunchConfiguration {
  readonly type: typeof LAUNCH_TYPE;
  readonly request: 'launch';
  readonly name: string;
  readonly operation?: string;
  readonly query?: string;
  readonly queryFile?: string;
  readonly task?: (typeof TASKS)[number];
  readonly file?: string | readonly (string | TableEntry)[];
  readonly args?: readonly (string | number)[];
  readonly engine?: EngineName;
  readonly options?: ReadOptions;
  readonly columns?: ColumnChoices;
  readonly cwd?: string;
  readonly out?: string;
  readonly format?: OutputFormat;
  readonly repeats?: number;
  readonly output?: string;
  readonly outputFile?: string;
  readonly presentation?: { readonly group?: string; readonly order?: number; readonly hidden?: boolean };
}

export function launchConfiguration(
  name: string,
  fields: Omit<LaunchConfiguration, 'type' | 'request' | 'name'>,
): LaunchConfiguration {
  const isSet = (value: unknown): boolean =>
    value !== undefined && (typeof value !== 'object' || Object.values(value!).some((item) => item !== undefined));
  const kept = Object.fromEntries(Object.entries(fields).filter(([, value]) => isSet(value)));
  return { type: LAUNCH_TYPE, request: 'launch', name, ...kept };
}

export function configurationError(name: unknown, problem: string): FiresteelError {
  const subject = typeof name === 'string' ? `The configuration '${name}'` : 'A configuration';
  return new FiresteelError('usage', `${subject} ${problem}.`);
}

function fieldProblem(key: string, value: unknown): string | undefined {
  const { properties } = LAUNCH_ATTRIBUTES;
  // An operation's name has a message of its own.
  if (key === 'operation' && typeof value === 'string') return undefined;
  if (Object.hasOwn(properties, key)) return valueProblem(value, properties[key]!, key);
  // VS Code and other extensions add fields of their own, so only a slip is refused.
  const nearest = Object.keys(properties).find((name) => distance(name.toLowerCase(), key.toLowerCase()) <= 1);
  return nearest && `the field "${key}", which may be a slip for "${nearest}"`;
}

/** Checks the form of a value from launch.json. Its operation, arguments and files are checked when it runs. */
export function checkConfiguration(value: unknown): LaunchConfiguration {
  const fields = Object(value) as Record<string, unknown>;
  for (const [key, item] of Object.entries(fields)) {
    const problem = item !== undefined && fieldProblem(key, item);
    if (problem) throw configurationError(fields.name, `has ${problem}`);
  }
  const [first, second] = ['operation', 'query', 'queryFile'].filter((key) => fields[key] !== undefined);
  if (second) throw configurationError(fields.name, `has both "${first}" and "${second}"; keep one`);
  if (!first && fields.task === undefined) {
    throw configurationError(fields.name, 'needs an "operation", a "query" or a "queryFile"');
  }
  return value as LaunchConfiguration;
}
