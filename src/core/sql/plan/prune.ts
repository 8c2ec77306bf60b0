import { referencesOf } from '../expressions/traverse';
import { compute, type Plan, type Projection } from './plan';
import { expressionsOf, idsOf, mapInputs, mapSubqueries } from './walk';

/** What the inputs of `plan` must give, when `needed` is read above it. */
export function neededBelow(plan: Plan, needed: ReadonlySet<number>): Set<number> {
  const own = idsOf(referencesOf(...expressionsOf(plan)));
  return plan.kind === 'aggregate' ? own : new Set([...needed, ...own]);
}

/** Drops every column that nothing reads. */
export function pruneColumns({ plan, columns }: Projection): Plan {
  return prune(plan, idsOf(columns));
}

function prune(plan: Plan, needed: ReadonlySet<number>): Plan {
  if (plan.kind === 'combine') {
    // Every column takes part in telling rows apart, unless duplicates are kept.
    const isKept = plan.outputs.map(({ id }) => plan.operator !== 'union' || needed.has(id));
    const inputs = plan.inputs.map((input) => {
      const columns = input.columns.filter((_, at) => isKept[at]);
      return { plan: pruneColumns({ plan: input.plan, columns }), columns };
    });
    return { ...plan, inputs, outputs: plan.outputs.filter((_, at) => isKept[at]) };
  }
  const trimmed = withoutUnread(plan, needed);
  if ('input' in plan && trimmed === plan.input) return prune(trimmed, needed);
  const below = neededBelow(trimmed, needed);
  return mapInputs(mapSubqueries(trimmed, pruneColumns), (input) => prune(input, below));
}

function withoutUnread(plan: Plan, needed: ReadonlySet<number>): Plan {
  const isRead = ({ output }: { output: { id: number } }): boolean => needed.has(output.id);
  switch (plan.kind) {
    case 'scan':
      return { ...plan, columns: plan.columns.filter(isRead) };
    case 'compute':
      return compute(plan.input, plan.bindings.filter(isRead));
    case 'aggregate':
      return { ...plan, calls: plan.calls.filter(isRead) };
    case 'window':
      return plan.calls.some(isRead) ? { ...plan, calls: plan.calls.filter(isRead) } : plan.input;
    default:
      return plan;
  }
}
