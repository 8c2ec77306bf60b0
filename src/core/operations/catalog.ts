import { FiresteelError } from '../errors';
import { nearestNames } from '../nearest';
import { AGE, AMOUNT, CUSTOMER, FRIENDS, KIND, RATING, STATION, TEMPERATURE, TEXT } from './course/roles';
import { BYTES, HOST, RESPONSE, TIME } from './logs/roles';
import { ALL_ENGINES, type Operation } from './operation';
import { COUNTRY, FOLLOWERS, HASHTAGS, LANG, STATUSES } from './tweets/roles';

const log = { group: 'Logs', engines: ALL_ENGINES, parameters: [] } as const;
const tweet = { group: 'Tweets', engines: ALL_ENGINES, parameters: [] } as const;
const course = { group: 'Course', engines: ALL_ENGINES, parameters: [] } as const;

/** Every operation, in the labs' order. */
export const OPERATIONS: readonly Operation[] = [
  { ...log, name: 'count-all', title: 'Count All', description: 'Counts the rows.', roles: [] },
  {
    ...log,
    name: 'code-filter',
    title: 'Code Filter',
    description: 'Counts the rows with one response code.',
    roles: [RESPONSE],
    parameters: [{ name: 'code', kind: 'code', description: 'The response code to count' }],
  },
  {
    ...log,
    name: 'time-filter',
    title: 'Time Filter',
    description: 'Counts the rows in a time range, both ends included.',
    roles: [TIME],
    parameters: [
      { name: 'from', kind: 'time', description: 'The start of the range' },
      { name: 'to', kind: 'time', description: 'The end of the range', notBefore: 'from' },
    ],
  },
  {
    ...log,
    name: 'count-by-code',
    title: 'Count by Code',
    description: 'Counts the rows of each response code.',
    roles: [RESPONSE],
  },
  {
    ...log,
    name: 'sum-bytes-by-code',
    title: 'Sum Bytes by Code',
    description: 'Adds up the bytes of each response code.',
    roles: [RESPONSE, BYTES],
  },
  {
    ...log,
    name: 'avg-bytes-by-code',
    title: 'Average Bytes by Code',
    description: 'Averages the bytes of each response code.',
    roles: [RESPONSE, BYTES],
  },
  { ...log, name: 'top-host', title: 'Top Host', description: 'Finds the host with the most rows.', roles: [HOST] },
  {
    ...log,
    name: 'comparison',
    title: 'Comparison',
    description: 'Counts the rows of each response code before a time, and from it on.',
    roles: [RESPONSE, TIME],
    parameters: [{ name: 'time', kind: 'time', description: 'The time that splits before from after' }],
  },
  {
    ...tweet,
    name: 'preprocess',
    title: 'Preprocess',
    description: 'Cleans raw tweets and writes them as JSON and as Parquet.',
    roles: [],
    engines: ['sql', 'spark'],
  },
  {
    ...tweet,
    name: 'top-country',
    title: 'Top Countries',
    description: 'Finds the five countries with the most tweets.',
    roles: [COUNTRY],
  },
  {
    ...tweet,
    name: 'top-lang',
    title: 'Top Languages',
    description: 'Finds the five languages with the most tweets.',
    roles: [LANG],
  },
  {
    ...tweet,
    name: 'top-country-with-lang',
    title: 'Top Countries with Languages',
    description: 'Finds the top five languages in each of the top five countries.',
    roles: [COUNTRY, LANG],
  },
  {
    ...tweet,
    name: 'corr',
    title: 'Correlation',
    description: "Gives Pearson's r of users' numbers of tweets and of followers.",
    roles: [STATUSES, FOLLOWERS],
  },
  {
    ...tweet,
    name: 'top-hashtags',
    title: 'Top Hashtags',
    description: 'Finds the ten most used hashtags.',
    roles: [HASHTAGS],
  },
  {
    ...course,
    name: 'rating-histogram',
    title: 'Rating Histogram',
    description: 'Counts the rows of each rating.',
    roles: [RATING],
  },
  {
    ...course,
    name: 'friends-by-age',
    title: 'Friends by Age',
    description: 'Averages the number of friends at each age, rounded down.',
    roles: [AGE, FRIENDS],
  },
  {
    ...course,
    name: 'min-temperature',
    title: 'Minimum Temperature',
    description: "Finds each station's lowest TMIN, in °F.",
    roles: [STATION, KIND, TEMPERATURE],
  },
  {
    ...course,
    name: 'total-spent',
    title: 'Total Spent',
    description: 'Adds up what each customer spent.',
    roles: [CUSTOMER, AMOUNT],
  },
  {
    ...course,
    name: 'word-count',
    title: 'Word Count',
    description: 'Counts each word, the most frequent first.',
    roles: [TEXT],
    parameters: [
      { name: 'stop-words', kind: 'switch', isOption: true, description: 'Leave out common English words' },
      { name: 'stem', kind: 'switch', isOption: true, description: 'Count English words by their stems' },
      { name: 'ngram', kind: 'count', isOption: true, most: 10, description: 'Count runs of N words in a line' },
      { name: 'top', kind: 'count', isOption: true, description: 'Keep only the N most frequent' },
    ],
  },
];

export function findOperation(name: string): Operation {
  const operation = OPERATIONS.find((candidate) => candidate.name === name);
  if (operation) return operation;
  const names = OPERATIONS.map((candidate) => candidate.name);
  const suggestions = nearestNames(name, names);
  const advice =
    suggestions.length > 0 ? `Did you mean ${suggestions.join(' or ')}?` : `The operations are ${names.join(', ')}.`;
  throw new FiresteelError('usage', `Invalid command '${name}'\n${advice}`, { subject: name, suggestions });
}
