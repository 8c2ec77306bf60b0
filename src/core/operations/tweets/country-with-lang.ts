import { tableOf } from '../../columns/table';
import type { Fold } from '../../engines/stream/fold';
import { Groups } from '../../engines/stream/groups';
import { Tally } from '../../engines/stream/tally';
import { schemaTree } from '../../schema/tree';
import { arrayOf, DOUBLE, field, INTEGER, STRING, structOf } from '../../schema/types';
import { compareValues } from '../../values/order';
import { showTable } from '../../write/show';
import { aliased, resultField } from '../binding';
import { countField } from '../grouped';
import type { Analysis, Job } from '../operation';
import { lines } from '../report';
import { COUNTRY, LANG, TWEET_ANALYSIS } from './roles';

const TOP = 5;

/** An element of what `getTopLangs` gives. */
const LANG_COUNT = structOf([field('_1', STRING), field('_2', INTEGER, false)]);

function fold({ column, cutAt }: Job): Fold {
  const countries = new Groups(column(COUNTRY).type);
  const langs = new Groups(STRING);
  /** By country, then by language. */
  const counts: number[][] = [];

  function topLangs(country: number): [string, number][] {
    const tally = new Tally<string>();
    counts[country]?.forEach((count, lang) => tally.add(langs.key(lang) as string, count));
    return tally.largest(cutAt(TOP));
  }

  return {
    add({ rowCount, columns }) {
      const countryIds = countries.add(columns[0]!, rowCount);
      langs.add(columns[1]!, rowCount).forEach((lang, row) => {
        if (lang === langs.nullId) return;
        const ofCountry = (counts[countryIds[row]!] ??= []);
        ofCountry[lang] = (ofCountry[lang] ?? 0) + 1;
      });
    },
    result() {
      const rows = countries.largest(cutAt(TOP), { withNull: true }).flatMap((id) => {
        const total = countries.count(id);
        return topLangs(id).map(([lang, count]) => [countries.key(id), total, lang, count / Number(total)] as const);
      });
      rows.sort((a, b) => compareValues([b[1], b[3], a[0], a[2]], [a[1], a[3], b[0], b[2]]));
      const country = resultField('country', column(COUNTRY));
      return tableOf([country, countField('tweets_count'), field('lang', STRING), field('lang_percent', DOUBLE)], rows);
    },
  };
}

export const topCountryWithLang: Analysis = {
  ...TWEET_ANALYSIS,
  name: 'top-country-with-lang',
  title: 'Top Countries with Languages',
  description: 'Finds the top five languages in each of the top five countries.',
  roles: [COUNTRY, LANG],
  sql: ({ table, column }) => `WITH top_countries AS (
  SELECT ${aliased(column(COUNTRY).sql, 'country')}, count(*) AS tweets_count,
    getTopLangs(collect_list(${column(LANG).sql})) AS top_langs
  FROM ${table}
  GROUP BY ${column(COUNTRY).sql}
  ORDER BY tweets_count DESC, country
  LIMIT ${TOP}
), exploded AS (
  SELECT country, tweets_count, explode(top_langs) AS top_langs
  FROM top_countries
)
SELECT country, tweets_count, top_langs._1 AS lang, top_langs._2 / tweets_count AS lang_percent
FROM exploded
ORDER BY tweets_count DESC, lang_percent DESC, country, lang`,
  fold,
  report(result) {
    const kept = result.schema.slice(0, 2);
    const steps = [
      [...kept, field('top_langs', arrayOf(LANG_COUNT))],
      [...kept, field('top_langs', LANG_COUNT)],
      result.schema,
    ];
    const trees = steps.map((schema, at) => lines(`Schema after step B.3.${at + 1}:`, schemaTree(schema)));
    return trees.join('\n') + showTable(result, { rows: TOP * TOP });
  },
  chart: () => ({ kind: 'grouped-bars', x: 'country', y: ['lang_percent'], series: 'lang' }),
};
