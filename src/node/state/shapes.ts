// What a stored entry must look like to be used. Fields that are not named here pass through.
import * as v from 'valibot';
import { INPUT_FORMATS } from '../../core/read/dataset';

const text = v.optional(v.string());
const flag = v.optional(v.boolean());

export const texts = v.array(v.string());
export const columnChoices = v.record(v.string(), v.string());

export const readOptions = v.looseObject({
  inputFormat: v.optional(v.picklist(INPUT_FORMATS)),
  delimiter: text,
  header: flag,
  encoding: text,
  quote: text,
  escape: text,
  comment: text,
  skipLines: v.optional(v.number()),
  decimalMark: v.optional(v.picklist(['.', ','])),
  dateOrder: v.optional(v.picklist(['dmy', 'mdy'])),
  inferSchema: flag,
});

const source = v.looseObject({ paths: texts, label: v.string(), options: v.optional(readOptions) });
const engine = v.picklist(['sql', 'stream', 'spark']);

const job = v.variant('kind', [
  v.looseObject({ kind: v.literal('operation'), operation: v.string(), source, args: texts, engine }),
  v.looseObject({ kind: v.literal('query'), script: v.string(), sources: v.array(source), engine }),
  v.looseObject({ kind: v.literal('preview'), source }),
  v.looseObject({ kind: v.literal('convert'), source, target: v.string(), format: v.string() }),
  v.looseObject({ kind: v.literal('run-all'), source }),
  v.looseObject({ kind: v.literal('compare-formats'), source, engine }),
  v.looseObject({
    kind: v.literal('compare-output'),
    output: v.string(),
    source: v.optional(source),
    directories: texts,
  }),
]);

const timings = v.looseObject({ phaseMs: v.record(v.string(), v.number()), totalMs: v.number() });

const outcome = v.variant('status', [
  v.looseObject({ status: v.literal('done'), engine, rowCount: v.number(), timings, versions: texts }),
  v.looseObject({ status: v.literal('failed'), failure: v.looseObject({ kind: v.string(), message: v.string() }) }),
  v.looseObject({ status: v.literal('cancelled') }),
]);

export const runRecord = v.looseObject({
  // It names a file.
  id: v.pipe(v.string(), v.uuid()),
  job,
  startedAt: v.number(),
  outcome: v.optional(outcome),
  baseline: v.optional(v.looseObject({ engine, timings })),
  configuration: text,
});
