import type { Expression } from '../expressions/expression';
import { isVolatile } from '../expressions/traverse';
import { readsOnly } from './filters';
import { compute, type Plan } from './plan';
import { bind } from './reference';
import { mapSteps } from './walk';

/** Makes the two sides of each equality in a join columns of their inputs, so that either can be indexed. */
export function computeJoinKeys(root: Plan): Plan {
  return mapSteps(root, (step) => {
    if (step.kind !== 'join') return step;
    const sides = [step.left, step.right];
    const asColumn = (key: Expression): Expression => {
      const side = sides.findIndex((plan) => readsOnly(key, plan));
      if (key.kind === 'reference' || side < 0) return key;
      const binding = bind(key, 'key');
      sides[side] = compute(sides[side]!, [binding]);
      return binding.output;
    };
    const conditions = step.conditions.map((condition) => {
      const isEquality = condition.kind === 'call' && (condition.name === '=' || condition.name === '<=>');
      return isEquality && !isVolatile(condition) ? { ...condition, args: condition.args.map(asColumn) } : condition;
    });
    return { ...step, left: sides[0]!, right: sides[1]!, conditions };
  });
}
