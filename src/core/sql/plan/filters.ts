import type { Expression } from '../expressions/expression';
import { isVolatile, referencesOf } from '../expressions/traverse';
import { type Filter, filtered, type Join, type Plan } from './plan';
import { conjunctsOf, expressionsOf, idsOf, mapSteps, outputsOf, visibleColumns } from './walk';

/** Moves each condition as near to the tables as it may go. Conditions keep their order, since one may guard the next. */
export function pushFiltersDown(root: Plan): Plan {
  return mapSteps(root, (step) => {
    if (step.kind === 'filter') return conjunctsOf(step.condition).reduce(applyCondition, step.input);
    if (step.kind !== 'join') return step;
    return step.conditions.flatMap(conjunctsOf).reduce(addJoinCondition, { ...step, conditions: [] });
  });
}

export function readsOnly(expression: Expression, plan: Plan): boolean {
  const visible = idsOf(visibleColumns(plan));
  const references = referencesOf(expression);
  return references.length > 0 && references.every(({ id }) => visible.has(id));
}

/** Whether the filter uses a value of a query around its own. */
export function isCorrelated({ condition, input }: Filter): boolean {
  return referencesOf(condition).length > 0 && !readsOnly(condition, input);
}

function applyCondition(plan: Plan, condition: Expression): Plan {
  return (isVolatile(condition) ? undefined : pushInto(plan, condition)) ?? filtered(plan, [condition]);
}

function pushInto(plan: Plan, condition: Expression): Plan | undefined {
  switch (plan.kind) {
    case 'compute':
    case 'generate':
    case 'sort': {
      const own = idsOf(outputsOf(plan));
      if (expressionsOf(plan).some(isVolatile) || referencesOf(condition).some(({ id }) => own.has(id)))
        return undefined;
      return { ...plan, input: applyCondition(plan.input, condition) };
    }
    case 'filter':
      if (!isCorrelated(plan) || !readsOnly(condition, plan)) return undefined;
      return { ...plan, input: applyCondition(plan.input, condition) };
    case 'join':
      if (plan.type === 'inner') return addJoinCondition(plan, condition);
      if (plan.type === 'full') return undefined;
      return pushIntoSide(plan, plan.type === 'right' ? 'right' : 'left', condition);
    default:
      return undefined;
  }
}

function pushIntoSide(join: Join, side: 'left' | 'right', condition: Expression): Join | undefined {
  if (isVolatile(condition) || !readsOnly(condition, join[side])) return undefined;
  return { ...join, [side]: applyCondition(join[side], condition) };
}

/** An ON condition may filter a side only if that side's unmatched rows are dropped. */
function addJoinCondition(join: Join, condition: Expression): Join {
  const { type } = join;
  const dropsLeft = type === 'inner' || type === 'semi' || type === 'right';
  const dropsRight = type !== 'right' && type !== 'full';
  return (
    (dropsLeft ? pushIntoSide(join, 'left', condition) : undefined) ??
    (dropsRight ? pushIntoSide(join, 'right', condition) : undefined) ?? {
      ...join,
      conditions: [...join.conditions, condition],
    }
  );
}
