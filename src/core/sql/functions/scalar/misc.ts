import { queryError } from '../../../errors';
import { arrayOf, BOOLEAN, field, INTEGER, STRING, structOf, VOID } from '../../../schema/types';
import { compareValues } from '../../../values/order';
import type { Row, Value } from '../../../values/value';
import { eagerCall, lazyCall } from '../../expressions/build';
import { coerceTo, requireType } from '../../types/coerce';
import type { ScalarFunction } from '../definition';
import { type Bind, declarer, strict, textLiteral } from './declare';
import { extractField } from './operators/access';
import { not } from './operators/logic';

const fn = declarer('misc');
const lab = declarer('lab');

function raised(message: Value): Error {
  return queryError('USER_RAISED_EXCEPTION', (message as string | null) ?? 'The query raised an error.');
}

const assertTrue: Bind = ({ name }, condition, message = textLiteral(`'${condition.text}' is not true!`)) => {
  const args = [requireType(condition, BOOLEAN, name), coerceTo(message, STRING, name)];
  return lazyCall({ name, args, type: VOID, nullable: true }, ([holds, text]) => (frame) => {
    if (holds!(frame) !== true) throw raised(text!(frame));
    return null;
  });
};

const raiseError: Bind = ({ name }, message) => {
  const spec = {
    name,
    args: [coerceTo(message, STRING, name)],
    type: VOID,
    text: `${name}(USER_RAISED_EXCEPTION, map(errorMessage, ${message.text}))`,
    nullable: true,
  };
  return eagerCall(spec, ([text]) => {
    throw raised(text!);
  });
};

const hashtagTexts: Bind = (site, hashtags) => {
  const call = strict([arrayOf(STRING)], arrayOf(STRING), (texts: Row) => texts, {
    shownAs: 'getHashtagTexts',
    nullable: true,
  })(site, extractField(hashtags, 'text'));
  return { ...call, text: `getHashtagTexts(${hashtags.text})` };
};

const TOP_LANGS = arrayOf(structOf([field('_1', STRING), field('_2', INTEGER, false)]));

function topFive(values: Row): Row {
  const counts = new Map<Value, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || compareValues(a[0], b[0])).slice(0, 5);
}

export const MISC_FUNCTIONS: readonly ScalarFunction[] = [
  fn('not(condition)', 'The opposite of a condition.', ['not(true)', 'false'], (_, condition) => not(condition)),
  fn(
    'assert_true(condition[, message])',
    'Null if the condition holds; else it fails the query.',
    ['assert_true(1 < 2)', 'NULL'],
    assertTrue,
  ),
  fn(
    'raise_error(message)',
    'Fails the query with a message.',
    ["if(1 < 2, 'fine', raise_error('broken'))", 'fine'],
    raiseError,
  ),
  fn(
    'current_catalog()',
    'The name of the catalog.',
    ['current_catalog()', 'spark_catalog'],
    strict([], STRING, () => 'spark_catalog'),
  ),
  fn(
    'current_schema|current_database()',
    'The name of the schema.',
    ['current_schema()', 'default'],
    strict([], STRING, () => 'default', { shownAs: 'current_schema' }),
  ),
  lab(
    'getHashtagTexts(hashtags)',
    'The `text` of each struct in an array.',
    ["getHashtagTexts(array(named_struct('text', 'spark')))", '[spark]'],
    hashtagTexts,
  ),
  lab(
    'getTopLangs(langs)',
    'The five most frequent texts of an array, each with its count; ties go by name.',
    ["getTopLangs(array('ja', 'en', 'en'))", '[{en, 2}, {ja, 1}]'],
    strict([arrayOf(STRING)], TOP_LANGS, topFive, { shownAs: 'getTopLangs', nullable: true }),
  ),
];
