import type { Join } from '../../../sql/plan/plan';
import { conditionSql } from './expressions';
import type { Lowering } from './lowering';
import {
  asTable,
  BARRIER,
  indented,
  indexable,
  keptColumns,
  nested,
  plain,
  render,
  type Select,
  selectFrom,
} from './select';
import { lowerPlan } from './steps';

/** SQLite joins 64 tables at most, and its planner slows down well before. */
const MOST_JOINED = 24;

export function lowerJoin(join: Join, needed: ReadonlySet<number>, lowering: Lowering): Select {
  const sides = [join.left, join.right].map((side) => lowerPlan(side, needed, lowering));
  // SQLite has RIGHT and FULL JOIN, but builds no index for them, which makes them quadratic.
  const [first, second] = (join.type === 'right' ? sides.reverse() : sides) as [Select, Select];
  const on = join.conditions.map((condition) => conditionSql(condition, lowering)).join(' AND ') || '1';
  if (join.type === 'full') return fullJoin(first, second, on, needed, lowering);

  const isCrowded = first.tableCount >= MOST_JOINED;
  const left = isCrowded
    ? nested({ ...first, limit: first.limit ?? BARRIER }, needed, lowering)
    : plain(first, needed, lowering);
  const right = asTable(second, needed, lowering);
  if (join.type === 'semi' || join.type === 'anti') {
    return {
      ...left,
      where: [...left.where, `${join.type === 'anti' ? 'NOT ' : ''}${hasMatch(indexable(right.from), on)}`],
    };
  }
  return {
    from: `${left.from}\n${join.type === 'inner' ? 'JOIN' : 'LEFT JOIN'} ${right.from} ON ${on}`,
    tableCount: left.tableCount + second.tableCount,
    terms: new Map([...left.terms, ...right.terms]),
    where: left.where,
  };
}

function hasMatch(table: string, on: string): string {
  return `EXISTS ${indented(`SELECT 1 FROM ${table} WHERE ${on}`)}`;
}

/** The left join, and then the rows on the right that have no match. */
function fullJoin(left: Select, right: Select, on: string, needed: ReadonlySet<number>, lowering: Lowering): Select {
  const [a, b] = [left, right].map((side, at) => {
    const table = asTable(side, needed, lowering);
    const columns = keptColumns(table, needed);
    const name = lowering.newName(at === 0 ? 'left side' : 'right side');
    return { name, columns, definition: `${name} AS MATERIALIZED ${indented(render(table, columns, lowering))}` };
  }) as [Side, Side];
  const names = ({ columns }: Side): string[] => columns.map((column) => lowering.nameOf(column));
  const list = (items: readonly string[]): string => items.join(', ') || '1';
  const query = [
    `WITH ${a.definition}, ${b.definition}`,
    `SELECT ${list([...names(a), ...names(b)])} FROM ${a.name} LEFT JOIN ${b.name} ON ${on}`,
    'UNION ALL',
    `SELECT ${list([...a.columns.map(() => 'NULL'), ...names(b)])} FROM ${b.name} WHERE NOT ${hasMatch(a.name, on)}`,
    BARRIER,
  ];
  return selectFrom(indented(query.join('\n')), [...a.columns, ...b.columns]);
}

interface Side {
  readonly name: string;
  readonly columns: ReturnType<typeof keptColumns>;
  readonly definition: string;
}
