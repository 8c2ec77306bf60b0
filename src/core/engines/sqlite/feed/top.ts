import { type Column, columnReader, nullMask } from '../../../columns/column';
import { rangeOf } from '../../../columns/gather';
import { batchOf } from '../../../columns/table';
import { withRoom } from '../../../columns/words';
import { field } from '../../../schema/types';
import type { Reference } from '../../../sql/expressions/expression';
import type { SortKey } from '../../../sql/plan/plan';
import { rowComparator } from '../../../sql/plan/sort-keys';
import type { Row, Value } from '../../../values/value';
import { columnEvaluator } from './evaluate';
import { Rows } from './rows';
import type { Stage } from './stage';
import { fillDoubles, scratch } from './vector';

/** The first `count` rows in the order of `keys`; with no keys, as they come. */
export interface Top {
  readonly count: number;
  readonly keys: readonly SortKey[];
}

/** Thrown to stop a scan that has given all the rows that are wanted. */
export class Enough extends Error {}

const LEAST_SLACK = 64;

export function firstRowsStage(count: number, next: Stage): Stage {
  let wanted = count;
  return {
    add(rows) {
      const taken = Math.min(wanted, rows.count);
      if (taken > 0) next.add(taken === rows.count ? rows : rows.pick(rangeOf(0, taken)));
      if ((wanted -= taken) === 0) throw new Enough();
    },
    end: () => next.end(),
  };
}

/** Keeps the best rows so far. Of equal rows the earlier win, as in a stable sort. */
export function topStage({ count, keys }: Top, outputs: readonly Reference[], next: Stage): Stage {
  const evaluators = keys.map(({ expression }) => columnEvaluator(expression));
  const compare = rowComparator(keys);
  const contenders = contenderPicker(keys[0]!);
  const best: Row[] = [];
  let worst: Row | undefined;
  const trim = (): void => {
    best.sort(compare).splice(count);
    worst = best[count - 1];
  };
  return {
    add(all) {
      const rows = worst ? all.keep(contenders(evaluators[0]!(all), all.count, worst[0]!)) : all;
      const keyReaders = evaluators.map((evaluate) => columnReader(evaluate(rows)));
      const readers = outputs.map(({ id }) => columnReader(rows.column(id)));
      const key: Value[] = [];
      for (let row = 0; row < rows.count; row++) {
        for (let at = 0; at < keyReaders.length; at++) key[at] = keyReaders[at]!(row);
        if (worst && compare(key, worst) >= 0) continue;
        if (best.push([...key, ...readers.map((read) => read(row))]) >= 2 * count + LEAST_SLACK) trim();
      }
      if (best.length > count) trim();
    },
    end() {
      trim();
      const schema = outputs.map(({ text, type }) => field(text, type));
      const values = best.map((row) => row.slice(keys.length));
      if (values.length > 0) next.add(Rows.of(batchOf(schema, values), outputs));
      next.end();
    },
  };
}

/** Leaves out the rows whose first key is a number that is plainly worse than `worst`. */
function contenderPicker({ descending }: SortKey): (column: Column, rowCount: number, worst: Value) => Int32Array {
  const room = scratch();
  const sign = descending ? -1 : 1;
  let picks = new Int32Array();
  return (column, rowCount, worst) => {
    const out = (picks = withRoom(picks, rowCount));
    const values = room(rowCount);
    const isNumber = column.layout === 'number' || column.layout === 'bigint';
    // Nothing is greater than NaN, so with that bound every row stays.
    const bound = isNumber && worst !== null ? sign * Number(worst) : NaN;
    const nulls = isNumber ? nullMask(column) : undefined;
    if (isNumber) fillDoubles(column, values);
    let count = 0;
    for (let row = 0; row < rowCount; row++) {
      if (!(sign * values[row]! > bound) || (nulls !== undefined && nulls[row] === 1)) out[count++] = row;
    }
    return out.subarray(0, count);
  };
}
