import type { Call, Expression } from '../expressions/expression';
import { isVolatile } from '../expressions/traverse';
import { isCorrelated, readsOnly } from './filters';
import { type Binding, compute, type Filter, type Join, type Plan } from './plan';
import { bind } from './reference';
import { mapSteps } from './walk';

/** Makes the sides of each equality that matches rows columns of their inputs, so that they can be indexed. */
export function computeJoinKeys(root: Plan): Plan {
  return mapSteps(root, (step) => {
    if (step.kind === 'join') return withJoinKeys(step);
    return step.kind === 'filter' && isCorrelated(step) ? withCorrelationKey(step) : step;
  });
}

function isEquality(condition: Expression): condition is Call {
  return condition.kind === 'call' && (condition.name === '=' || condition.name === '<=>') && !isVolatile(condition);
}

function withJoinKeys(join: Join): Join {
  const sides = [join.left, join.right];
  const asColumn = (key: Expression): Expression => {
    const side = sides.findIndex((plan) => readsOnly(key, plan));
    if (key.kind === 'reference' || side < 0) return key;
    const binding = bind(key, 'key');
    sides[side] = compute(sides[side]!, [binding]);
    return binding.output;
  };
  const conditions = join.conditions.map((condition) =>
    isEquality(condition) ? { ...condition, args: condition.args.map(asColumn) } : condition,
  );
  return { ...join, left: sides[0]!, right: sides[1]!, conditions };
}

function withCorrelationKey(filter: Filter): Filter {
  const { condition, input } = filter;
  const key = isEquality(condition) && condition.args.find((arg) => arg.kind === 'call' && readsOnly(arg, input));
  if (!key) return filter;
  const binding = bind(key, 'key');
  const args = condition.args.map((arg) => (arg === key ? binding.output : arg));
  return { ...filter, input: computedOnce(input, binding), condition: { ...condition, args } };
}

/** Adds the column below the filters that run again for each outer row. */
function computedOnce(plan: Plan, binding: Binding): Plan {
  if (plan.kind !== 'filter' || !isCorrelated(plan)) return compute(plan, [binding]);
  return { ...plan, input: computedOnce(plan.input, binding) };
}
