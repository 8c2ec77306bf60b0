// The unit of work of the text readers. Both ends are plain data, so any thread can do it.
import type { Batch } from '../../columns/table';
import type { EncodingSigns } from '../bytes/repair';
import type { JsonFindings, JsonPlan } from '../json/decode-json';
import type { Fault } from '../scanner/codes';
import type { TableFindings, TablePlan } from '../table/decode-table';

export type BlockPlan = TablePlan | JsonPlan;
export type Findings = TableFindings | JsonFindings;

export interface BlockTask {
  /** Text that starts where a record does, and ends with a whole character. */
  readonly bytes: Uint8Array;
  /** Whether the file ends here. */
  readonly isLast: boolean;
  readonly plan: BlockPlan;
}

export interface FaultCount {
  readonly kind: Fault;
  readonly count: number;
  /** The first few, counted from 0 at the block's start. */
  readonly lines: readonly number[];
}

export interface BlockResult {
  readonly batches: readonly Batch[];
  /** The start of a record that goes on in the next block. */
  readonly rest: Uint8Array;
  /** The lines before `rest`. */
  readonly lineCount: number;
  readonly faults: readonly FaultCount[];
  readonly encoding: EncodingSigns;
  readonly findings: Findings;
}

/** A task's result with its bytes, which went to another thread and came back. */
export interface SharedResult {
  readonly bytes: Uint8Array;
  readonly result: BlockResult;
}

/** Other threads that decode blocks. */
export interface Helpers {
  readonly count: number;
  /** Starts the threads, unless they run. They end by themselves when they are not used. */
  start(): void;
  /** Takes the task, with the buffer of its bytes, if a thread has room for it. */
  offer(task: BlockTask): Promise<SharedResult> | undefined;
}
