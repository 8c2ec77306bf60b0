import { columnReader, nullMask } from '../../../columns/column';
import { withRoom } from '../../../columns/words';
import type { Expression } from '../../../sql/expressions/expression';
import { type Bound, boundsOf } from './bounds';
import { kernelOf } from './kernels';
import { rowByRow } from './row-by-row';
import type { Rows } from './rows';

/** Writes the numbers of the rows that pass into `picks`, and gives their count; undefined if it cannot tell. */
type Picker = (rows: Rows, picks: Int32Array) => number | undefined;

/** Keeps the rows where the condition is true. */
export function rowFilter(condition: Expression): (rows: Rows) => Rows {
  const pickers = [noNullsPicker(condition), rangePicker(condition), kernelPicker(condition), plainPicker(condition)];
  let picks = new Int32Array();
  return (rows) => {
    picks = withRoom(picks, rows.count);
    let count: number | undefined;
    for (const picker of pickers) count ??= picker?.(rows, picks);
    return rows.keep(picks.subarray(0, count));
  };
}

function isNullTest(condition: Expression, name: string): boolean {
  return condition.kind === 'call' && condition.name === name && condition.args[0]!.kind === 'reference';
}

/** Most columns hold no null, and then a test for one need not look at the rows. */
function noNullsPicker(condition: Expression): Picker | undefined {
  const wantsNull = isNullTest(condition, 'isnull');
  const tested = condition.kind === 'call' ? condition.args[0] : undefined;
  if (tested?.kind !== 'reference' || !(wantsNull || isNullTest(condition, 'isnotnull'))) return undefined;
  return (rows) => (nullMask(rows.column(tested.id)) ? undefined : wantsNull ? 0 : rows.count);
}

function rangePicker(condition: Expression): Picker | undefined {
  const bounds = boundsOf(condition);
  if (!bounds?.every(({ value }) => Number.isInteger(value))) return undefined;
  const limit = (strict: Bound['operator'], step: number): number[] =>
    bounds.flatMap(({ operator, value }) =>
      operator === '=' || operator.startsWith(strict) ? (value as number) + (operator === strict ? step : 0) : [],
    );
  const least = Math.max(-(2 ** 31), ...limit('>', 1));
  const most = Math.min(2 ** 31 - 1, ...limit('<', -1));
  return (rows, picks) => {
    const column = rows.column(bounds[0]!.column.id);
    if (column.layout !== 'number' || !(column.data instanceof Int32Array)) return undefined;
    if (column.nulls && least <= 0 && most >= 0) return undefined;
    return least > most ? 0 : pickRange(column.data, least | 0, most | 0, picks);
  };
}

// These loops have no branch, since one that cannot be predicted costs more than the rest of the row.
function pickRange(data: Int32Array, least: number, most: number, picks: Int32Array): number {
  let count = 0;
  for (let row = 0; row < data.length; row++) {
    picks[count] = row;
    count += +(data[row]! >= least) & +(data[row]! <= most);
  }
  return count;
}

function kernelPicker(condition: Expression): Picker | undefined {
  const kernel = kernelOf(condition);
  if (!kernel) return undefined;
  return (rows, picks) => {
    const holds = kernel(rows)?.data;
    if (!holds) return undefined;
    let count = 0;
    for (let row = 0; row < holds.length; row++) {
      picks[count] = row;
      count += holds[row]! | 0;
    }
    return count;
  };
}

function plainPicker(condition: Expression): Picker {
  const evaluate = rowByRow(condition);
  return (rows, picks) => {
    const { column, picks: places } = evaluate(rows);
    const read = columnReader(column);
    let count = 0;
    for (let row = 0; row < rows.count; row++) if (read(places ? places[row]! : row) === true) picks[count++] = row;
    return count;
  };
}
