import { OPERATIONS } from '../../operations/catalog';
import { ALL_ENGINES } from '../../operations/operation';
import { INPUT_FORMATS, type ReadOptions } from '../../read/dataset';
import { OUTPUT_FORMATS } from '../../session/api';
import type { JsonSchema } from './json-schema';

export const TASKS = ['run-all', 'compare-formats', 'compare-output', 'convert'] as const;

const text = (description: string): JsonSchema => ({ type: 'string', description });
const filled = (description: string): JsonSchema => ({ ...text(description), minLength: 1 });

const READ_OPTIONS: Record<keyof ReadOptions, JsonSchema> = {
  inputFormat: { ...text('How to read the input.'), enum: INPUT_FORMATS },
  delimiter: filled('What separates fields, such as ";" or "\\t".'),
  header: { type: 'boolean', description: 'Whether the first row names the columns.' },
  encoding: filled('Such as utf-8, utf-16le or windows-1252.'),
  quote: text('What quotes a field; "" turns quoting off.'),
  escape: text('What precedes a quote inside quotes.'),
  comment: text('What starts a line to skip.'),
  skipLines: { type: 'integer', minimum: 0, description: 'Lines above the header or the first row.' },
  trim: { type: 'boolean', description: 'Whether spaces around a field are padding.' },
  nullValue: text('What a cell holds where it has no value, such as NA.'),
  decimalMark: { ...text('The mark in 1.5 or 1,5.'), enum: ['.', ','] },
  dateOrder: { ...text('How to read 01/02/2024.'), enum: ['dmy', 'mdy'] },
  inferSchema: { type: 'boolean', description: 'With false, every field is read as text.' },
};

const OPTIONS: JsonSchema = {
  type: 'object',
  description: 'Read options. Each that is left out is detected.',
  properties: READ_OPTIONS,
  additionalProperties: false,
};

const PATH = filled('A file, a folder of part files or a glob.');
const ROLES = OPERATIONS.flatMap(({ roles }) => roles);

const PROPERTIES: Readonly<Record<string, JsonSchema>> = {
  operation: {
    ...text('The lab operation to run.'),
    enum: OPERATIONS.map(({ name }) => name),
    enumDescriptions: OPERATIONS.map(({ description }) => description),
  },
  query: filled('Spark SQL to run in place of an operation. The first file is the table t.'),
  queryFile: filled('A file of Spark SQL to run in place of an operation.'),
  task: {
    ...text('Something other than one operation or query.'),
    enum: TASKS,
    enumDescriptions: [
      'Runs every operation that fits the file, on both local engines.',
      'Times the tweet analyses, or the query, on each format.',
      'Checks "outputFile" against the right results.',
      'Writes the file to "out" in another format.',
    ],
  },
  file: {
    ...PATH,
    type: ['string', 'array'],
    description:
      'A file, a folder of part files or a glob. A list is one table, but for a query each entry is a table.',
    default: '${file}',
    items: {
      ...PATH,
      type: ['string', 'object'],
      properties: { file: { ...PATH, type: ['string', 'array'], items: PATH }, options: OPTIONS },
      additionalProperties: false,
      required: ['file'],
    },
  },
  args: {
    type: 'array',
    description: 'The operation\'s arguments, as the shell takes them: ["200"], ["--top", "10"].',
    items: { type: ['string', 'integer'] },
  },
  engine: {
    ...text('What computes the answer.'),
    enum: ALL_ENGINES,
    enumDescriptions: ['Spark SQL, on SQLite.', 'One pass over the file; for operations only.', 'A Spark cluster.'],
    default: 'sql',
  },
  options: OPTIONS,
  columns: {
    type: 'object',
    description: 'The column that fills a role, where its name does not tell: { "response": "result" }.',
    properties: Object.fromEntries(ROLES.map(({ name, description }) => [name, filled(`Holds ${description}.`)])),
    additionalProperties: filled('The name of a column.'),
  },
  cwd: filled('What relative paths start from; the workspace folder by default.'),
  out: filled('The folder that preprocess writes into, or the file that convert writes.'),
  format: { ...text('What convert writes; by default, what the extension of "out" stands for.'), enum: OUTPUT_FORMATS },
  repeats: { type: 'integer', minimum: 1, description: 'For compare-formats: how many runs each median is of.' },
  outputFile: filled('For compare-output: a file with what your program printed.'),
  output: text('For compare-output: what your program printed.'),
};

/** Our fields of a launch configuration, for the JSON editor and for the check before a run. */
export const LAUNCH_ATTRIBUTES = { properties: PROPERTIES };
