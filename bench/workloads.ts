// What is asked of every contestant. The peers get plain SQL that gives the same rows as our operation.
import { FIRST_SECOND } from './data/log';

export interface Workload {
  readonly name: string;
  /** Absent for a free query, which Firesteel runs as `sql`. */
  readonly operation?: { readonly name: string; readonly args: readonly string[] };
  /** Over the table `t`. */
  readonly sql: string;
}

function operation(name: string, sql: string, ...args: number[]): Workload {
  return { name, operation: { name, args: args.map(String) }, sql };
}

const [FROM, MIDDLE, TO] = [384_472, 812_671, 1_018_958].map((second) => FIRST_SECOND + second) as [
  number,
  number,
  number,
];
const byCode = (values: string): string => `SELECT response, ${values} FROM t GROUP BY response ORDER BY response`;

export const LOG_OPERATIONS: readonly Workload[] = [
  operation('count-all', 'SELECT count(*) FROM t'),
  operation('code-filter', 'SELECT count(*) FROM t WHERE response = 302', 302),
  operation('time-filter', `SELECT count(*) FROM t WHERE time BETWEEN ${FROM} AND ${TO}`, FROM, TO),
  operation('count-by-code', byCode('count(*)')),
  operation('sum-bytes-by-code', byCode('sum(bytes)')),
  operation('avg-bytes-by-code', byCode('avg(bytes)')),
  operation('top-host', 'SELECT host, count(*) AS n FROM t GROUP BY host ORDER BY n DESC, host LIMIT 1'),
  operation('comparison', byCode(`count_if(time < ${MIDDLE}), count_if(time >= ${MIDDLE})`), MIDDLE),
];

export const FREE_QUERIES: readonly Workload[] = Object.entries({
  'filter on numbers': 'SELECT count(*), sum(bytes) FROM t WHERE bytes > 50000 AND response = 200',
  'filter with LIKE': "SELECT count(*) FROM t WHERE url LIKE '%.html' AND method = 'GET'",
  'filter to rows': 'SELECT time, host, url FROM t WHERE response IN (500, 501) ORDER BY time, host, url',
  'group by a small key': 'SELECT method, count(*), avg(bytes), max(bytes) FROM t GROUP BY method ORDER BY method',
  'group by a large key': 'SELECT url, sum(bytes) AS total FROM t GROUP BY url ORDER BY total DESC, url LIMIT 10',
  'group by two keys':
    'SELECT host, response, count(*) AS n FROM t GROUP BY host, response ORDER BY n DESC, host, response LIMIT 10',
  'count distinct': 'SELECT count(DISTINCT host) FROM t',
  'count distinct by group': byCode('count(DISTINCT url)'),
  'top 10 rows': 'SELECT time, host, url, bytes FROM t ORDER BY bytes DESC, time, host, url LIMIT 10',
  'an expression as key': 'SELECT floor(time / 3600) % 24 AS hour_of_day, count(*) FROM t GROUP BY 1 ORDER BY 1',
}).map(([name, sql]) => ({ name, sql }));

/** How each form of the tweets spells the columns that the analyses read. */
const CLEANED = {
  country: 'place.country_code',
  statuses: '"user".statuses_count',
  followers: '"user".followers_count',
  hashtag: 'unnest(hashtags)',
};
export const TWEET_FORMS = {
  cleaned: CLEANED,
  raw: { ...CLEANED, hashtag: "unnest(entities.hashtags)['text']" },
  flat: { ...CLEANED, country: 'country', statuses: 'statuses', followers: 'followers' },
};

/** In DuckDB's dialect. Each reads the file once. */
export function tweetAnalyses({ country, statuses, followers, hashtag }: typeof CLEANED): Workload[] {
  const top = (key: string, count: number): string =>
    `SELECT key, count(*) AS n FROM (SELECT ${key} AS key FROM t) GROUP BY key ORDER BY n DESC, key NULLS FIRST LIMIT ${count}`;
  const languages = `
    WITH pairs AS MATERIALIZED (SELECT ${country} AS country, lang, count(*) AS n FROM t GROUP BY ALL),
      top AS (SELECT country, sum(n) AS total FROM pairs GROUP BY country ORDER BY total DESC, country NULLS FIRST LIMIT 5)
    SELECT top.country, total, lang, n / total AS share
    FROM top JOIN pairs ON top.country IS NOT DISTINCT FROM pairs.country
    WHERE lang IS NOT NULL
    QUALIFY row_number() OVER (PARTITION BY top.country ORDER BY n DESC, lang) <= 5
    ORDER BY total DESC, share DESC, top.country, lang`;
  return [
    operation('top-country', top(country, 5)),
    operation('top-lang', top('lang', 5)),
    operation('top-country-with-lang', languages),
    operation('corr', `SELECT corr(coalesce(${statuses}, 0), coalesce(${followers}, 0)) FROM t`),
    operation('top-hashtags', top(hashtag, 10)),
  ];
}
