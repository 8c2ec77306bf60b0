import { columnReader, nullMask } from '../../../columns/column';
import { pickRange } from '../../../columns/fast-loops';
import { TextNumbering } from '../../../columns/text-numbering';
import { withRoom } from '../../../columns/words';
import { compileExpression, newFrame } from '../../../sql/expressions/evaluate';
import type { Expression } from '../../../sql/expressions/expression';
import { referencesOf } from '../../../sql/expressions/traverse';
import { type Bound, boundsOf } from './bounds';
import { kernelOf } from './kernels';
import { readsOneText, rowByRow } from './row-by-row';
import type { Rows } from './rows';

/** Writes the numbers of the rows that pass into `picks`, and gives their count; undefined if it cannot tell. */
type Picker = (rows: Rows, picks: Int32Array) => number | undefined;

/** Keeps the rows where the condition is true. */
export function rowFilter(condition: Expression): (rows: Rows) => Rows {
  const pickers = [noNullsPicker, rangePicker, listPicker, textPicker, kernelPicker, plainPicker].map((of) =>
    of(condition),
  );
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
  const least = Math.max(...limit('>', 1));
  const most = Math.min(...limit('<', -1));
  return (rows, picks) => {
    const column = rows.column(bounds[0]!.column.id);
    if (column.layout !== 'number' || !(column.data instanceof Int32Array)) return undefined;
    if (column.nulls && least <= 0 && most >= 0) return undefined;
    return pickRange(column.data, least, most, picks);
  };
}

/** `IN` with whole numbers: few rows are left once those outside their range are gone. */
function listPicker(condition: Expression): Picker | undefined {
  const [tested, ...items] = condition.kind === 'call' && condition.name === 'in' ? condition.args : [];
  const values = items.map((item) => (item.kind === 'literal' ? item.value : undefined)) as number[];
  if (tested?.kind !== 'reference' || values.length === 0 || !values.every(Number.isInteger)) return undefined;
  const wanted = new Set(values);
  values.sort((a, b) => a - b);
  return (rows, picks) => {
    const column = rows.column(tested.id);
    if (column.layout !== 'number' || !(column.data instanceof Int32Array) || column.nulls) return undefined;
    const { data } = column;
    const inRange = pickRange(data, values[0]!, values.at(-1)!, picks);
    let count = 0;
    for (let at = 0; at < inRange; at++) if (wanted.has(data[picks[at]!]!)) picks[count++] = picks[at]!;
    return count;
  };
}

/** Tests each different text once. */
function textPicker(condition: Expression): Picker | undefined {
  if (!readsOneText(condition)) return undefined;
  const { id } = referencesOf(condition)[0]!;
  const [evaluate, frame, numbering] = [compileExpression(condition, [id]), newFrame(), new TextNumbering()];
  return (rows, picks) => {
    const column = rows.column(id);
    if (column.layout !== 'text') return undefined;
    const read = columnReader(column);
    const holds = new Int32Array(rows.count);
    numbering.fill(column, holds, (row) => {
      frame.slots[0] = read(row);
      return Number(evaluate(frame) === true);
    });
    return pickRange(holds, 1, 1, picks);
  };
}

function kernelPicker(condition: Expression): Picker | undefined {
  const kernel = kernelOf(condition);
  if (!kernel) return undefined;
  return (rows, picks) => {
    const holds = kernel(rows)?.data;
    if (!holds) return undefined;
    let count = 0;
    // No branch, since one that cannot be predicted costs more than the rest of the row.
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
