// Pairs a student's rows with ours, by key and in any order.
import type { Table } from '../../columns/table';
import { cellTexts } from '../../operations/report';
import type { Field } from '../../schema/types';
import { truncated } from '../../write/show';
import { type Cells, isNumber } from './rows';

export interface Differences {
  /** Our rows that the student lacks, or has with other values. */
  readonly missing: readonly Cells[];
  /** The student's rows that are not ours, with their cells in our order. */
  readonly unexpected: readonly Cells[];
}

const SHOWN_LENGTH = 20;
const DOUBLE_ERROR = 1e-9;
/** A Float has seven digits, and a sum of many loses the last. */
const FLOAT_ERROR = 5e-6;
const FLOAT_DIGITS = 9;

const isNull = (cell: string): boolean => /^(?:null|none|NaN)$/i.test(cell);

function isSameNumber(ours: string, theirs: string, { name, type, nullable }: Field): boolean {
  if (isNull(ours) || isNull(theirs)) return isNull(ours) && isNull(theirs);
  // What show() cut off may have been the exponent.
  if (theirs.endsWith('...')) return ours.slice(0, 12) === theirs.slice(0, 12);
  const [wanted, given] = [Number(ours), Number(theirs)];
  const [, decimals = '', exponent] = /(?:\.(\d*))?(e.*)?$/i.exec(theirs)!;
  const isCount = !nullable;
  if (wanted === given || isCount || (!decimals && !exponent)) return wanted === given;
  // One edition prints the mean itself.
  if (name === 'avg_friends') return Math.floor(given) === wanted;
  const digits = theirs.replace(/e.*|\D/gi, '').replace(/^0+/, '').length;
  // Our amounts are rounded to cents, and Python widens a Float's error to a double's digits.
  const isAmount = type.kind === 'decimal';
  const error = (digits <= FLOAT_DIGITS || isAmount ? FLOAT_ERROR : DOUBLE_ERROR) * Math.abs(wanted);
  const rounding = isAmount ? 0.005 : decimals.length > 1 && !exponent ? 0.5 / 10 ** decimals.length : 0;
  return Math.abs(wanted - given) <= error + rounding;
}

/** Our rows, which a student's can be looked up in. */
export class Expected {
  readonly rows: readonly Cells[];
  private readonly schema: Table['schema'];
  private readonly isKey: readonly boolean[];
  private readonly byKey = new Map<string, Cells>();

  constructor(table: Table) {
    this.schema = table.schema;
    this.isKey = table.schema.map(({ type }, at, all) => all.length > 1 && (at === 0 || type.kind === 'string'));
    this.rows = cellTexts(table);
    for (const row of this.rows.toReversed()) {
      this.byKey.set(this.keyOf(row.map((cell) => truncated(cell, SHOWN_LENGTH))), row);
    }
    for (const row of this.rows) this.byKey.set(this.keyOf(row), row);
  }

  /** Our row with the same key. */
  find(theirs: Cells): Cells | undefined {
    return this.byKey.get(this.keyOf(theirs));
  }

  /** Our row with the same key and the same values. */
  match(theirs: Cells): Cells | undefined {
    const ours = this.find(theirs);
    const isSame = ours?.every((cell, at) => this.isKey[at] || isSameNumber(cell, theirs[at]!, this.schema[at]!));
    return isSame ? ours : undefined;
  }

  valuesOf(row: Cells): string[] {
    return row.filter((_, at) => !this.isKey[at]);
  }

  /** The rows with their cells in the order that fits ours best. Editions print `(count,word)` or `(word,count)`. */
  aligned(rows: readonly Cells[]): Cells[] {
    const others = { 2: [[1, 0]], 4: [[0, 2, 1, 3]] }[this.schema.length] ?? [];
    const candidates = [this.schema.map((_, at) => at), ...others].map((order) =>
      rows.map((row) => order.map((at) => row[at]!)).filter((row) => this.valuesOf(row).every(isNumber)),
    );
    const score = (list: Cells[]): number =>
      list.reduce((sum, row) => sum + (this.match(row) ? 4 : this.find(row) ? 2 : 1), 0);
    return candidates.reduce((best, list) => (score(list) > score(best) ? list : best));
  }

  differences(aligned: readonly Cells[]): Differences {
    const missing = new Set(this.rows);
    const unexpected = aligned.filter((row) => !missing.delete(this.match(row)!));
    return { missing: [...missing], unexpected };
  }

  private keyOf(row: Cells): string {
    const plain = (cell: string): string => (/^(?:NULL|None)$/.test(cell) ? 'null' : cell.replace(/(?<=^\d+)\.0$/, ''));
    return JSON.stringify(row.filter((_, at) => this.isKey[at]).map(plain));
  }
}

/** Sets aside the rows in which the student broke a tie at a ranking's cut in another way. `all` is uncut. */
export function withoutTies({ missing, unexpected }: Differences, cut: Expected, all: Expected): Differences {
  const left = [...missing];
  const seen = new Set<Cells>();
  const wrong = unexpected.filter((row) => {
    const real = !cut.find(row) && all.match(row);
    if (!real || seen.has(real)) return true;
    seen.add(real);
    const values = all.valuesOf(real);
    // Under one country a tie is in the share; between countries, in the count.
    const at = left.findIndex((ours) =>
      cut.valuesOf(ours).every((value, column) => value === values[column] || (column > 0 && ours[0] !== real[0])),
    );
    if (at >= 0) left.splice(at, 1);
    return at < 0;
  });
  return { missing: left, unexpected: wrong };
}
