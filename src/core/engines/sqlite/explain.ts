import { quoteName } from '../../schema/type-names';
import type { Expression } from '../../sql/expressions/expression';
import { sortKeyText } from '../../sql/plan/sort-keys';
import type { Feed } from './feed/feed';
import type { RowStep } from './feed/stage';
import type { Program } from './program';

const texts = (expressions: readonly Expression[]): string => expressions.map(({ text }) => text).join(', ');
const comment = (line: string): string => `-- ${line.replace(/[\r\n]+/g, ' ')}`;

/** The program's SQL, under comments that say where its tables, functions and values come from. */
export function explain({ sql, tables, functions, doubles }: Program): string {
  return [
    ...tables.map(({ name, columnNames, feed }) => describeFeed(feed, `${name}(${columnNames.join(', ')})`)),
    ...functions.map(({ name, meaning }) => comment(`${name}: ${meaning}`)),
    ...doubles.map((value, at) => comment(`?${at + 1} = ${value}`)),
    sql,
  ].join('\n');
}

/** For a query that the scan answers alone. */
export function explainFeed(feed: Feed): string {
  return `${describeFeed(feed, 'The result')}\n${comment('Nothing is left for SQLite to do.')}`;
}

function describeFeed({ scan, steps, grouping, laterSteps = [], top }: Feed, subject: string): string {
  const read = scan.columns.map(({ path }) => path.map(quoteName).join('.')).join(', ');
  const work = [`read ${read || 'no column'}`, ...steps.flatMap(describeStep)];
  if (grouping) {
    const { keys, calls } = grouping;
    if (keys.length > 0) work.push(`group by ${texts(keys.map(({ expression }) => expression))}`);
    if (calls.length > 0) work.push(`aggregate ${texts(calls.map(({ output }) => output))}`);
  }
  work.push(...laterSteps.flatMap(describeStep));
  if (top) {
    const order = top.keys.length > 0 ? ` by ${top.keys.map(sortKeyText).join(', ')}` : '';
    work.push(`keep the first ${top.count}${order}`);
  }
  const head = `${subject} comes from a scan of ${scan.dataset.source.label}:`;
  return [head, ...work.map((line) => `  ${line}`)].map(comment).join('\n');
}

function describeStep(step: RowStep): string[] {
  if (step.kind === 'filter') return [`filter ${step.condition.text}`];
  if (step.kind === 'generate') return [`generate ${step.elements.text}`];
  // Taking a generated row apart is not worth a line.
  const computed = step.bindings.map(({ expression }) => expression).filter(({ text }) => !text.startsWith('field('));
  return computed.length > 0 ? [`compute ${texts(computed)}`] : [];
}
