import { type Column, columnOf, columnReader, dictionarySize, type TextColumn } from '../../../columns/column';
import { compileExpression, newFrame } from '../../../sql/expressions/evaluate';
import type { Expression } from '../../../sql/expressions/expression';
import { isVolatile, referencesOf } from '../../../sql/expressions/traverse';
import type { Value } from '../../../values/value';
import type { Rows } from './rows';

/** With `picks`, each row's value is the one at its pick. */
export interface Evaluated {
  readonly column: Column;
  readonly picks?: Int32Array;
}

/** Whether the expression is evaluated once for each different text, and not for each row. */
export function readsOneText(expression: Expression): boolean {
  const references = referencesOf(expression);
  return references.length === 1 && references[0]!.type.kind === 'string' && !isVolatile(expression);
}

/** The plain way to evaluate, which is right for every expression. */
export function rowByRow(expression: Expression): (rows: Rows) => Evaluated {
  const ids = referencesOf(expression).map(({ id }) => id);
  const evaluate = compileExpression(expression, ids);
  const frame = newFrame();
  const isByText = readsOneText(expression);

  function byText(column: TextColumn): Evaluated {
    const { codes, dictionary } = column;
    const read = columnReader(column);
    const values: Value[] = [];
    const places = new Int32Array(dictionarySize(dictionary) + 1).fill(-1);
    const picks = new Int32Array(codes.length);
    for (let row = 0; row < codes.length; row++) {
      const entry = codes[row]! + 1;
      if (places[entry]! < 0) {
        frame.slots[0] = read(row);
        places[entry] = values.push(evaluate(frame)) - 1;
      }
      picks[row] = places[entry]!;
    }
    return { column: columnOf(values, expression.type), picks };
  }

  return (rows) => {
    const columns = ids.map((id) => rows.column(id));
    if (isByText && columns[0]!.layout === 'text') return byText(columns[0]!);
    const readers = columns.map(columnReader);
    const values = new Array<Value>(rows.count);
    for (let row = 0; row < values.length; row++) {
      for (let at = 0; at < readers.length; at++) frame.slots[at] = readers[at]!(row);
      values[row] = evaluate(frame);
    }
    return { column: columnOf(values, expression.type) };
  };
}
