import { batchOf } from '../../../core/columns/table';
import { backticked, sqlName } from '../../../core/schema/type-names';
import { BINARY, field, type Schema } from '../../../core/schema/types';
import type { Row } from '../../../core/values/value';
import { encodeBatch } from '../../arrow/encode';
import { broadcast, leftJoin, literalRows, type Relation, select, where } from '../../connect/plans';
import type { Grammar } from './grammar';
import { partitionColumn } from './line-source';
import type { Outcomes } from './odd-lines';

/** From lines to rows. Each `lines` is a relation of line-source.ts. */
export class LinePlan {
  /** `decoded` is SQL for a line's text. */
  constructor(
    private readonly decoded: string,
    private readonly grammar: Grammar,
  ) {}

  isLike({ decoded, grammar: { cells, isPlain, values } }: LinePlan): boolean {
    const own = this.grammar;
    const isSameSplit = decoded === this.decoded && cells === own.cells;
    return isSameSplit && isPlain === own.isPlain && String([...values]) === String([...own.values]);
  }

  /** The line's bytes as `odd`, or null where it is plain and none of `known`. */
  oddOnes(lines: Relation, known: readonly Uint8Array[]): Relation {
    // A byte that means nothing in UTF-8 reaches a pattern as U+FFFD.
    const isPlain = [this.grammar.isPlain, "line NOT RLIKE '\uFFFD'", isNoneOf(known)].join(' AND ');
    return select(this.split(lines), [`if(${isPlain}, NULL, raw) AS odd`]);
  }

  table(lines: Relation, schema: Schema, { kept, skipped }: Outcomes, partitions: Schema): Relation {
    let rows = where(lines, isNoneOf(skipped.map(({ raw }) => raw)));
    if (kept.length > 0) {
      const oddSchema = [field('odd_raw', BINARY), ...schema.map(({ type }, at) => field(`odd_${at}`, type))];
      const oddRows = kept.map(({ raw, row }) => [raw, ...row]);
      rows = leftJoin(rows, broadcast(rowsRelation(oddSchema, oddRows)), 'raw = odd_raw');
    }
    const columns = schema.map(({ name, type }, at) => {
      const plain = this.grammar.values.get(name) ?? `CAST(NULL AS ${sqlName(type)})`;
      return `${kept.length > 0 ? `if(odd_raw IS NULL, ${plain}, odd_${at})` : plain} AS ${backticked(name)}`;
    });
    const others = partitions.map(({ name }, at) => `${partitionColumn(at)} AS ${backticked(name)}`);
    return select(this.split(rows), [...columns, ...others]);
  }

  private split(lines: Relation): Relation {
    return select(select(lines, ['*', `${this.decoded} AS line`]), ['*', `${this.grammar.cells} AS cells`]);
  }
}

function isNoneOf(lines: readonly Uint8Array[]): string {
  const literals = lines.map((raw) => `X'${Buffer.from(raw).toString('hex')}'`);
  return lines.length > 0 ? `raw NOT IN (${literals.join(', ')})` : 'true';
}

function rowsRelation(schema: Schema, rows: readonly Row[]): Relation {
  return literalRows(schema, rows.length > 0 ? encodeBatch(batchOf(schema, rows), schema, 0, rows.length) : undefined);
}

export function literalLines(lines: readonly Uint8Array[]): Relation {
  const rows = lines.map((raw) => [raw]);
  return rowsRelation([field('raw', BINARY)], rows);
}
