import type { ListColumn } from '../../columns/column';
import { elementCount } from '../../columns/nested';
import { tableOf } from '../../columns/table';
import { Groups } from '../../engines/stream/groups';
import { type ArrayType, field, STRING } from '../../schema/types';
import { showTable } from '../../write/show';
import { countField, type Ranking, rankingFold, rankingSql } from '../grouped';
import type { Analysis } from '../operation';
import type { Role } from '../role';
import { COUNTRY, HASHTAGS, LANG, TWEET_ANALYSIS } from './roles';

/** As in the lab's query, the rows with no value compete as NULL. */
function topFive(role: Role): Omit<Analysis, 'name' | 'title' | 'description'> {
  const ranking: Ranking = { keyName: role.name, countName: 'tweets_count', most: 5, withNull: true };
  return {
    ...TWEET_ANALYSIS,
    roles: [role],
    sql: ({ table, column }) => rankingSql(table, column(role), ranking),
    fold: (job) => rankingFold(job, job.column(role), ranking),
    report: (result) => showTable(result),
    chart: () => ({ kind: 'bars', x: role.name, y: ['tweets_count'] }),
  };
}

export const topCountry: Analysis = {
  ...topFive(COUNTRY),
  name: 'top-country',
  title: 'Top Countries',
  description: 'Finds the five countries with the most tweets.',
};

export const topLang: Analysis = {
  ...topFive(LANG),
  name: 'top-lang',
  title: 'Top Languages',
  description: 'Finds the five languages with the most tweets.',
};

const TOP_HASHTAGS = 10;

export const topHashtags: Analysis = {
  ...TWEET_ANALYSIS,
  name: 'top-hashtags',
  title: 'Top Hashtags',
  description: 'Finds the ten most used hashtags.',
  roles: [HASHTAGS],
  sql: ({ table, column }) => `SELECT hashtag, count(*) AS tweets_count
FROM (SELECT explode(${column(HASHTAGS).sql}) AS hashtag FROM ${table})
GROUP BY hashtag
ORDER BY tweets_count DESC, hashtag
LIMIT ${TOP_HASHTAGS}`,
  fold({ column, cutAt }) {
    const groups = new Groups(STRING);
    const hashtag = field('hashtag', STRING, (column(HASHTAGS).type as ArrayType).containsNull);
    return {
      add({ columns }) {
        const tags = columns[0] as ListColumn;
        groups.add(tags.elements, elementCount(tags));
      },
      result: () =>
        tableOf(
          [hashtag, countField('tweets_count')],
          groups.largest(cutAt(TOP_HASHTAGS), { withNull: true }).map((id) => [groups.key(id), groups.count(id)]),
        ),
    };
  },
  report: (result) => showTable(result),
  chart: () => ({ kind: 'bars', x: 'hashtag', y: ['tweets_count'] }),
};
