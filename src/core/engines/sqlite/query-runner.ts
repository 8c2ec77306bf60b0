import { loadFastLoops } from '../../columns/fast-loops';
import type { BatchSink } from '../../columns/table';
import { FiresteelError } from '../../errors';
import type { Host } from '../../host';
import type { RunContext } from '../../run-context';
import { idsOf } from '../../sql/plan/walk';
import type { Compiled } from '../../sql/script/compile';
import { execute } from './execute';
import { explain, explainFeed } from './explain';
import { type Feed, feedOf, givesEveryRow, type Pushdown, topFeedOf } from './feed/feed';
import { TooManyGroups } from './feed/group';
import { runFeed, stopsEarly } from './feed/run';
import { ImageBuilder } from './image/image';
import { lower } from './lower';
import type { Program } from './program';
import { Runtime } from './runtime';
import { checkForecast } from './too-large';

/** Takes compiled queries through their feeds and SQLite. */
export class QueryRunner {
  constructor(
    private readonly host: Host,
    private readonly pushdown: Pushdown,
  ) {}

  /** Describes what `run` would do. */
  plan(compiled: Compiled): string {
    const feed = this.feedOfAll(compiled);
    return feed ? explainFeed(feed) : explain(lower(compiled.projection, this.pushdown));
  }

  /**
   * Gives a description of what ran.
   *
   * @throws SchemaRevised when the batches given so far are void.
   */
  async run(compiled: Compiled, sink: BatchSink, context: RunContext): Promise<string> {
    await loadFastLoops(this.host);
    try {
      const feed = this.feedOfAll(compiled);
      if (!feed) return await this.runInSqlite(compiled, sink, context);
      await this.feed(feed, compiled, sink, context);
      return explainFeed(feed);
    } catch (error) {
      // A value may fail under the type that the start of its file suggested, and not under its real one.
      if (error instanceof FiresteelError && error.kind === 'query') await compiled.settle(context);
      throw error;
    }
  }

  /** Rows that SQLite would only hand back go straight to the result. */
  private feedOfAll({ projection: { plan, columns } }: Compiled): Feed | undefined {
    if (this.pushdown === 'nothing') return undefined;
    const feed =
      plan.kind === 'limit' && plan.count !== undefined && plan.offset === 0
        ? topFeedOf(plan.input, idsOf(columns), 'rows', { count: plan.count, keys: [] })
        : feedOf(plan, idsOf(columns), 'rows');
    return feed && { ...feed, outputs: columns };
  }

  private async runInSqlite(compiled: Compiled, sink: BatchSink, context: RunContext): Promise<string> {
    // It compiles while the files are read. A failure comes out where it is awaited.
    const runtime = Runtime.of(this.host);
    runtime.catch(() => {});
    let program = lower(compiled.projection, this.pushdown);
    const image = await this.load(program, compiled, context).catch((error: unknown) => {
      if (!(error instanceof TooManyGroups)) throw error;
      return this.load((program = lower(compiled.projection, 'rows')), compiled, context);
    });
    await compiled.settle(context);
    const loaded = await context.during('load', () => runtime);
    context.onProgress({ phase: 'query' });
    for (const batch of execute(loaded, image, program, compiled.schema)) await sink(batch);
    return explain(program);
  }

  private async load({ tables }: Program, compiled: Compiled, context: RunContext): Promise<Uint8Array> {
    const image = new ImageBuilder(await this.host.scannerModule());
    for (const { name, columnNames, feed } of tables) {
      const types = feed.outputs.map(({ type }) => type);
      const earlierBytes = image.byteCount;
      context.fraction = undefined;
      await image.addTable(name, columnNames, types, (add) => {
        const take: BatchSink = async (batch) => {
          await context.during('load', () => add(batch));
          if (givesEveryRow(feed)) checkForecast(image.byteCount - earlierBytes, context.fraction);
        };
        return this.feed(feed, compiled, take, context);
      });
    }
    return context.during('load', () => image.finish());
  }

  private async feed(feed: Feed, compiled: Compiled, sink: BatchSink, context: RunContext): Promise<void> {
    // Types come from the whole file, also for a query that wants only its first rows.
    if (stopsEarly(feed)) await compiled.settle(context);
    await runFeed(feed, sink, context);
    compiled.check();
  }
}
