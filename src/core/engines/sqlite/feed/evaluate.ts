import type { Column } from '../../../columns/column';
import { gather } from '../../../columns/gather';
import type { Expression } from '../../../sql/expressions/expression';
import { kernelOf } from './kernels';
import { reshaperOf } from './parts';
import { rowByRow } from './row-by-row';
import type { Rows } from './rows';
import { columnOfVector } from './vector';

export type ColumnEvaluator = (rows: Rows) => Column;

export function columnEvaluator(expression: Expression): ColumnEvaluator {
  if (expression.kind === 'reference') return (rows) => rows.column(expression.id);
  const reshape = expression.kind === 'call' && reshaperOf(expression);
  if (reshape) {
    const first = columnEvaluator(expression.args[0]!);
    return (rows) => reshape(first(rows), rows.count);
  }
  const kernel = kernelOf(expression);
  const plain = rowByRow(expression);
  return (rows) => {
    const vector = kernel?.(rows);
    if (vector) return columnOfVector(vector, expression.type);
    const { column, picks } = plain(rows);
    return picks ? gather(column, picks) : column;
  };
}
