// Nothing is left out in silence: this counts the rows and values that an operation could not use.
import { type Column, columnReader, nullMask } from '../columns/column';
import { type Batch, rowsOf, type Table } from '../columns/table';
import { convertedValues } from '../engines/stream/fold';
import type { Dataset } from '../read/dataset';
import type { Notice } from '../result';
import { isNumeric } from '../schema/types';
import { counted } from '../view/numbers';
import type { RoleColumn } from './binding';
import type { Job, Operation } from './operation';
import { withScan } from './with-scan';

interface Check {
  readonly column: RoleColumn;
  /** The rows that it counts, in SQL. */
  readonly condition: string;
  readonly countIn: (values: Column, rowCount: number) => number;
  readonly message: (rows: string, isOne: boolean) => string;
}

function nullCount(column: Column): number {
  const nulls = nullMask(column) ?? [];
  let count = 0;
  for (let row = 0; row < nulls.length; row++) count += nulls[row]!;
  return count;
}

function missingValues(column: RoleColumn): Check {
  return {
    column,
    condition: `${column.reference} IS NULL`,
    countIn: nullCount,
    message: (rows, isOne) => `${rows} no value for ${column.role.description} and ${isOne ? 'is' : 'are'} left out.`,
  };
}

function unreadableValues(column: RoleColumn): Check {
  return {
    column,
    condition: `${column.reference} IS NOT NULL AND ${column.sql} IS NULL`,
    countIn: (values, rowCount) =>
      nullCount({ layout: 'values', data: convertedValues(values, rowCount, column.convert!) }) - nullCount(values),
    message: (rows) =>
      `${rows} a value in '${column.path.join('.')}' that is not ${column.expected}; it counts as null.`,
  };
}

/** In the year 5138 as seconds, in 1973 as milliseconds. */
const LATEST_LIKELY_SECONDS = 1e11;

export class Audit {
  private readonly checks: Check[];
  private readonly columns: RoleColumn[];
  private readonly warnings = new Set<string>();
  /** For each check, once a scan has shown all of its column. */
  private readonly counts: (number | undefined)[] = [];

  constructor(
    operation: Operation,
    private readonly job: Job,
  ) {
    this.columns = operation.roles.map(job.column);
    this.checks = [
      ...((operation.kind === 'analysis' && operation.leavesOut) || []).map(job.column).map(missingValues),
      ...this.columns.filter(({ expected }) => expected).map(unreadableValues),
    ];
  }

  /** The same dataset, whose scans are counted as they go by. That spares a pass of the audit's own. */
  watch(dataset: Dataset): Dataset {
    return withScan(dataset, async (request, sink, context) => {
      const scanned = request.paths.map((path) => JSON.stringify(path));
      const positionOf = ({ path }: RoleColumn): number => scanned.indexOf(JSON.stringify(path));
      const positions = this.checks.map(({ column }) => (request.limit === undefined ? positionOf(column) : -1));
      const counts = positions.map(() => 0);
      const look = ({ rowCount, columns }: Batch): void => {
        positions.forEach((position, at) => {
          if (position >= 0) counts[at]! += this.checks[at]!.countIn(columns[position]!, rowCount);
        });
        for (const column of rowCount > 0 ? this.columns : []) this.checkUnit(column, columns[positionOf(column)]);
      };
      // A filter would hide rows from the count.
      const whole = positions.some((position) => position >= 0) ? { paths: request.paths } : request;
      await dataset.scan(whole, (batch) => (look(batch), sink(batch)), context);
      positions.forEach((position, at) => position >= 0 && (this.counts[at] = counts[at]));
    });
  }

  /** `query` runs SQL on the source; it is used where no scan went by, as on a cluster. */
  async notices(query: (sql: string) => Promise<Table>): Promise<Notice[]> {
    let { counts } = this;
    if (this.checks.some((_, at) => counts[at] === undefined)) {
      const sql = `SELECT ${this.checks.map(({ condition }) => `count_if(${condition})`).join(', ')} FROM ${this.job.table}`;
      counts = rowsOf((await query(sql)).batches)[0]!.map(Number);
    }
    const messages = this.checks.flatMap(({ message }, at) => {
      const count = counts[at]!;
      return count === 0 ? [] : message(`${counted(count, 'row')} ${count === 1 ? 'has' : 'have'}`, count === 1);
    });
    return [...messages, ...this.warnings].map((message) => ({ message }));
  }

  private checkUnit({ role, type, path, convert }: RoleColumn, values: Column | undefined): void {
    if (role.kind !== 'time' || !isNumeric(type) || !values) return;
    const first = columnReader(values)(0);
    if (first !== null && Number(convert ? convert(first) : first) > LATEST_LIKELY_SECONDS) {
      this.warnings.add(
        `The times in '${path.join('.')}' are taken as Unix seconds, but are so large that they may be milliseconds.`,
      );
    }
  }
}
