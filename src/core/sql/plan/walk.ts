import type { Expression, Reference } from '../expressions/expression';
import { childrenOf, rewrite, someNode } from '../expressions/traverse';
import { type Binding, isSubquery, type Plan, type Projection, type SortKey, type Subquery } from './plan';

export function inputsOf(plan: Plan): Plan[] {
  if (plan.kind === 'scan') return [];
  if (plan.kind === 'join') return [plan.left, plan.right];
  return plan.kind === 'combine' ? plan.inputs.map((input) => input.plan) : [plan.input];
}

export function mapInputs(plan: Plan, map: (input: Plan) => Plan): Plan {
  if (plan.kind === 'scan') return plan;
  if (plan.kind === 'join') return { ...plan, left: map(plan.left), right: map(plan.right) };
  if (plan.kind !== 'combine') return { ...plan, input: map(plan.input) };
  return { ...plan, inputs: plan.inputs.map((input) => ({ ...input, plan: map(input.plan) })) };
}

/** Maps the step's own expressions, not those of its inputs. */
export function mapExpressions(plan: Plan, map: (expression: Expression) => Expression): Plan {
  const mapped = <T extends Binding | SortKey>(item: T): T => ({ ...item, expression: map(item.expression) });
  switch (plan.kind) {
    case 'compute':
      return { ...plan, bindings: plan.bindings.map(mapped) };
    case 'filter':
      return { ...plan, condition: map(plan.condition) };
    case 'join':
      return { ...plan, conditions: plan.conditions.map((condition) => map(condition)) };
    case 'generate':
      return { ...plan, elements: map(plan.elements) };
    case 'sort':
      return { ...plan, keys: plan.keys.map(mapped) };
    case 'aggregate': {
      const calls = plan.calls.map(({ output, aggregate, filter }) => ({
        output,
        aggregate: { ...aggregate, args: aggregate.args.map((arg) => map(arg)) },
        filter: filter && map(filter),
      }));
      return { ...plan, keys: plan.keys.map(mapped), calls };
    }
    case 'window': {
      const calls = plan.calls.map((call) => ({
        ...call,
        function: { ...call.function, args: call.function.args.map((arg) => map(arg)) },
        partitionBy: call.partitionBy.map((key) => map(key)),
        orderBy: call.orderBy.map(mapped),
      }));
      return { ...plan, calls };
    }
    default:
      return plan;
  }
}

export function expressionsOf(plan: Plan): Expression[] {
  const found: Expression[] = [];
  mapExpressions(plan, (expression) => {
    found.push(expression);
    return expression;
  });
  return found;
}

export function hasSubquery(expression: Expression): boolean {
  return someNode(expression, isSubquery);
}

export function subqueriesOf(expression: Expression): Subquery[] {
  const inner = childrenOf(expression).flatMap(subqueriesOf);
  return isSubquery(expression) ? [expression, ...inner] : inner;
}

/** Maps the plans of the subqueries in the step's own expressions. */
export function mapSubqueries(plan: Plan, map: (subquery: Projection) => Plan): Plan {
  const replace = (node: Expression): Subquery | undefined => {
    if (!isSubquery(node)) return undefined;
    const args = node.args.map((arg) => rewrite(arg, replace));
    return { ...node, args, subquery: { ...node.subquery, plan: map(node.subquery) } };
  };
  return mapExpressions(plan, (expression) => (hasSubquery(expression) ? rewrite(expression, replace) : expression));
}

/** Maps every step, inputs and subqueries first. */
export function mapSteps(plan: Plan, map: (step: Plan) => Plan): Plan {
  const inner = mapInputs(plan, (input) => mapSteps(input, map));
  return map(mapSubqueries(inner, (subquery) => mapSteps(subquery.plan, map)));
}

/** Every step, inputs and subqueries first. */
export function stepsOf(plan: Plan): Plan[] {
  const subqueries = expressionsOf(plan).flatMap(subqueriesOf);
  return [...inputsOf(plan), ...subqueries.map(({ subquery }) => subquery.plan)].flatMap(stepsOf).concat(plan);
}

/** The columns that the step itself brings. */
export function outputsOf(plan: Plan): readonly Reference[] {
  switch (plan.kind) {
    case 'scan':
      return plan.columns.map(({ output }) => output);
    case 'compute':
      return plan.bindings.map(({ output }) => output);
    case 'aggregate':
      return [...plan.keys, ...plan.calls].map(({ output }) => output);
    case 'window':
      return plan.calls.map(({ output }) => output);
    case 'generate':
      return [plan.output];
    case 'combine':
      return plan.outputs;
    default:
      return [];
  }
}

/** Every column that can be read above the step. */
export function visibleColumns(plan: Plan): readonly Reference[] {
  if (plan.kind === 'aggregate' || plan.kind === 'combine') return outputsOf(plan);
  if (plan.kind === 'join' && (plan.type === 'semi' || plan.type === 'anti')) return visibleColumns(plan.left);
  return [...inputsOf(plan).flatMap(visibleColumns), ...outputsOf(plan)];
}

export function idsOf(references: readonly Reference[]): Set<number> {
  return new Set(references.map(({ id }) => id));
}

export function conjunctsOf(condition: Expression): Expression[] {
  return condition.kind === 'call' && condition.name === 'and' ? condition.args.flatMap(conjunctsOf) : [condition];
}
