import { FiresteelError } from '../../errors';
import { constantValue } from '../expressions/evaluate';
import type { Expression } from '../expressions/expression';
import { isConstant, rewrite } from '../expressions/traverse';
import { pushFiltersDown } from './filters';
import { computeJoinKeys } from './join-keys';
import { scanNestedFields } from './nested-fields';
import type { Plan, Projection } from './plan';
import { pruneColumns } from './prune';
import { mapExpressions, mapSteps } from './walk';

export function optimize({ plan, columns }: Projection): Projection {
  const rewritten = [foldConstants, scanNestedFields, pushFiltersDown, computeJoinKeys].reduce(
    (current, rule) => rule(current),
    plan,
  );
  return { plan: pruneColumns({ plan: rewritten, columns }), columns };
}

function foldConstants(plan: Plan): Plan {
  return mapSteps(plan, (step) => mapExpressions(step, (expression) => rewrite(expression, folded)));
}

function folded(node: Expression): Expression | undefined {
  if (node.kind !== 'call' || !isConstant(node)) return undefined;
  try {
    return { kind: 'literal', value: constantValue(node)!, type: node.type, nullable: node.nullable, text: node.text };
  } catch (error) {
    // It fails again if a row reaches it.
    if (error instanceof FiresteelError) return node;
    throw error;
  }
}
