import { FiresteelError } from '../errors';
import { encodingName } from './bytes/encoding';
import { INPUT_FORMATS, type ReadOptions } from './dataset';

type Rule = readonly [isValid: (value: unknown) => boolean, expected: string];

const text = (pattern: RegExp, expected: string): Rule => [
  (it) => typeof it === 'string' && pattern.test(it),
  expected,
];
const oneOf = (...values: readonly unknown[]): Rule => [
  (it) => values.includes(it),
  values.map((it) => JSON.stringify(it)).join(' or '),
];
const CHARACTER = text(/^[!-~]?$/, 'one ASCII character, or empty');

/** Options also come from launch.json and from SQL, where nothing has checked them. */
const RULES: Record<keyof ReadOptions, Rule> = {
  inputFormat: oneOf(...INPUT_FORMATS),
  delimiter: text(/^[^\r\n]{1,8}$/, 'one to eight characters, and no line break'),
  header: oneOf(true, false),
  encoding: text(/./, 'the name of an encoding'),
  quote: CHARACTER,
  escape: CHARACTER,
  comment: text(/^[^\r\n]{0,8}$/, 'up to eight characters'),
  skipLines: [(it) => Number.isSafeInteger(it) && (it as number) >= 0, 'a whole number from 0'],
  trim: oneOf(true, false),
  nullValue: text(/^[^\r\n]*$/, 'a text'),
  decimalMark: oneOf('.', ','),
  dateOrder: oneOf('dmy', 'mdy'),
  inferSchema: oneOf(true, false),
};

/** The options that are set, with the encoding under its standard name. */
export function checkedOptions(given: ReadOptions): ReadOptions {
  const entries = Object.entries(given).filter(([, value]) => value !== undefined);
  for (const [name, value] of entries) {
    if (!Object.hasOwn(RULES, name)) {
      throw new FiresteelError('usage', `'${name}' is not a read option; they are ${Object.keys(RULES).join(', ')}.`);
    }
    const [isValid, expected] = RULES[name as keyof ReadOptions];
    if (!isValid(value)) throw new FiresteelError('usage', `The read option '${name}' must be ${expected}.`);
  }
  const options: ReadOptions = Object.fromEntries(entries);
  if (options.quote && options.delimiter?.includes(options.quote)) {
    throw new FiresteelError('usage', 'The delimiter must differ from the quote.');
  }
  return options.encoding ? { ...options, encoding: encodingName(options.encoding) } : options;
}
