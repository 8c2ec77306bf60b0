import type { Projection } from '../../../sql/plan/plan';
import { idsOf } from '../../../sql/plan/walk';
import type { Pushdown } from '../feed/feed';
import type { Program } from '../program';
import { Lowering } from './lowering';
import { renderExactly } from './select';
import { lowerPlan } from './steps';

export function lower({ plan, columns }: Projection, pushdown: Pushdown): Program {
  const lowering = new Lowering(pushdown);
  const sql = renderExactly(lowerPlan(plan, idsOf(columns), lowering), columns, lowering);
  const { tables, functions, doubles } = lowering;
  return { sql: sql.replace(/(?<=\nLIMIT \d+) OFFSET 0$/, ''), tables, functions, doubles };
}
