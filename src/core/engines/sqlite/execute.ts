import { columnOf } from '../../columns/column';
import type { Batch } from '../../columns/table';
import { FiresteelError } from '../../errors';
import type { Schema } from '../../schema/types';
import { sumOverflow } from '../../sql/functions/aggregate/summing';
import type { Accumulator } from '../../sql/functions/definition';
import type { Value } from '../../values/value';
import { argumentCells, cellReader, putText, resultCells, resultWriter } from './marshal';
import type { HostFunction, Program } from './program';
import type { Callback, Runtime } from './runtime';
import { resultCollector, tooMuchData } from './too-large';

const SQLITE_OK = 0;
const SQLITE_ROW = 100;
const SQLITE_DONE = 101;
const SQLITE_UTF8 = 1;
const ANY_ARITY = -1;
const BATCH_ROWS = 65_536;

/** Runs a program on a database image, from opening to closing, without yielding. */
export function execute(runtime: Runtime, image: Uint8Array, program: Program, schema: Schema): Batch[] {
  const { c } = runtime;
  const database = new c.Database(image);
  const { db } = database as unknown as { db: number };
  // An exception must not unwind through SQLite's frames, so it waits here until the step returns.
  const thrown: unknown[] = [];
  const check = (code: number, expected = SQLITE_OK): void => {
    if (code !== expected) throw thrown.length > 0 ? thrown[0] : translate(c.UTF8ToString(c._sqlite3_errmsg(db)));
  };
  let statement = 0;
  try {
    database.run('PRAGMA cache_size = -65536; PRAGMA query_only = true');
    program.functions.forEach((hosted, index) => {
      const callbacks = functionPointers(runtime, hosted, 2 * index, thrown);
      check(
        c._sqlite3_create_function_v2(
          db,
          putText(runtime, hosted.name).start,
          ANY_ARITY,
          SQLITE_UTF8,
          0,
          ...callbacks,
          0,
        ),
      );
    });
    // The statement's handle is written over the padding.
    const { start, size } = putText(runtime, `    ${program.sql}`);
    check(c._sqlite3_prepare_v2(db, start + 4, size - 4, start, 0));
    statement = runtime.heapWords[start >>> 2]!;
    program.doubles.forEach((value, index) => c._sqlite3_bind_double(statement, index + 1, value));
    return readRows(runtime, statement, schema, (code) => check(code, SQLITE_DONE));
  } finally {
    c._sqlite3_finalize(statement);
    database.close();
    runtime.releaseCallbacks();
  }
}

function readRows(runtime: Runtime, statement: number, schema: Schema, checkEnd: (code: number) => void): Batch[] {
  const readers = schema.map(({ type }) => cellReader(runtime, resultCells(runtime), type));
  const batches: Batch[] = [];
  const collect = resultCollector(batches);
  for (let code = SQLITE_ROW; code === SQLITE_ROW;) {
    const values = schema.map((): Value[] => []);
    let rowCount = 0;
    while (rowCount < BATCH_ROWS && (code = runtime.c._sqlite3_step(statement)) === SQLITE_ROW) {
      for (let index = 0; index < readers.length; index++) values[index]!.push(readers[index]!(statement, index));
      rowCount++;
    }
    if (code !== SQLITE_ROW) checkEnd(code);
    if (rowCount > 0) collect({ rowCount, columns: schema.map(({ type }, index) => columnOf(values[index]!, type)) });
  }
  return batches;
}

/** SQLite's three callbacks: for a scalar call, for an aggregate's row, and for an aggregate's result. */
function functionPointers(
  runtime: Runtime,
  hosted: HostFunction,
  slot: number,
  thrown: unknown[],
): [number, number, number] {
  const { c } = runtime;
  const readers = hosted.parameters.map((type) => cellReader(runtime, argumentCells(runtime), type));
  const write = resultWriter(runtime, hosted.type);
  const args: Value[] = [];
  const readArguments = (list: number): Value[] => {
    for (let at = 0; at < readers.length; at++) args[at] = readers[at]!(runtime.heapWords[(list >>> 2) + at]!, 0);
    return args;
  };
  const guarded =
    (work: (context: number, list: number) => void): Callback =>
    (context, _count, list) => {
      try {
        work(context, list);
      } catch (error) {
        thrown.push(error);
        c._sqlite3_result_error(context, putText(runtime, hosted.name).start, -1);
      }
    };
  if ('call' in hosted) {
    const call = guarded((context, list) => write(context, hosted.call(readArguments(list))));
    return [runtime.pointerTo(slot, call, 'viii'), 0, 0];
  }

  const open = new Map<number, Accumulator>();
  const step = guarded((context, list) => {
    const key = c._sqlite3_aggregate_context(context, 1);
    let accumulator = open.get(key);
    if (!accumulator) open.set(key, (accumulator = hosted.create()));
    accumulator.add(readArguments(list));
  });
  const finish = guarded((context) => {
    const key = c._sqlite3_aggregate_context(context, 0);
    const accumulator = open.get(key) ?? hosted.create();
    open.delete(key);
    write(context, accumulator.result());
  });
  return [0, runtime.pointerTo(slot, step, 'viii'), runtime.pointerTo(slot + 1, finish, 'vi')];
}

function translate(message: string): Error {
  if (message === 'integer overflow') return sumOverflow();
  if (/out of memory|disk is full|disk I\/O|too big/.test(message)) return tooMuchData();
  if (/too many|too large|too deep|at most \d+ tables|stack overflow|Recursion limit/.test(message)) {
    return new FiresteelError(
      'too-large',
      `The query is too large for SQLite (${message}); simplify it, or use the spark engine.`,
    );
  }
  return new Error(`SQLite: ${message}`);
}
