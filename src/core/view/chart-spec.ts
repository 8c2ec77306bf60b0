import type { ChartHint } from '../result';
import type { Schema } from '../schema/types';
import { type Scale, scaleOf } from './measure';

export type ChartKind = ChartHint['kind'];

/** A chart as the user can change it. Columns are named by position. */
export interface ChartSpec {
  readonly kind: ChartKind;
  readonly x: number;
  /** With none, bars and lines count rows. */
  readonly y: readonly number[];
  readonly series?: number;
  /** What bars and lines do with rows that share an x. */
  readonly aggregate: 'sum' | 'mean';
}

/** Up to this many rows, a result is taken to be a summary with a row for each bar. */
export const MOST_BARS = 60;

const AXIS: readonly Scale[] = ['number', 'time'];

export function columnsOnScales(schema: Schema, scales: readonly Scale[]): number[] {
  return schema.flatMap(({ type }, column) => (scales.includes(scaleOf(type)) ? column : []));
}

/** The columns that can lie along the x axis of this kind of chart. */
export function xChoices(schema: Schema, kind: ChartKind): number[] {
  return columnsOnScales(schema, kind === 'bars' || kind === 'grouped-bars' ? [...AXIS, 'category'] : AXIS);
}

export function hintedChart(schema: Schema, { kind, x, y, series }: ChartHint): ChartSpec {
  const position = (name: string): number => schema.findIndex((column) => column.name === name);
  const split = series === undefined ? undefined : position(series);
  return { kind, x: position(x), y: y.map(position), series: split, aggregate: 'sum' };
}

/** The chart that suits a result's shape, if any of its columns can be drawn. */
export function suggestChart(schema: Schema, rowCount: number): ChartSpec | undefined {
  const numbers = columnsOnScales(schema, ['number']);
  const [time] = columnsOnScales(schema, ['time']);
  const [category, secondCategory] = columnsOnScales(schema, ['category']);
  const chart = (kind: ChartKind, x: number, y: number[] = [], series?: number): ChartSpec => ({
    kind,
    x,
    y,
    series,
    aggregate: 'sum',
  });
  const bars = (x: number, y: number[]): ChartSpec => chart(y.length > 1 ? 'grouped-bars' : 'bars', x, y.slice(0, 4));
  // A wide result is raw records, whose numbers may be ids or codes: adding those up would mean nothing.
  const isSummary = schema.length <= 4;

  if (time !== undefined) {
    if (!isSummary) return chart('line', time);
    return category === undefined ? chart('line', time, numbers) : chart('line', time, numbers.slice(0, 1), category);
  }
  if (category !== undefined && isSummary) {
    if (secondCategory === undefined || numbers.length === 0) return bars(category, numbers);
    return chart('grouped-bars', category, numbers.slice(-1), secondCategory);
  }
  const [first, ...others] = numbers;
  if (first === undefined) return category === undefined ? undefined : chart('bars', category);
  if (others.length === 0 || !isSummary) return chart('histogram', first);
  return rowCount <= MOST_BARS ? bars(first, others) : chart('scatter', first, others.slice(0, 1));
}

/** `spec` as another kind of chart, keeping those of its columns that still fit. Undefined if none can. */
export function withKind(spec: ChartSpec, kind: ChartKind, schema: Schema): ChartSpec | undefined {
  const choices = xChoices(schema, kind);
  const x = choices.includes(spec.x) ? spec.x : choices[0];
  if (x === undefined) return undefined;
  if (kind === 'histogram') return { ...spec, kind, x, y: [], series: undefined };
  if (kind === 'bars') return { ...spec, kind, x, y: spec.y.slice(0, 1), series: undefined };
  if (kind !== 'scatter') return { ...spec, kind, x };
  const y = [...spec.y, ...columnsOnScales(schema, ['number'])].find((column) => column !== x);
  return y === undefined ? undefined : { ...spec, kind, x, y: [y] };
}
