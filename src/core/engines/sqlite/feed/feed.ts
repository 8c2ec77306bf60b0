import type { Expression, Reference } from '../../../sql/expressions/expression';
import { isVolatile, referencesOf } from '../../../sql/expressions/traverse';
import type { Aggregate, Plan, Scan } from '../../../sql/plan/plan';
import { expressionsOf, hasSubquery, idsOf, visibleColumns } from '../../../sql/plan/walk';
import type { RowStep } from './stage';
import type { Top } from './top';

/** What may be done while a file is scanned, so that SQLite is given fewer rows. Each level includes those before. */
export type Pushdown = 'nothing' | 'rows' | 'groups';

/** A scan and the work that is done on its batches, in this order. */
export interface Feed {
  readonly scan: Scan;
  readonly steps: readonly RowStep[];
  readonly grouping?: Aggregate;
  /** On the groups. */
  readonly laterSteps?: readonly RowStep[];
  readonly top?: Top;
  readonly outputs: readonly Reference[];
}

/** Past this, sorting is left to SQLite alone. */
const MOST_TOP_ROWS = 100_000;

/** The feed that does all of `plan`, if there is one. */
export function feedOf(plan: Plan, needed: ReadonlySet<number>, pushdown: Pushdown): Feed | undefined {
  if (pushdown === 'nothing' && plan.kind !== 'scan') return undefined;
  const grouping = plan.kind === 'aggregate' && pushdown === 'groups' ? plan : undefined;
  const { steps, below } = rowStepsOf(grouping?.input ?? plan);
  if (below.kind !== 'scan') return undefined;
  const expressions = [...steps, ...(grouping ? [grouping] : [])].flatMap(expressionsOf);
  if (!areLocal(expressions, grouping?.input ?? plan)) return undefined;
  return { scan: below, steps, grouping, outputs: neededOf(plan, needed) };
}

/** The feed of `plan` cut down to its first rows. SQLite still sorts and limits those. */
export function topFeedOf(plan: Plan, needed: ReadonlySet<number>, pushdown: Pushdown, top: Top): Feed | undefined {
  const keys = top.keys.map(({ expression }) => expression);
  if (pushdown === 'nothing' || keys.some(isVolatile) || !areLocal(keys, plan)) return undefined;
  if (keys.length > 0 && (top.count === 0 || top.count > MOST_TOP_ROWS)) return undefined;
  const feed = feedOf(plan, needed, pushdown) ?? (keys.length > 0 ? feedPastGroups(plan, needed, pushdown) : undefined);
  return feed && { ...feed, top };
}

/** The feed of a grouping with steps above it, such as HAVING. It pays where few of the groups go on to SQLite. */
function feedPastGroups(plan: Plan, needed: ReadonlySet<number>, pushdown: Pushdown): Feed | undefined {
  const { steps, below } = rowStepsOf(plan);
  const feed = areLocal(steps.flatMap(expressionsOf), plan) ? feedOf(below, needed, pushdown) : undefined;
  return feed && { ...feed, laterSteps: steps, outputs: neededOf(plan, needed) };
}

/** The row steps at the top of a plan, lowest first. */
function rowStepsOf(plan: Plan): { steps: RowStep[]; below: Plan } {
  const steps: RowStep[] = [];
  let below = plan;
  for (; below.kind === 'filter' || below.kind === 'compute' || below.kind === 'generate'; below = below.input) {
    steps.unshift(below);
  }
  return { steps, below };
}

function neededOf(plan: Plan, needed: ReadonlySet<number>): Reference[] {
  return visibleColumns(plan).filter(({ id }) => needed.has(id));
}

export function givesEveryRow({ steps, grouping, top }: Feed): boolean {
  return !grouping && !top && steps.every(({ kind }) => kind === 'compute');
}

/** Whether they need no subquery, and no value from a query around theirs. */
function areLocal(expressions: readonly Expression[], input: Plan): boolean {
  const own = idsOf(visibleColumns(input));
  return expressions.every((one) => !hasSubquery(one) && referencesOf(one).every(({ id }) => own.has(id)));
}
