// Spark has no reader for access logs.
import { quoteText, sqlName } from '../../../core/schema/type-names';
import type { Schema } from '../../../core/schema/types';
import { allOf, type Grammar } from './grammar';

const TIME = String.raw`\d\d/(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)/(?:19[7-9]\d|2\d{3}):[0-2]\d:[0-5]\d:[0-5]\d [+-]\d{4}`;
const QUOTED = String.raw`"([^"\\]*)"`;

/** The Common and the Combined format, with nothing escaped. More fields may follow the Combined one's. */
const ENTRY = [
  String.raw`^([^\s#\[,]+) - ([^\s\[,]+) \[(${TIME})\] `,
  String.raw`"([A-Z]+) ([^\s"\\]+)(?: HTTP/[\d.]+)?" ([1-9]\d\d) (-|\d{1,18})`,
  String.raw`(?: ${QUOTED} ${QUOTED}(?: .*)?)?$`,
].join('');

const GROUPS = ['host', 'logname', 'time', 'method', 'url', 'response', 'bytes', 'referer', 'useragent'];

export function logGrammar(schema: Schema): Grammar {
  const cell = (name: string): string => `get(cells, ${GROUPS.indexOf(name)})`;
  const text = (name: string): string => `nullif(nullif(${cell(name)}, '-'), '')`;
  const number = (name: string, value: string): [string, string] => {
    const type = schema.find((column) => column.name === name)!.type;
    return [name, `try_cast(${value} AS ${sqlName(type)})`];
  };
  const numbers = [
    number('time', `unix_seconds(try_to_timestamp(${cell('time')}, 'dd/MMM/yyyy:HH:mm:ss Z'))`),
    number('response', cell('response')),
    number('bytes', `if(${cell('bytes')} = '-', '0', ${cell('bytes')})`),
  ];
  // One match gives all nine fields, parted by what no line holds.
  const parted = GROUPS.map((_, at) => `$${at + 1}`).join('\n');
  return {
    cells: `split(regexp_replace(line, ${quoteText(ENTRY)}, '${parted}'), '\n', -1)`,
    isPlain: allOf([
      `size(cells) = ${GROUPS.length}`,
      `NOT startswith(${cell('url')}, 'HTTP')`,
      ...numbers.map(([, value]) => `${value} IS NOT NULL`),
    ]),
    values: new Map([
      ...['host', 'logname', 'method'].map((name) => [name, cell(name)] as const),
      ...['url', 'referer', 'useragent'].map((name) => [name, text(name)] as const),
      ...numbers,
    ]),
  };
}
