import type { Field } from '../../schema/types';
import type { Expression, Reference } from '../expressions/expression';
import type { Binding } from './plan';

let lastId = 0;

export function newReference(text: string, { type, nullable }: Omit<Field, 'name'>): Reference {
  return { kind: 'reference', id: ++lastId, text, type, nullable };
}

/** A new column that holds `expression`. */
export function bind(expression: Expression, text = expression.text): Binding {
  return { output: newReference(text, expression), expression };
}

/** Columns for `expressions`, with bindings for those that are not columns yet. */
export function asColumns(expressions: readonly Expression[]): { columns: Reference[]; bindings: Binding[] } {
  const bindings: Binding[] = [];
  const columns = expressions.map((expression) => {
    if (expression.kind === 'reference') return expression;
    bindings.push(bind(expression));
    return bindings.at(-1)!.output;
  });
  return { columns, bindings };
}
