import type { Value } from '../../values/value';
import type { Evaluator, Expression, Frame } from './expression';
import { isConstant } from './traverse';

export function newFrame(): Frame {
  return { slots: [], lambdaArgs: [] };
}

/** Turns an expression into a closure. The column `inputIds[i]` is read from the frame's slot `i`. */
export function compileExpression(root: Expression, inputIds: readonly number[]): Evaluator {
  const slots = new Map(inputIds.map((id, slot) => [id, slot]));
  let slotCount = inputIds.length;

  function compile(expression: Expression): Evaluator {
    switch (expression.kind) {
      case 'literal': {
        const { value } = expression;
        return () => value;
      }
      case 'reference': {
        const slot = slots.get(expression.id);
        if (slot === undefined) throw new Error(`${expression.text} is not in scope`);
        return (frame) => frame.slots[slot]!;
      }
      case 'call': {
        const evaluate = expression.compile(expression.args.map(compile));
        return isConstant(expression) ? once(evaluate) : evaluate;
      }
      case 'lambda': {
        const first = slotCount;
        const count = expression.parameters.length;
        for (const { id } of expression.parameters) slots.set(id, slotCount++);
        const body = compile(expression.body);
        return (frame) => {
          for (let at = 0; at < count; at++) frame.slots[first + at] = frame.lambdaArgs[at]!;
          return body(frame);
        };
      }
    }
  }

  return compile(root);
}

// Lazy, so that a failing constant in a branch that no row takes raises nothing.
function once(evaluate: Evaluator): Evaluator {
  let value: Value | undefined;
  return (frame) => (value === undefined ? (value = evaluate(frame)) : value);
}

/** The value of an expression that reads no column, and undefined for any other. */
export function constantValue(expression: Expression): Value | undefined {
  return isConstant(expression) ? compileExpression(expression, [])(newFrame()) : undefined;
}
