import { type Command, InvalidArgumentError, Option } from 'commander';
import { INPUT_FORMATS, type ReadOptions, type Source } from '../core/read/dataset';
import { pathOf, type Shell } from './shell';

const CHARACTER_NAMES: Record<string, string> = {
  '\\t': '\t',
  tab: '\t',
  comma: ',',
  semicolon: ';',
  pipe: '|',
  space: ' ',
};

export function wholeNumber(least: number): (text: string) => number {
  return (text) => {
    if (/^\d{1,9}$/.test(text) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${least}.`);
  };
}

function readOptionList(): Option[] {
  return [
    new Option('--input-format <format>', 'how to read the input').choices(INPUT_FORMATS),
    new Option('--delimiter <text>', 'what separates fields, such as ";" or tab').argParser((text) =>
      Object.hasOwn(CHARACTER_NAMES, text) ? CHARACTER_NAMES[text] : text,
    ),
    new Option('--header', 'the first row names the columns'),
    new Option('--no-header', 'the first row is data'),
    new Option('--encoding <name>', 'such as utf-8, utf-16le or windows-1252'),
    new Option('--quote <character>', 'what quotes a field; "" turns quoting off'),
    new Option('--escape <character>', 'what precedes a quote inside quotes'),
    new Option('--comment <character>', 'what starts a line to skip'),
    new Option('--skip-lines <count>', 'lines above the header or the first row').argParser(wholeNumber(0)),
    new Option('--trim', 'spaces around a field are padding'),
    new Option('--no-trim', 'spaces around a field are part of it'),
    new Option('--null-value <text>', 'what a cell holds where it has no value, such as NA'),
    new Option('--decimal-mark <mark>', 'the mark in 1.5 or 1,5').choices(['.', ',']),
    new Option('--date-order <order>', 'how to read 01/02/2024').choices(['dmy', 'mdy']),
    new Option('--no-infer-schema', 'read every field as text').default(undefined),
  ];
}

export function withReadOptions(command: Command): Command {
  for (const option of readOptionList()) command.addOption(option.helpGroup('Read options (detected where left out):'));
  return command;
}

/** The read options that were typed. */
export function readOptionsOf(command: Command): ReadOptions {
  const typed = readOptionList()
    .map((option) => option.attributeName())
    .filter((name) => command.getOptionValueSource(name) === 'cli');
  return Object.fromEntries(typed.map((name) => [name, command.getOptionValue(name)]));
}

export function sourceOf(shell: Shell, path: string, command: Command): Source {
  if (path === '') command.error('the path is empty');
  return { paths: [pathOf(shell, path)], label: path, options: readOptionsOf(command) };
}

type Assignments = Readonly<Record<string, string>>;

/** Gathers an option that may be repeated, and whose values are written as `form` says. */
export function assignments(form: string): (text: string, earlier: Assignments | undefined) => Assignments {
  return (text, earlier) => {
    const [, name, value] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
    if (!name || !value) throw new InvalidArgumentError(`Write it as ${form}.`);
    return { ...earlier, [name]: value };
  };
}

export function columnOption(): Option {
  return new Option('--column <role=name>', 'the column that fills a role; may be repeated').argParser(
    assignments('role=name, such as response=status'),
  );
}

export function engineOption(engines: readonly string[]): Option {
  return new Option('--engine <engine>', 'what computes the answer').choices(engines).default(engines[0]);
}

export function configOption(): Option {
  return new Option('--config <path>', 'the launch file').default('.vscode/launch.json');
}
