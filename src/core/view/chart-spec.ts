import type { ChartHint } from '../result';
import type { Field } from '../schema/types';
import { type Scale, scaleOf } from './measure';

export type ChartKind = ChartHint['kind'];

/** What a chart can draw from: a table's columns, with each field of a struct as a column of its own. */
export type ChartColumns = readonly Pick<Field, 'name' | 'type'>[];

/** A chart as the user can change it. Columns are named by position. */
export interface ChartSpec {
  readonly kind: ChartKind;
  readonly x: number;
  /** With none, bars and lines count rows. */
  readonly y: readonly number[];
  readonly series?: number;
  /** What bars and lines do with rows that share an x. */
  readonly aggregate: 'sum' | 'mean';
  /** For a scatter's axes. Where it is not set, the points decide. */
  readonly isLogarithmic?: boolean;
}

/** Up to this many rows, a result is taken to be a summary with a row for each bar. */
export const MOST_BARS = 60;

const AXIS: readonly Scale[] = ['number', 'time'];

export function columnsOnScales(columns: ChartColumns, scales: readonly Scale[]): number[] {
  return columns.flatMap(({ type }, column) => (scales.includes(scaleOf(type)) ? column : []));
}

/** The columns that can lie along the x axis of this kind of chart. */
export function xChoices(columns: ChartColumns, kind: ChartKind): number[] {
  return columnsOnScales(columns, kind === 'bars' || kind === 'grouped-bars' ? [...AXIS, 'category'] : AXIS);
}

export function hintedChart(columns: ChartColumns, { kind, x, y, series }: ChartHint): ChartSpec {
  const position = (name: string): number => columns.findIndex((column) => column.name === name);
  const split = series === undefined ? undefined : position(series);
  return { kind, x: position(x), y: y.map(position), series: split, aggregate: 'sum' };
}

/** `spec` as another kind of chart, keeping those of its columns that still fit. Undefined if none can. */
export function withKind(spec: ChartSpec, kind: ChartKind, columns: ChartColumns): ChartSpec | undefined {
  const choices = xChoices(columns, kind);
  // A histogram of bars is one of what they measured.
  const x = [...(kind === 'histogram' ? spec.y : []), spec.x, ...choices].find((column) => choices.includes(column));
  if (x === undefined) return undefined;
  if (kind === 'histogram') return { ...spec, kind, x, y: [], series: undefined };
  if (kind === 'bars') return { ...spec, kind, x, y: spec.y.slice(0, 1), series: undefined };
  if (kind !== 'scatter') return { ...spec, kind, x };
  const y = [...spec.y, ...columnsOnScales(columns, ['number'])].find((column) => column !== x);
  return y === undefined ? undefined : { ...spec, kind, x, y: [y] };
}
