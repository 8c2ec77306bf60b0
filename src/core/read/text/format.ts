import type { Notice } from '../../result';
import type { FieldPath, Schema } from '../../schema/types';
import type { BlockPlan, BlockResult } from '../blocks/task';
import type { DatasetInfo, ReadOptions } from '../dataset';
import type { DataFile } from '../files/listing';

/** A format's view of one file. */
export interface FormatFile {
  /** The lines above the first record. */
  readonly skippedLines: number;
  /** What a line starts with where a record does. */
  readonly recordStart: string;
  /** How to decode a block for `paths`, by all that is known now. */
  plan(paths: readonly FieldPath[], infers: boolean): BlockPlan;
  /** Takes in what a block has shown. A block may come more than once, but those of one scan come in order. */
  learn(result: BlockResult, isFirst: boolean, isLast: boolean): void;
}

/** What is known of a table in a text format. It grows with each block of each file. */
export interface TextFormat {
  readonly schema: Schema;
  readonly options: DatasetInfo['options'];
  readonly notices: readonly Notice[];
  /** `head` is the file's first lines, and `options` are the given ones with what has been learnt of this file. */
  open(file: DataFile, head: string, options: ReadOptions): FormatFile;
  /** Differs whenever the same text would give other values for these paths. */
  signature(paths: readonly FieldPath[]): string;
}

/** Thrown where it turns out that a file, or with none every file, must be read again with other options. */
export class Misread extends Error {
  constructor(
    readonly options: ReadOptions,
    readonly file?: DataFile,
  ) {
    super();
  }
}
