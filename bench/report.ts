import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem, type } from 'node:os';
import { format, resolveConfig } from 'prettier';
import { SPARK_VERSION } from '../scripts/spark/install';
import { PEER_PACKAGES } from './contestants/peers';
import type { Settings } from './settings';

/** A measure that has a target. */
export interface Judged {
  readonly text: string;
  readonly isMet: boolean;
}

export type Row = readonly (string | Judged)[];

export interface ResultTable {
  readonly head: readonly string[];
  readonly rows: readonly Row[];
}

export function secondsText(seconds: number): string {
  return seconds.toFixed(seconds < 1 ? 3 : 2);
}

export function judged(value: number, atMost: number, digits: number): Judged {
  return { text: value.toFixed(digits), isMet: value <= atMost };
}

function cellText(cell: string | Judged): string {
  if (typeof cell === 'string') return cell;
  return cell.isMet ? cell.text : `**${cell.text} missed**`;
}

export function sectionMarkdown(title: string, { head, rows }: ResultTable): string {
  const line = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;
  const alignments = head.map((_, at) => (at === 0 ? '---' : '---:'));
  return [`### ${title}`, '', line(head), line(alignments), ...rows.map((row) => line(row.map(cellText)))].join('\n');
}

export function tally(tables: readonly ResultTable[]): string {
  const verdicts = tables.flatMap(({ rows }) => rows.flat()).filter((cell) => typeof cell !== 'string');
  return `${verdicts.filter(({ isMet }) => isMet).length} of ${verdicts.length} targets are met.`;
}

export function conditions({ size, rounds }: Settings): string {
  const machine = `${availableParallelism()} cores (${cpus()[0]?.model.trim()}), ${Math.round(totalmem() / 2 ** 30)} GiB, ${type()}`;
  const peers = [...Object.entries(PEER_PACKAGES).map((entry) => entry.join(' ')), `Spark ${SPARK_VERSION}`].join(', ');
  return [
    `Times are in seconds, the median of ${rounds}; a ratio is our time over the peer's.`,
    ...(size === 1 ? [] : [`The data is ${size} times the size that the targets are meant for.`]),
    `Machine: ${machine}, Node ${process.versions.node}. Peers: ${peers}.`,
  ].join('\n');
}

export async function tidy(markdown: string, path: string): Promise<string> {
  return format(markdown, { ...(await resolveConfig(path)), parser: 'markdown' });
}

/** Puts each part between its marks in the page, `<!-- bench NAME -->` and `<!-- end -->`, or else at the page's end. */
export async function writeParts(path: string, parts: ReadonlyMap<string, string>): Promise<void> {
  let page = readFileSync(path, 'utf8');
  for (const [name, markdown] of parts) {
    const marked = `<!-- bench ${name} -->\n\n${markdown}\n\n<!-- end -->`;
    const place = new RegExp(`<!-- bench ${name} -->[^]*?<!-- end -->`);
    page = place.test(page) ? page.replace(place, () => marked) : `${page}\n${marked}\n`;
  }
  writeFileSync(path, await tidy(page, path));
}
