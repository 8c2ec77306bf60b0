import { queryError } from '../../errors';
import { MAX_GROUPING_SETS } from '../limits';
import type { ExpressionNode, GroupingItem } from './ast';
import type { Cursor } from './cursor';
import { parseExpression } from './parse-expression';

type GroupingSet = ExpressionNode[];

export function parseGroupBy(cursor: Cursor): GroupingItem[] | 'all' {
  if (cursor.at('all') && ![',', '.', '('].includes(cursor.keyword(1)) && cursor.accept('all')) return 'all';
  const items = cursor.list((): GroupingItem => {
    const analytics = parseAnalytics(cursor);
    if (analytics) return analytics;
    const key = parseExpression(cursor);
    return { sets: [[key]], keys: [key], isPlain: true };
  });
  const keys = items.flatMap((item) => item.keys);
  const singles = keys.map((key) => [key]);
  if (cursor.accept('with', 'rollup')) return [rollup(singles)];
  if (cursor.accept('with', 'cube')) return [cube(singles, cursor)];
  if (!cursor.at('grouping', 'sets')) return items;
  const { sets } = parseAnalytics(cursor)!;
  return [{ sets, keys, isPlain: false }];
}

function parseAnalytics(cursor: Cursor): GroupingItem | undefined {
  const parseSets = (): GroupingSet[] => cursor.bracketedList(() => parseSet(cursor));
  if (cursor.at('rollup', '(') && cursor.accept('rollup')) return rollup(parseSets());
  if (cursor.at('cube', '(') && cursor.accept('cube')) return cube(parseSets(), cursor);
  if (!cursor.accept('grouping', 'sets')) return undefined;
  const sets = cursor.bracketedList(() => parseAnalytics(cursor)?.sets ?? [parseSet(cursor)]).flat();
  return { sets, keys: sets.flat(), isPlain: false };
}

function parseSet(cursor: Cursor): GroupingSet {
  if (cursor.accept('(', ')')) return [];
  const expression = parseExpression(cursor);
  return expression.kind === 'tuple' ? expression.items : [expression];
}

function rollup(parts: GroupingSet[]): GroupingItem {
  const sets = Array.from({ length: parts.length + 1 }, (_, dropped) => parts.slice(0, parts.length - dropped).flat());
  return { sets, keys: parts.flat(), isPlain: false };
}

function cube(parts: GroupingSet[], cursor: Cursor): GroupingItem {
  if (2 ** parts.length > MAX_GROUPING_SETS) {
    throw queryError(
      'GROUPING_SIZE_LIMIT_EXCEEDED',
      `CUBE makes more than ${MAX_GROUPING_SETS} sets.`,
      cursor.peek(-1),
    );
  }
  const sets = parts.reduceRight<GroupingSet[]>(
    (tails, part) => [...tails.map((tail) => [...part, ...tail]), ...tails],
    [[]],
  );
  return { sets, keys: parts.flat(), isPlain: false };
}
