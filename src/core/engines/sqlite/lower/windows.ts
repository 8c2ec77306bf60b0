import { INTEGER, isNested } from '../../../schema/types';
import type { Expression, Reference } from '../../../sql/expressions/expression';
import { expressionKey } from '../../../sql/expressions/traverse';
import { normalized } from '../../../sql/functions/aggregate/distinct';
import type { Window, WindowBound, WindowCall, WindowFrame } from '../../../sql/plan/plan';
import { newReference } from '../../../sql/plan/reference';
import { expressionsOf, idsOf, mapExpressions } from '../../../sql/plan/walk';
import { nativeAggregateSql } from './aggregates';
import { expressionSql } from './expressions';
import { FrameFolder } from './frame-folder';
import { literalSql } from './literals';
import type { Lowering } from './lowering';
import { plain, type Select, withTerms } from './select';
import { directionOf, withColumnsFor } from './steps';

const RANKINGS = new Set(['row_number', 'rank', 'dense_rank', 'percent_rank', 'cume_dist', 'ntile', 'lag', 'lead']);
const WHOLE_PARTITION: WindowFrame = { unit: 'rows', start: { side: 'preceding' }, end: { side: 'following' } };

export function lowerWindow(written: Window, input: Select, needed: ReadonlySet<number>, lowering: Lowering): Select {
  const step = { ...written, calls: written.calls.map(withComparableKeys) };
  const inputs = new Map(expressionsOf(step).map((expression) => [expressionKey(expression), expression]));
  const { select, columns } = withColumnsFor(input, [...inputs.values()], needed, lowering);
  const columnsByKey = new Map([...inputs.keys()].map((key, at) => [key, columns[at]!]));
  const { calls } = mapExpressions(step, (expression) => columnsByKey.get(expressionKey(expression))!) as Window;
  const kept = new Set([...needed, ...idsOf(columns)]);
  let rows = plain(select, kept, lowering);

  const natives = calls.map((call) => nativeSql(call, lowering));
  const positions = new Map<string, Reference>();
  for (const call of calls.filter((_, at) => !natives[at])) {
    positions.set(wholeOrder(call, lowering), newReference('position', { type: INTEGER, nullable: false }));
  }
  const numbered = [...positions].map(([order, reference]) => ({ reference, sql: `row_number() OVER (${order})` }));
  rows = plain(withTerms(rows, numbered), new Set([...kept, ...idsOf([...positions.values()])]), lowering);
  return withTerms(
    rows,
    calls.map((call, at) => ({
      reference: call.output,
      sql: natives[at] ?? foldedSql(call, lowering.nameOf(positions.get(wholeOrder(call, lowering))!), lowering),
    })),
  );
}

function withComparableKeys(call: WindowCall): WindowCall {
  const comparable = (key: Expression): Expression => (isNested(key.type) ? normalized(key) : key);
  return {
    ...call,
    partitionBy: call.partitionBy.map(comparable),
    orderBy: call.orderBy.map((key) => ({ ...key, expression: comparable(key.expression) })),
  };
}

const clause = (word: string, items: readonly string[]): string => (items.length ? `${word} ${items.join(', ')}` : '');

function keysOf({ partitionBy, orderBy }: WindowCall, lowering: Lowering): { partition: string[]; order: string[] } {
  return {
    partition: partitionBy.map((key) => expressionSql(key, lowering)),
    order: orderBy.map((key) => expressionSql(key.expression, lowering) + directionOf(key)),
  };
}

/** The order in which every frame is a run of rows. */
function wholeOrder(call: WindowCall, lowering: Lowering): string {
  const { partition, order } = keysOf(call, lowering);
  return clause('ORDER BY', [...partition, ...order]);
}

function overSql(call: WindowCall, frame: WindowFrame | undefined, lowering: Lowering, position?: string): string {
  const { partition, order } = keysOf(call, lowering);
  const bound = ({ side, offset }: WindowBound): string => {
    if (side === 'current') return 'CURRENT ROW';
    const type = frame!.unit === 'range' && call.orderBy[0] ? call.orderBy[0].expression.type : INTEGER;
    return `${offset === undefined ? 'UNBOUNDED' : literalSql(offset, type, lowering)} ${side.toUpperCase()}`;
  };
  const clauses = [
    clause('PARTITION BY', partition),
    clause('ORDER BY', position && frame!.unit === 'rows' ? [position] : order),
    frame && `${frame.unit.toUpperCase()} BETWEEN ${bound(frame.start)} AND ${bound(frame.end)}`,
  ];
  return `OVER (${clauses.filter(Boolean).join(' ')})`;
}

function nativeSql(call: WindowCall, lowering: Lowering): string | undefined {
  const { function: bound, frame } = call;
  const args = bound.args.map((arg) => expressionSql(arg, lowering));
  if (RANKINGS.has(bound.name)) return `${bound.name}(${args.join(', ')}) ${overSql(call, undefined, lowering)}`;
  // A sliding sum briefly holds a row more than its frame, and could overflow where Spark's does not.
  const slides = frame.start.side !== 'preceding' || frame.start.offset !== undefined;
  if (bound.name === 'sum' && slides && bound.args[0]!.type.kind === 'long') return undefined;
  const head = nativeAggregateSql(bound, args);
  return head && `${head} ${overSql(call, frame, lowering)}`;
}

/**
 * sql.js cannot run a function of ours over a window. So one function notes each row's arguments under its position,
 * SQLite finds the first and the last position of each frame, and another function folds the rows between them.
 */
function foldedSql(call: WindowCall, position: string, lowering: Lowering): string {
  const { function: bound, output } = call;
  const folder = new FrameFolder(bound);
  const noted = lowering.callHosted(
    'note',
    {
      parameters: [INTEGER, ...bound.args.map(({ type }) => type)],
      type: INTEGER,
      meaning: `notes a row for ${output.text}`,
      call: ([at, ...args]) => folder.note(at as number, args),
    },
    [position, ...bound.args.map((arg) => expressionSql(arg, lowering))],
  );
  const over = overSql(call, bound.create ? call.frame : WHOLE_PARTITION, lowering, position);
  return lowering.callHosted(
    bound.name,
    {
      parameters: [INTEGER, INTEGER, INTEGER],
      type: bound.type,
      meaning: output.text,
      call: ([first, last, current]) => folder.valueOf(first as number | null, last as number, current as number),
    },
    [`min(${noted}) ${over}`, `max(${position}) ${over}`, position],
  );
}
