// The lab registers two Scala functions. A cluster has neither, so each call is written out in Spark's own functions.
import { backticked } from '../../core/schema/type-names';
import type { Edit } from './edits';
import type { Statement } from './statement';

/** Sorts the texts and measures each run of equal ones. `transform(array(x), name -> …)[0]` gives x a name. */
const TOP_LANGS_OF_SORTED = `sorted -> transform(
  array(filter(transform(sorted, (v, i) -> if(i > 0 AND v <=> get(sorted, i - 1), NULL, i)), i -> i IS NOT NULL)),
  starts -> transform(
    slice(sort_array(transform(starts, (i, k) ->
      named_struct('negated', i - coalesce(get(starts, k + 1), size(sorted)), 'text', get(sorted, i)))), 1, 5),
    run -> if(true, named_struct('_1', run.text, '_2', coalesce(-run.negated, 0)), NULL)))[0]`.replace(/\s+/g, ' ');

const LAB_FUNCTIONS = [
  { name: 'getHashtagTexts', before: 'CAST((', after: ').text AS ARRAY<STRING>)' },
  {
    name: 'getTopLangs',
    before: 'transform(array(sort_array(CAST((',
    after: `) AS ARRAY<STRING>))), ${TOP_LANGS_OF_SORTED})[0]`,
  },
];

function closingBracket(words: readonly string[], open: number): number | undefined {
  for (let at = open, depth = 0; at < words.length; at++) {
    depth += words[at] === '(' ? 1 : words[at] === ')' ? -1 : 0;
    if (depth === 0) return at;
  }
  return undefined;
}

function isWholeColumn({ words, clauses, tokens }: Statement, first: number, last: number): boolean {
  const next = last + 1;
  const isFollowed =
    words[next] === ',' || words[next] === ')' || clauses[next] !== 'select' || tokens[next]!.kind === 'end';
  return clauses[first] === 'select' && ['select', 'distinct', ','].includes(words[first - 1]!) && isFollowed;
}

/** A call that is a column by itself keeps its name, which Spark would make from all that we wrote. */
export function labFunctionEdits(script: string, statement: Statement): Edit[] {
  const { tokens, words } = statement;
  return words.flatMap((word, at) => {
    const called = LAB_FUNCTIONS.find(({ name }) => name.toLowerCase() === word);
    if (!called || words[at + 1] !== '(' || ['.', 'function'].includes(words[at - 1]!)) return [];
    const close = closingBracket(words, at + 1);
    if (close === undefined) return [];
    const [opening, closing] = [tokens[at + 1]!, tokens[close]!];
    const columnName = `${called.name}(${script.slice(opening.end, closing.start).trim()})`;
    const alias = isWholeColumn(statement, at, close) ? ` AS ${backticked(columnName)} ` : '';
    return [
      { start: tokens[at]!.start, end: opening.end, text: called.before },
      { start: closing.start, end: closing.end, text: called.after + alias },
    ];
  });
}
