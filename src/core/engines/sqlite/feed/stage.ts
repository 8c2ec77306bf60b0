import { columnOf, columnReader } from '../../../columns/column';
import type { Compute, Filter, Generate } from '../../../sql/plan/plan';
import type { Row, Value } from '../../../values/value';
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
  const picks = new Int32Array(GENERATED_BATCH_ROWS);
  return (rows) => {
    const read = columnReader(evaluate(rows));
    let values: Value[] = [];
    const flush = (): void => {
      const repeated = rows.pick(picks.subarray(0, values.length));
      repeated.set(output.id, columnOf(values, output.type));
      next.add(repeated);
      values = [];
    };
    for (let row = 0; row < rows.count; row++) {
      const array = (read(row) ?? []) as Row;
      for (const element of isOuter && array.length === 0 ? [null] : array) {
        picks[values.length] = row;
        if (values.push(element) === GENERATED_BATCH_ROWS) flush();
      }
    }
    if (values.length > 0) flush();
  };
}
