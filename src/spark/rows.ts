// Brings a relation's rows from the server, with its progress and its count of what it read.
import { type Batch, rowsOf, type Table } from '../core/columns/table';
import { RunContext } from '../core/run-context';
import { backticked } from '../core/schema/type-names';
import type { Schema } from '../core/schema/types';
import type { Row } from '../core/values/value';
import { decodeBatch } from './arrow/decode';
import type { PlanNodeMetrics, Stage, WireType } from './connect/messages';
import { limit, type Plan, type Relation, renamed, select } from './connect/plans';
import type { ServerSession } from './connect/session';
import { holdsForeignType, schemaOf } from './connect/types';

export type RowSink = (batch: Batch, schema: Schema) => void | Promise<void>;

export interface Streamed {
  readonly schema: Schema;
  /** Whether there were more rows than were asked for. */
  readonly isCut: boolean;
}

function sum<Item>(items: readonly Item[], amount: (item: Item) => number | undefined): number {
  return items.reduce((total, item) => total + (amount(item) ?? 0), 0);
}

/** By tasks. Spark plans stage after stage, so the fraction may fall back when another begins. */
function reportProgress(stages: readonly Stage[], phase: 'query' | 'write', context: RunContext): void {
  const taskCount = sum(stages, ({ numTasks }) => numTasks);
  const doneCount = sum(stages, ({ numCompletedTasks }) => numCompletedTasks);
  if (taskCount > 0) context.onProgress({ phase, fraction: Math.min(1, doneCount / taskCount) });
}

function bookScans(nodes: readonly PlanNodeMetrics[], stages: readonly Stage[], context: RunContext): void {
  const distinct = [...new Map(nodes.map((node) => [node.planId, node])).values()];
  const scans = distinct.filter(({ name = '' }) => /^(?:Scan|BatchScan|LocalTableScan|Range)\b/.test(name));
  context.rowsRead += sum(scans, ({ executionMetrics }) => executionMetrics['numOutputRows']?.value);
  // Spark 3 reports no stages, only the size of the files.
  context.bytesRead +=
    sum(stages, ({ inputBytesRead }) => inputBytesRead) ||
    sum(scans, ({ executionMetrics }) => executionMetrics['filesSize']?.value);
}

/** The same rows, with text in place of each column that holds a type that only Spark has. */
function withForeignTypesAsText(relation: Relation, { struct }: WireType, context: RunContext): Relation {
  const positions = struct!.fields.map((_, at) => `_${at}`);
  const columns = struct!.fields.map(({ name = '', dataType }, at) => {
    if (!holdsForeignType(dataType)) return `${positions[at]} AS ${backticked(name)}`;
    context.notify({ message: `The column '${name}' holds a type that only Spark has, and comes as text.` });
    return `CAST(${positions[at]} AS STRING) AS ${backticked(name)}`;
  });
  return select(renamed(relation, positions), columns);
}

/** Gives `sink` at most `most` rows, in order. It fails unless the server has said that they are all. */
export async function streamRows(
  session: ServerSession,
  relation: Relation,
  most: number,
  sink: RowSink,
  context: RunContext,
): Promise<Streamed> {
  let schema: Schema = [];
  let foreign: WireType | undefined;
  let stages: readonly Stage[] = [];
  let nodes: readonly PlanNodeMetrics[] = [];
  let received = 0;
  context.onProgress({ phase: 'query' });
  // One row more tells a result that was cut from one that just fits.
  for await (const response of session.execute({ root: limit(relation, most + 1) })) {
    if (response.schema && holdsForeignType(response.schema)) {
      foreign = response.schema;
      break;
    }
    if (response.schema) schema = schemaOf(response.schema);
    if (response.executionProgress) reportProgress((stages = response.executionProgress.stages), 'query', context);
    nodes = response.metrics?.metrics ?? nodes;
    if (!response.arrowBatch) continue;
    const { data, rowCount = 0, startOffset = received } = response.arrowBatch;
    if (startOffset !== received) throw new Error(`Spark sent row ${startOffset} where row ${received} was due`);
    const wanted = Math.min(rowCount, most - received);
    received += rowCount;
    if (wanted > 0) await sink(decodeBatch(data, schema, wanted), schema);
  }
  if (foreign) return streamRows(session, withForeignTypesAsText(relation, foreign, context), most, sink, context);
  bookScans(nodes, stages, context);
  return { schema, isCut: received > most };
}

/** Runs a command that may take long. A SQL statement gives the relation of its rows, yet to be computed. */
export async function followCommand(
  session: ServerSession,
  plan: Plan,
  phase: 'query' | 'write',
  context: RunContext,
): Promise<Relation | undefined> {
  let relation: Relation | undefined;
  context.onProgress({ phase });
  for await (const { sqlCommandResult, executionProgress } of session.execute(plan)) {
    relation ??= sqlCommandResult?.relation;
    if (executionProgress) reportProgress(executionProgress.stages, phase, context);
  }
  return relation;
}

export async function fetchTable(
  session: ServerSession,
  relation: Relation,
  context = new RunContext(),
): Promise<Table> {
  const batches: Batch[] = [];
  const { schema } = await streamRows(session, relation, Infinity, (batch) => void batches.push(batch), context);
  return { schema, batches };
}

/** For the small answers that we ask for ourselves. */
export async function fetchRows(session: ServerSession, relation: Relation, context?: RunContext): Promise<Row[]> {
  return rowsOf((await fetchTable(session, relation, context)).batches);
}

export async function countOf(session: ServerSession, relation: Relation, context?: RunContext): Promise<number> {
  return Number((await fetchRows(session, select(relation, ['count(*)']), context))[0]![0]);
}

/** Spark may read files to infer it. Unlike its own call for a schema, this can be interrupted. */
export async function schemaFrom(session: ServerSession, relation: Relation, context?: RunContext): Promise<Schema> {
  return (await fetchTable(session, limit(relation, 0), context)).schema;
}
