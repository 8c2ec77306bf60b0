import { FiresteelError } from '../errors';
import { MICROS_PER_SECOND, isValidDate, toMicros } from '../values/calendar';

export interface Parameter {
  readonly name: string;
  /** A noun phrase, fit for a prompt: `The response code to count`. */
  readonly description: string;
  /** A `switch` takes no value; a `count` is a whole number from 1. */
  readonly kind: 'code' | 'time' | 'count' | 'switch';
  /** An option is written `--name`, anywhere, and may be left out. The others are required, in order. */
  readonly isOption?: boolean;
  /** The name of an earlier time that this one may not precede. */
  readonly notBefore?: string;
  /** The largest count allowed. */
  readonly most?: number;
}

/** Checked arguments by parameter name, as typed. A switch that is on holds the empty string. */
export type Arguments = Readonly<Record<string, string | undefined>>;

interface Signature {
  readonly name: string;
  readonly parameters: readonly Parameter[];
}

const LARGEST_INTEGER = 2 ** 31 - 1;
const ISO_TIME =
  /^(\d{4})-(\d\d)-(\d\d)(?:[T ]([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:\.(\d{1,6}))?)? ?(?:Z|([+-])([01]\d):?([0-5]\d)?)?)?$/i;

/** Unix seconds or an ISO date-time, which is in UTC unless it has an offset, as microseconds. */
export function parseTime(text: string): bigint | undefined {
  if (/^-?\d{1,12}$/.test(text)) return BigInt(text) * MICROS_PER_SECOND;
  const match = ISO_TIME.exec(text);
  if (!match) return undefined;
  const part = (at: number): number => Number(match[at] ?? 0);
  const [year, month, day] = [part(1), part(2), part(3)];
  if (!isValidDate(year, month, day)) return undefined;
  const offsetMinutes = (match[8] === '-' ? -1 : 1) * (part(9) * 60 + part(10));
  const micro = Number((match[7] ?? '').padEnd(6, '0'));
  return toMicros({ year, month, day, hour: part(4), minute: part(5) - offsetMinutes, second: part(6), micro });
}

/** What is wrong with `text` as this parameter's value, in a sentence. `earlier` holds the arguments before it. */
export function argumentProblem(parameter: Parameter, text: string, earlier: Arguments = {}): string | undefined {
  switch (parameter.kind) {
    case 'code':
      return /^\d{1,9}$/.test(text)
        ? undefined
        : `The response code must be a whole number, such as 200, not '${text}'.`;
    case 'count': {
      const most = parameter.most ?? LARGEST_INTEGER;
      if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= most) return undefined;
      return `--${parameter.name} must be a whole number from 1${parameter.most ? ` to ${most}` : ''}, not '${text}'.`;
    }
    case 'time': {
      const time = parseTime(text);
      if (time === undefined) {
        return `The time '${text}' is neither a number of Unix seconds, such as 807274014, nor an ISO date-time, such as 1995-08-01T10:46:54Z.`;
      }
      const start = parameter.notBefore && earlier[parameter.notBefore];
      const isReversed = start && time < (parseTime(start) ?? time);
      return isReversed ? `The time range is reversed: its start, ${start}, is after its end, ${text}.` : undefined;
    }
    case 'switch':
      return undefined;
  }
}

/** `<from>`, `[--stem]`, `[--top N]` */
export function parameterUsage({ name, kind, isOption }: Parameter): string {
  return isOption ? `[--${name}${kind === 'switch' ? '' : ' N'}]` : `<${name}>`;
}

/** Checks arguments as the shell takes them. */
export function parseArguments({ name, parameters }: Signature, args: readonly string[]): Arguments {
  const takes = `${name} takes ${parameters.map(parameterUsage).join(' ') || 'no arguments'}`;
  const required = parameters.filter(({ isOption }) => !isOption);
  const rest = args.flatMap((word) => /^(--[^=]+)=(.*)$/.exec(word)?.slice(1) ?? word);
  const values: Record<string, string> = {};
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    const parameter = word.startsWith('--')
      ? parameters.find((option) => option.isOption && `--${option.name}` === word)
      : required.shift();
    if (!parameter) throw new FiresteelError('usage', `Unexpected argument '${word}': ${takes}.`);
    const text = parameter.kind === 'switch' ? '' : parameter.isOption ? rest.shift() : word;
    if (text === undefined) throw new FiresteelError('usage', `${word} needs a number after it.`);
    const problem = argumentProblem(parameter, text.trim(), values);
    if (problem) throw new FiresteelError('usage', problem);
    values[parameter.name] = text.trim();
  }
  if (required[0]) throw new FiresteelError('usage', `The argument <${required[0].name}> is missing: ${takes}.`);
  return values;
}
