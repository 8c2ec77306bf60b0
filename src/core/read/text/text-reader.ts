import { FiresteelError } from '../../errors';
import { RunContext } from '../../run-context';
import type { FieldPath } from '../../schema/types';
import { encodeUtf8 } from '../../values/utf8';
import { type Block, BufferPool, cutBlocks } from '../blocks/cutter';
import { decodeInOrder } from '../blocks/pipeline';
import { type ScanRequest, SchemaRevised } from '../dataset';
import type { FileBatchSink, Reader } from '../reader';
import { FaultLog, refusal } from './faults';
import { Misread } from './format';
import { type Part, type TextSource, TextTable } from './text-table';

interface PartBlock extends Block {
  readonly part: Part;
  /** How far the scan is with this block, from 0 to 1. */
  readonly fraction: number;
}

const BLOCK_BYTES = 4 << 20;
/** For a sample, and a scan with a limit. */
const SMALL_BLOCK_BYTES = 512 << 10;
const SAMPLE_ROWS = 50;
/** Below this size, a scan ends before a thread has started. */
const THREADED_BYTES = 16 << 20;
const ASSUMED_COMPRESSION = 5;
/** After so many fresh starts, a revised scan goes on to the end, so that the next is the last. */
const QUICK_REVISIONS = 2;

/** Reads every text format: it streams blocks through their decoders, and infers the schema as they go by. */
export class TextReader implements Reader {
  info!: Reader['info'];
  private table: TextTable;
  private revisions = 0;

  /** `blockBytes` is for tests, which cut files everywhere. */
  private constructor(
    source: TextSource,
    private readonly blockBytes?: number,
  ) {
    this.table = new TextTable(source, new Map());
  }

  static async open(source: TextSource, blockBytes?: number): Promise<TextReader> {
    const reader = new TextReader(source, blockBytes);
    await reader.sample();
    return reader;
  }

  async scan(request: ScanRequest, sink: FileBatchSink, context: RunContext): Promise<void> {
    const { table } = this;
    try {
      await this.pass(request, sink, context);
    } catch (error) {
      if (!(error instanceof Misread)) throw error;
      if (this.table === table) await this.sample(error);
      throw new SchemaRevised();
    }
  }

  private async sample(misread?: Misread): Promise<void> {
    if (misread) {
      const { source, guesses } = this.table;
      const guess = { ...guesses.get(misread.file), ...misread.options };
      this.table = new TextTable(source, new Map([...guesses, [misread.file, guess]]));
    }
    try {
      await this.pass({ paths: [], limit: SAMPLE_ROWS }, () => {}, new RunContext(), !!misread);
    } catch (error) {
      if (!(error instanceof Misread)) throw error;
      await this.sample(error);
    }
  }

  private async pass(
    { paths, limit }: ScanRequest,
    sink: FileBatchSink,
    context: RunContext,
    isFresh = false,
  ): Promise<void> {
    const { table } = this;
    const { host, files, label } = table.source;
    const infers = isFresh || (this.info?.isSampled ?? true);
    const signature = table.format?.signature(paths);
    const faults = new FaultLog();
    const pool = new BufferPool(this.blockBytes ?? (limit === undefined ? BLOCK_BYTES : SMALL_BLOCK_BYTES));
    let wanted: readonly FieldPath[] = paths;
    let [rowCount, line, isWhole, isRevised] = [0, 0, true, false];
    let current: Part | undefined;

    const results = decodeInOrder(this.blocksOf(table, pool, context), {
      module: await host.scannerModule(),
      pool,
      helpers: limit === undefined ? this.helpers() : undefined,
      planFor: ({ part }) => part.format.plan(wanted, infers),
      recordTooLong: ({ part }) => refusal(undefined, part.text.file, line),
    });
    try {
      for await (const [{ part, isLast, fraction }, result] of results) {
        if (part !== current) line = part.format.skippedLines + 1;
        if (infers) await part.text.learn(result.encoding);
        part.format.learn(result, part !== current, isLast);
        faults.add(part.text.file, line, result.faults);
        [current, line] = [part, line + result.lineCount];
        if (!isRevised && paths.length > 0 && table.format!.signature(paths) !== signature) {
          [isRevised, wanted] = [true, []];
          if (limit !== undefined || this.revisions++ < QUICK_REVISIONS) isWhole = false;
        }
        if (!isWhole) break;
        context.onProgress({ phase: 'read', fraction });
        isWhole = false;
        for (const batch of result.batches) {
          rowCount += batch.rowCount;
          if (!isRevised) await sink(batch, part.text.file);
        }
        if (rowCount >= (limit ?? Infinity) && !(isLast && part.text.file === files.at(-1))) break;
        isWhole = true;
      }
      if (!table.format) throw new FiresteelError('input', `'${label}' is empty.`);
    } catch (error) {
      isWhole = false;
      throw error;
    } finally {
      if (table.format && this.table === table && (infers || isWhole))
        this.publish(faults, isWhole ? rowCount : undefined, isFresh);
    }
    if (isRevised || this.table !== table) throw new SchemaRevised();
  }

  private publish(faults: FaultLog, rowCount: number | undefined, isFresh: boolean): void {
    const isSettled = !isFresh && this.info?.isSampled === false;
    if (!isSettled) this.info = this.table.info(faults, rowCount);
  }

  private helpers(): TextSource['host']['helpers'] {
    const { files, host } = this.table.source;
    const bytes = files.reduce((sum, { size }) => sum + size, 0) * (this.info.compression ? ASSUMED_COMPRESSION : 1);
    if (bytes < THREADED_BYTES && !this.blockBytes) return undefined;
    host.helpers?.start();
    return host.helpers;
  }

  private async *blocksOf(table: TextTable, pool: BufferPool, context: RunContext): AsyncGenerator<PartBlock> {
    const { files } = table.source;
    const total = files.reduce((sum, { size }) => sum + size, 0);
    let done = 0;
    for (const file of files) {
      const part = await table.partOf(file);
      const stream = await part?.text.open(part.format.skippedLines);
      try {
        for await (const block of stream ? cutBlocks(stream, encodeUtf8(part!.format.recordStart), pool) : []) {
          if (block.isLast) await stream!.checkUnchanged();
          yield { ...block, part: part!, fraction: (done + stream!.position) / total };
        }
      } finally {
        context.bytesRead += stream?.position ?? 0;
        await stream?.close();
      }
      done += file.size;
    }
  }
}
