import type { Batch, BatchSink } from '../../../columns/table';
import type { ScanFilter, ScanRequest } from '../../../read/dataset';
import type { RunContext } from '../../../run-context';
import { isVolatile } from '../../../sql/expressions/traverse';
import { expressionsOf } from '../../../sql/plan/walk';
import { boundsOf } from './bounds';
import type { Feed } from './feed';
import { groupStage } from './group';
import { Rows } from './rows';
import { rowStage, type Stage } from './stage';
import { Enough, firstRowsStage, topStage } from './top';

/** Whether the feed may leave the end of its file unread. */
export function stopsEarly({ top, grouping }: Feed): boolean {
  return top?.keys.length === 0 && !grouping;
}

export async function runFeed(feed: Feed, sink: BatchSink, context: RunContext): Promise<void> {
  const made: Batch[] = [];
  const first = stagesOf(feed, { add: (rows) => void made.push(rows.toBatch(feed.outputs)), end() {} });
  const work = async (step: () => void): Promise<void> => {
    try {
      await context.during('query', step);
    } finally {
      for (const batch of made.splice(0)) await sink(batch);
    }
  };
  const references = feed.scan.columns.map(({ output }) => output);
  try {
    await feed.scan.dataset.scan(
      requestOf(feed),
      (batch) => work(() => first.add(Rows.of(batch, references))),
      context,
    );
    await work(() => first.end());
  } catch (error) {
    if (!(error instanceof Enough)) throw error;
    for (const notice of feed.scan.dataset.info.notices) context.notify(notice);
  }
}

function stagesOf({ steps, grouping, laterSteps = [], top, outputs }: Feed, last: Stage): Stage {
  let stage = last;
  if (top) stage = top.keys.length > 0 ? topStage(top, outputs, stage) : firstRowsStage(top.count, stage);
  stage = laterSteps.reduceRight((next, step) => rowStage(step, next), stage);
  if (grouping) stage = groupStage(grouping, stage);
  // With nothing but new columns below it, the limit goes first, so that no row past it can fail the query.
  const limitsFirst = top?.keys.length === 0 && !grouping && steps.every(({ kind }) => kind === 'compute');
  stage = steps.reduceRight((next, step) => rowStage(step, next), limitsFirst ? last : stage);
  return limitsFirst ? firstRowsStage(top.count, stage) : stage;
}

function requestOf(feed: Feed): ScanRequest {
  const { scan, steps, top } = feed;
  const filters = steps.flatMap((step): ScanFilter[] =>
    (step.kind === 'filter' ? (boundsOf(step.condition) ?? []) : []).flatMap(({ column, ...bound }) =>
      scan.columns.filter(({ output }) => output.id === column.id).map(({ path }) => ({ path, ...bound })),
    ),
  );
  const isRowForRow = steps.every(({ kind }) => kind === 'compute');
  return {
    paths: scan.columns.map(({ path }) => path),
    // A seeded random value depends on how many rows came before.
    filters: filters.length > 0 && !steps.flatMap(expressionsOf).some(isVolatile) ? filters : undefined,
    limit: stopsEarly(feed) && isRowForRow ? top!.count : undefined,
  };
}
