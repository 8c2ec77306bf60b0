import type { Column } from '../columns/column';
import { tableOf } from '../columns/table';
import type { Fold } from '../engines/stream/fold';
import { Groups } from '../engines/stream/groups';
import { Sums } from '../engines/stream/sums';
import { type Field, field, LONG } from '../schema/types';
import type { Row, Value } from '../values/value';
import { aliased, resultField, type RoleColumn } from './binding';
import type { Job } from './operation';

/** `SELECT key, aggregates`, one row for each key but null, in the order of the keys. */
export function byKeySql(table: string, key: RoleColumn, aggregates: string, condition?: string): string {
  return [
    `SELECT ${aliased(key.sql, key.role.name)}, ${aggregates}`,
    `FROM ${table}`,
    `WHERE ${condition ? `${condition} AND ` : ''}${key.sql} IS NOT NULL`,
    `GROUP BY ${key.sql}`,
    `ORDER BY ${key.role.name}`,
  ].join('\n');
}

/** What a fold by key computes for each group. */
export type Aggregates = (groups: Groups) => {
  readonly fields: readonly Field[];
  /** Is given the columns after the key, and each row's group. */
  add?(columns: readonly Column[], ids: Int32Array): void;
  /** Undefined leaves the group out. */
  values(id: number): Row | undefined;
};

/** The one-pass twin of `byKeySql`. The key is the first role. */
export function byKeyFold(key: RoleColumn, aggregatesOf: Aggregates): Fold {
  const groups = new Groups(key.type);
  const aggregates = aggregatesOf(groups);
  return {
    add({ rowCount, columns }) {
      const ids = groups.add(columns[0]!, rowCount);
      aggregates.add?.(columns.slice(1), ids);
    },
    result() {
      const rows = groups.byKey().flatMap((id) => {
        const values = aggregates.values(id);
        return values ? [[groups.key(id), ...values]] : [];
      });
      return tableOf([resultField(key.role.name, key), ...aggregates.fields], rows);
    },
  };
}

export function countField(name: string): Field {
  return field(name, LONG, false);
}

export const ROW_COUNT: Aggregates = (groups) => ({
  fields: [countField('count')],
  values: (id) => [groups.count(id)],
});

/** One value from each group's sum of `column`, which is the second role. */
export function fromSums(column: RoleColumn, result: Field, value: (sums: Sums, id: number) => Value): Aggregates {
  return (groups) => {
    const sums = new Sums(column.type, groups);
    return { fields: [result], add: ([values], ids) => sums.add(values!, ids), values: (id) => [value(sums, id)] };
  };
}

export interface Ranking {
  readonly keyName: string;
  readonly countName: string;
  readonly most: number;
  /** Whether the rows with no key compete as a group. */
  readonly withNull: boolean;
}

export function rankingSql(table: string, key: RoleColumn, { keyName, countName, most, withNull }: Ranking): string {
  return [
    `SELECT ${aliased(key.sql, keyName)}, count(*) AS ${countName}`,
    `FROM ${table}`,
    ...(withNull ? [] : [`WHERE ${key.sql} IS NOT NULL`]),
    `GROUP BY ${key.sql}`,
    `ORDER BY ${countName} DESC, ${keyName}`,
    `LIMIT ${most}`,
  ].join('\n');
}

export function rankingFold({ cutAt }: Job, key: RoleColumn, ranking: Ranking): Fold {
  const groups = new Groups(key.type);
  return {
    add: ({ rowCount, columns }) => void groups.add(columns[0]!, rowCount),
    result: () =>
      tableOf(
        [resultField(ranking.keyName, key), countField(ranking.countName)],
        groups.largest(cutAt(ranking.most), ranking).map((id) => [groups.key(id), groups.count(id)]),
      ),
  };
}
