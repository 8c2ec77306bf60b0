// Read options in words, for the sidebar, the panel and the prompts.
import { INPUT_FORMATS, type InputFormat, type ReadOptions } from '../read/dataset';

export type OptionName = keyof ReadOptions;
type OptionValue = ReadOptions[OptionName];

interface OptionChoices {
  readonly title: string;
  /** Where it applies; everywhere by default. */
  readonly formats?: readonly InputFormat[];
  readonly values: readonly NonNullable<OptionValue>[];
  /** Words for the values that need them. */
  readonly words?: Readonly<Record<string, string>>;
  /** What else may be typed. */
  readonly other?: { readonly prompt: string; readonly pattern: RegExp };
}

const DELIMITED: readonly InputFormat[] = ['csv', 'tsv'];
const YES_OR_NO = { formats: DELIMITED, values: [true, false], words: { true: 'yes', false: 'no' } };
const ONE_CHARACTER = { prompt: 'Type one character.', pattern: /^.$/ };

export const OPTION_CHOICES: Readonly<Record<OptionName, OptionChoices>> = {
  inputFormat: {
    title: 'Format',
    values: INPUT_FORMATS,
    words: { csv: 'CSV', tsv: 'TSV', json: 'JSON', parquet: 'Parquet', log: 'access log', text: 'plain text' },
  },
  delimiter: {
    title: 'Separator',
    formats: DELIMITED,
    values: [',', '\t', ';', '|', ' '],
    words: { ',': 'comma', '\t': 'tab', ';': 'semicolon', '|': 'pipe', ' ': 'space' },
    other: { prompt: 'Type what separates the fields.', pattern: /./ },
  },
  header: { title: 'Header', ...YES_OR_NO },
  encoding: {
    title: 'Encoding',
    formats: INPUT_FORMATS.filter((format) => format !== 'parquet'),
    values: ['utf-8', 'utf-16le', 'utf-16be', 'windows-1252', 'windows-1250', 'windows-1251', 'shift_jis', 'gb18030'],
    other: { prompt: 'Type the name of an encoding, such as iso-8859-2.', pattern: /^[\w-]+$/ },
  },
  quote: {
    title: 'Quote',
    formats: DELIMITED,
    values: ['"', "'", ''],
    words: { '"': 'double quote', "'": 'single quote', '': 'none' },
    other: ONE_CHARACTER,
  },
  escape: {
    title: 'Quote in quotes',
    formats: DELIMITED,
    values: ['"', '\\'],
    words: { '"': 'doubled', '\\': 'after a backslash' },
  },
  comment: {
    title: 'Comment mark',
    formats: DELIMITED,
    values: ['', '#'],
    words: { '': 'none' },
    other: ONE_CHARACTER,
  },
  skipLines: {
    title: 'Lines skipped',
    formats: DELIMITED,
    values: [0, 1, 2, 3],
    other: { prompt: 'Type the number of lines above the header or the first row.', pattern: /^\d{1,6}$/ },
  },
  trim: { title: 'Trim spaces', ...YES_OR_NO },
  nullValue: {
    title: 'Null value',
    formats: DELIMITED,
    values: ['', 'NA', 'N/A', 'NULL', 'null', '\\N', '-'],
    words: { '': 'empty cells only' },
    other: { prompt: 'Type what a cell holds where it has no value.', pattern: /./ },
  },
  decimalMark: { title: 'Decimal mark', formats: DELIMITED, values: ['.', ','], words: { '.': 'point', ',': 'comma' } },
  dateOrder: {
    title: 'Date order',
    formats: DELIMITED,
    values: ['dmy', 'mdy'],
    words: { dmy: 'day first', mdy: 'month first' },
  },
  inferSchema: { title: 'Infer types', ...YES_OR_NO },
};

export function optionText(name: OptionName, value: OptionValue): string {
  if (value === undefined) return 'none found';
  return OPTION_CHOICES[name].words?.[String(value)] ?? String(value);
}

/** The options that apply to a format. */
export function optionsOfFormat(format: InputFormat): OptionName[] {
  const names = Object.keys(OPTION_CHOICES) as OptionName[];
  return names.filter((name) => OPTION_CHOICES[name].formats?.includes(format) ?? true);
}
