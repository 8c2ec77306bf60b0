// Each spelling is rewritten as ISO text and cast. Spark's own date patterns may throw where they do not match.
import type { DateOrder } from '../../../core/read/cells/times';
import { quoteText, sqlName } from '../../../core/schema/type-names';
import type { DataType } from '../../../core/schema/types';

const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const SHORT_MONTHS = MONTHS.map((name) => name.slice(0, 3));

// These patterns hold in Java and in JavaScript.
const YEAR = String.raw`(?<year>[1-9]\d{3})`;
const MONTH = String.raw`(?<month>\d\d?)`;
const DAY = String.raw`(?<day>\d\d?)`;
const NAME = `(?<month>${[...MONTHS, ...SHORT_MONTHS].join('|')})`;
const WEEKDAY = '(?:(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun),? )?';
const SECONDS = String.raw`:\d\d(?:\.\d{1,9})?`;
const CLOCK = String.raw`(?<clock>\d\d?:\d\d(?:${SECONDS})?)(?: ?(?<zone>Z|UTC|GMT|[-+]\d\d(?::?\d\d)?))?`;
const HALF_DAY_CLOCK = String.raw`(?<clock>(?<hour>0?[1-9]|1[0-2]):\d\d(?:${SECONDS})?) ?(?<half>[AP])M`;

function spellings(hasClock: boolean, order: DateOrder | undefined): string[] {
  const [first, second] = order === 'dmy' ? [DAY, MONTH] : [MONTH, DAY];
  const dates = [
    String.raw`${YEAR}(?<mark>[-/])${MONTH}\k<mark>${DAY}`,
    ...(order ? [String.raw`${first}(?<mark>[-/.])${second}\k<mark>${YEAR}`] : []),
    `${WEEKDAY}${DAY}[-/ ]${NAME}[-/ ]${YEAR}`,
    `${WEEKDAY}${NAME} ${DAY},? ${YEAR}`,
  ];
  if (!hasClock) return dates;
  const timed = dates.flatMap((date) => [CLOCK, HALF_DAY_CLOCK].map((clock) => `${date}(?:[T:]|,? )${clock}`));
  return [...dates, ...timed, `${WEEKDAY}${NAME} {1,2}${DAY} ${CLOCK} ${YEAR}`];
}

function valueOf(text: string, spelling: string, type: DataType): string {
  const pattern = quoteText(`(?i)^${spelling}\\z`);
  const has = (group: string): boolean => spelling.includes(`(?<${group}>`);
  const groups = [...spelling.matchAll(/\(\?<(\w+)>/g)].map(([, name]) => name);
  const part = (template: string): string =>
    `regexp_replace(${text}, ${pattern}, '${template.replace(/<(\w+)>/g, (_, name: string) => `$${groups.indexOf(name) + 1}`)}')`;
  const rest = `-<day>${has('clock') ? ' <clock>' : ''}${has('zone') ? '<zone>' : ''}`;
  const month = `find_in_set(lower(left(${part('<month>')}, 3)), '${SHORT_MONTHS.join().toLowerCase()}')`;
  const iso = spelling.includes(NAME)
    ? `concat(${part('<year>-')}, ${month}, ${part(rest)})`
    : part(`<year>-<month>${rest}`);
  const shift = has('half')
    ? ` + make_dt_interval(0, if(upper(${part('<half>')}) = 'P', 12, 0) - if(${part('<hour>')} = '12', 12, 0))`
    : '';
  return `WHEN ${text} RLIKE ${pattern} THEN try_cast(${iso} AS ${sqlName(type)})${shift}`;
}

/** SQL for a date or a timestamp in those spellings that occur among `cells`, and null for any other text. */
export function timeValue(
  text: string,
  type: DataType,
  order: DateOrder | undefined,
  cells: readonly string[],
): string {
  const occurring = spellings(type.kind === 'timestamp', order).filter((spelling) => {
    const pattern = new RegExp(`^ *${spelling} *$`, 'i');
    return cells.some((cell) => pattern.test(cell));
  });
  if (occurring.length === 0) return `CAST(NULL AS ${sqlName(type)})`;
  return `CASE ${occurring.map((spelling) => valueOf(text, spelling, type)).join(' ')} END`;
}
