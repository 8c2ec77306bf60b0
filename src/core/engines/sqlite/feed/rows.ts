import type { Column } from '../../../columns/column';
import { gather } from '../../../columns/gather';
import type { Batch } from '../../../columns/table';
import type { Reference } from '../../../sql/expressions/expression';

/** A batch on its way through a feed, with its columns known by id. It lasts until the next batch comes. */
export class Rows {
  private readonly columns = new Map<number, Column>();

  constructor(
    readonly count: number,
    private readonly source?: { readonly rows: Rows; readonly picks: Int32Array },
  ) {}

  static of({ rowCount, columns }: Batch, references: readonly Reference[]): Rows {
    const rows = new Rows(rowCount);
    references.forEach(({ id }, at) => rows.set(id, columns[at]!));
    return rows;
  }

  column(id: number): Column {
    let column = this.columns.get(id);
    if (!column) this.set(id, (column = gather(this.source!.rows.column(id), this.source!.picks)));
    return column;
  }

  set(id: number, column: Column): void {
    this.columns.set(id, column);
  }

  /** The rows at `picks`. A column is copied only once it is asked for. */
  pick(picks: Int32Array): Rows {
    return new Rows(picks.length, { rows: this, picks });
  }

  /** As `pick`, where `picks` ascend. */
  keep(picks: Int32Array): Rows {
    return picks.length === this.count ? this : this.pick(picks);
  }

  toBatch(references: readonly Reference[]): Batch {
    return { rowCount: this.count, columns: references.map(({ id }) => this.column(id)) };
  }
}
