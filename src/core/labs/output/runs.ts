// Finds the runs in what a student's program printed, in any edition of the labs.
import { OPERATIONS } from '../../operations/catalog';

export interface PrintedRun {
  readonly operation: string;
  /** As printed. */
  readonly file?: string;
  readonly args: readonly string[];
  /** Where the values are. A heading gives only what follows its last word. */
  readonly lines: readonly string[];
}

const LEVEL = '(?:TRACE|DEBUG|INFO|WARN|WARNING|ERROR|FATAL)';
const NOISE = new RegExp(
  [
    String.raw`^\[?\d{2,4}[/-]\d\d[/-]\d\d[ T]\d\d:\d\d:\d\d.{0,80}\b${LEVEL}\b`,
    String.raw`^(?:\d\d:\d\d:\d\d\S* |\d+ )?(?:\[[^\]]*\] +)?\[?${LEVEL}\b[\]:]? +\S+ +\S`,
    String.raw`^(?:\{"ts":|SLF4J|log4j:|Setting default log level|To adjust logging level|Process finished with)`,
    String.raw`^(?:Using Spark's default|at [\w$.]+\(.*\)$)`,
  ].join('|'),
);
const ENGINE_LINE = /^Using (?:Spark master|Firesteel engine)\b/i;
// eslint-disable-next-line no-control-regex -- a terminal's colours start with an escape
const TERMINAL_MARKS = /\x1b\[[\d;]*[A-Za-z]|\[Stage \d+:[^\]]*\]/g;
const LONGEST_LINE = 2000;

const FILE = String.raw`(?:the )?file:? (?<file>.+?)`;
const IS = String.raw` is\b:?(?<rest>(?! .* is\b).*)`;
const pattern = (source: string): RegExp => new RegExp(`^${source}$`, 'i');

/** The unnamed groups are the arguments. The first that matches counts. */
const HEADINGS = Object.entries({
  'code-filter': pattern(String.raw`Total count for ${FILE} with (?:response )?code:? '?(\S+?)'?${IS}`),
  'time-filter': pattern(
    String.raw`Total count for ${FILE} in (?:the )?time range \[?([^\s,]+) ?, ?([^\s\]]+)\]?${IS}`,
  ),
  'count-all': pattern(`Total count for ${FILE}${IS}`),
  'count-by-code': pattern(`Number of lines per code for ${FILE}:?`),
  'sum-bytes-by-code': pattern(`Total bytes per code for ${FILE}:?`),
  'avg-bytes-by-code': pattern(`Average bytes per code for ${FILE}:?`),
  'top-host': pattern(`Top host in ${FILE} by number of entries:?`),
  comparison: pattern(String.raw`Comparison of the number of lines per code before and after '?(\S+?)'? on ${FILE}:?`),
});
const LAST_LINE = pattern(String.raw`(?:Command|Operation) ['"]?(?<operation>[\w-]+)['"]? on ${FILE} finished\b.*`);

const unquoted = (file: string): string => file.replace(/^['"‘“`]|['"’”`]$/g, '');
const operationNamed = (name: string): (typeof OPERATIONS)[number] | undefined =>
  OPERATIONS.find((operation) => operation.name === name);

/** The lines of a text, without Spark's logging and a terminal's marks. */
export function printedLines(text: string): string[] {
  return text
    .split(/\r\n?|\n/)
    .map((line) => line.slice(0, LONGEST_LINE).replace(TERMINAL_MARKS, '').trim())
    .filter((line) => line !== '' && !NOISE.test(line));
}

function headedRun(line: string): PrintedRun | undefined {
  for (const [operation, heading] of HEADINGS) {
    const match = heading.exec(line.replace(/\s+/g, ' '));
    if (!match) continue;
    const { file, rest } = match.groups!;
    const args = match.slice(1).filter((group) => group !== file && group !== rest);
    return { operation, file: unquoted(file!), args, lines: rest ? [rest.trim()] : [] };
  }
  return undefined;
}

/** The runs that a last line closes. It names the command that really ran, so it overrules a copied heading. */
function closedRuns(headed: PrintedRun | undefined, last: PrintedRun): PrintedRun[] {
  if (!headed) return [last];
  const { group, parameters } = operationNamed(last.operation)!;
  if (group !== 'Logs') return [headed, last];
  return headed.operation === last.operation || parameters.length > 0 ? [headed] : [{ ...last, lines: headed.lines }];
}

export function printedRuns(text: string): PrintedRun[] {
  const runs: PrintedRun[] = [];
  let heading: PrintedRun | undefined;
  let lines: string[] = [];

  function close(last?: Omit<PrintedRun, 'lines'>): void {
    const headed = heading && { ...heading, lines: [...heading.lines, ...lines] };
    runs.push(...(last ? closedRuns(headed, { ...last, lines }) : headed ? [headed] : []));
    [heading, lines] = [undefined, []];
  }

  for (const line of printedLines(text)) {
    const { operation, file } = LAST_LINE.exec(line)?.groups ?? {};
    const next = headedRun(line);
    if (operation) close(operationNamed(operation) && { operation, file: unquoted(file!), args: [] });
    else if (next || ENGINE_LINE.test(line)) close();
    else lines.push(line);
    heading ??= next;
  }
  close();
  return runs;
}

/** What the user has to name before this output can be compared. */
export function whatOutputLacks(text: string): { operation: boolean; file: boolean } {
  const isUnnamed = printedRuns(text).length === 0;
  return { operation: isUnnamed, file: isUnnamed };
}
