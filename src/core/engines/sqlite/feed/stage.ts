import { type Column, valuesOf } from '../../../columns/column';
import { gather, rangeOf } from '../../../columns/gather';
import { elementCount, listColumn } from '../../../columns/nested';
import type { Compute, Filter, Generate } from '../../../sql/plan/plan';
import type { Row } from '../../../values/value';
import { columnEvaluator } from './evaluate';
import { rowFilter } from './filter';
import type { Rows } from './rows';

/** One step of a feed at work. It hands what it makes to the next. */
export interface Stage {
  add(rows: Rows): void;
  end(): void;
}

/** A step that needs no row but the one at hand. */
export type RowStep = Filter | Compute | Generate;

const GENERATED_BATCH_ROWS = 65_536;

export function rowStage(step: RowStep, next: Stage): Stage {
  return { add: adderOf(step, next), end: () => next.end() };
}

function adderOf(step: RowStep, next: Stage): Stage['add'] {
  if (step.kind === 'generate') return generator(step, next);
  if (step.kind === 'filter') {
    const filter = rowFilter(step.condition);
    return (rows) => {
      const kept = filter(rows);
      if (kept.count > 0) next.add(kept);
    };
  }
  const bindings = step.bindings.map(({ output, expression }) => [output.id, columnEvaluator(expression)] as const);
  return (rows) => {
    for (const [id, evaluate] of bindings) rows.set(id, evaluate(rows));
    next.add(rows);
  };
}

function generator({ elements, output, isOuter }: Generate, next: Stage): Stage['add'] {
  const evaluate = columnEvaluator(elements);
  return (rows) => {
    const lists = evaluate(rows);
    const list = listColumn(isOuter ? withNullForEmpty(lists, rows.count) : lists, rows.count);
    const { offsets } = list;
    const total = elementCount(list);
    for (let first = 0, row = 0; first < total; first += GENERATED_BATCH_ROWS) {
      const picks = new Int32Array(Math.min(GENERATED_BATCH_ROWS, total - first));
      for (let at = 0; at < picks.length; at++) {
        while (offsets[row + 1]! <= first + at) row++;
        picks[at] = row;
      }
      const repeated = rows.pick(picks);
      const isWhole = picks.length === total;
      repeated.set(output.id, isWhole ? list.elements : gather(list.elements, rangeOf(first, picks.length)));
      next.add(repeated);
    }
  };
}

function withNullForEmpty(lists: Column, rowCount: number): Column {
  const lone = [null];
  return {
    layout: 'values',
    data: valuesOf(lists, rowCount).map((items) => ((items as Row | null)?.length ? items : lone)),
  };
}
