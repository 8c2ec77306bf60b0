import { compareValues } from '../values/order';
import type { Value } from '../values/value';
import { type ChartSpec, MOST_BARS } from './chart-spec';
import { binOf, binsFor, histogramOf, measure, scaleOf } from './measure';
import { countText } from './numbers';
import { shortened, valueText } from './page';
import { distinctValues, type Series } from './series';
import type { TableView } from './table-view';

export interface Mark {
  /** For bars, an index into `categories`. A time is in milliseconds. */
  readonly x: number;
  readonly y: number;
  /** An index into `series`. */
  readonly series: number;
}

/** All that is drawn: a few thousand marks at most, whatever the result's size. */
export interface ChartData {
  readonly kind: ChartSpec['kind'];
  readonly marks: readonly Mark[];
  readonly xLabel: string;
  readonly yLabel: string;
  readonly isTime: boolean;
  readonly series: readonly string[];
  readonly categories?: readonly string[];
  readonly binWidth?: number;
  /** Each says how the marks differ from the rows. */
  readonly notes: readonly string[];
}

const MOST_POINTS = 4000;
const MOST_LINE_POINTS = 300;
const MOST_SERIES = 20;
const HISTOGRAM_BINS = 50;

/** The rows of a view, sorted into groups. A row that belongs to none has -1. */
interface Grouping {
  readonly labels: readonly string[];
  readonly groupOf: (position: number) => number;
  readonly note?: string;
}

export function chartData(view: TableView, spec: ChartSpec): ChartData {
  const { columns, rows } = view;
  const x = columns[spec.x]!;
  const scale = scaleOf(x.type);
  const base = { kind: spec.kind, xLabel: x.name, isTime: scale === 'time' };
  if (spec.kind === 'histogram') {
    const { start, width, counts } = histogramOf(measures(x, rows), HISTOGRAM_BINS, scale);
    const marks = counts.map((y, bin) => ({ x: start + bin * width, y, series: 0 }));
    return { ...base, marks, yLabel: 'rows', series: ['rows'], binWidth: width, notes: [] };
  }

  const split = spec.series === undefined ? undefined : byValue(columns[spec.series]!, rows, MOST_SERIES);
  const measured = (split ? spec.y.slice(0, 1) : spec.y).map((column) => columns[column]!);
  const names = measured.length > 0 ? measured.map(({ name }) => name) : ['rows'];
  const ys = measured.length > 0 ? measured.map((y) => measures(y, rows)) : [new Float64Array(rows.length).fill(1)];
  const series = split?.labels ?? names;
  const yLabel = names.join(', ');

  if (spec.kind === 'scatter') {
    const { marks, note } = points(measures(x, rows), ys[0]!, split);
    return { ...base, marks, yLabel, series, notes: present(note, split?.note) };
  }

  const axis = spec.kind === 'line' ? alongAxis(x, rows) : undefined;
  const groups = axis ?? byValue(x, rows, MOST_BARS, split ? undefined : ys[0]);
  const { marks, isMerged } = aggregated(groups, ys, split, measured.length > 0 && spec.aggregate === 'mean');
  return {
    ...base,
    marks: axis ? marks.map((mark) => ({ ...mark, x: axis.places[mark.x]! })).sort((a, b) => a.x - b.x) : marks,
    yLabel: isMerged && measured.length > 0 ? `${spec.aggregate} of ${yLabel}` : yLabel,
    series,
    categories: axis ? undefined : groups.labels,
    notes: present(groups.note, split?.note),
  };
}

function present(...notes: (string | undefined)[]): string[] {
  return notes.filter((note) => note !== undefined);
}

function measures({ at, type }: Series, rows: Uint32Array): Float64Array {
  return new Float64Array(rows).map((row) => measure(at(row), type));
}

/** A group for each value, in the rows' order. Of too many, those with the most rows or `weights` are kept. */
function byValue(series: Series, rows: Uint32Array, most: number, weights?: Float64Array): Grouping {
  const { values, codes } = distinctValues(series, rows);
  const totals = new Float64Array(values.length);
  codes.forEach((code, position) => (totals[code]! += weights ? weights[position]! || 0 : 1));
  let kept = values.map((_, code) => code);
  const isCut = kept.length > most;
  if (isCut) kept = kept.sort((a, b) => totals[b]! - totals[a]!).slice(0, most);
  // Raw rows come in no order that means anything; a summary's order is its author's.
  if (rows.length > values.length && scaleOf(series.type) !== 'category') {
    kept.sort((a, b) => compareValues(values[a]!, values[b]!));
  }
  const groups = new Map(kept.map((code, group) => [code, group]));
  const label = (value: Value): string => (value === '' ? '""' : shortened(valueText(value, series.type), 80));
  return {
    labels: kept.map((code) => label(values[code]!)),
    groupOf: (position) => groups.get(codes[position]!) ?? -1,
    note: isCut ? `The top ${most} of ${countText(values.length)} values of ${series.name}.` : undefined,
  };
}

/** A group for each place on the axis, or for each stretch of it where there are too many. */
function alongAxis(series: Series, rows: Uint32Array): Grouping & { readonly places: readonly number[] } {
  const xs = measures(series, rows);
  const distinct = new Map<number, number>();
  for (let at = 0; at < xs.length && distinct.size <= MOST_LINE_POINTS; at++) {
    if (!Number.isNaN(xs[at]) && !distinct.has(xs[at]!)) distinct.set(xs[at]!, distinct.size);
  }
  if (distinct.size <= MOST_LINE_POINTS) {
    return { labels: [], places: [...distinct.keys()], groupOf: (position) => distinct.get(xs[position]!) ?? -1 };
  }
  const scale = scaleOf(series.type);
  const bins = binsFor(xs, MOST_LINE_POINTS, scale);
  return {
    labels: [],
    places: Array.from({ length: bins.count }, (_, bin) => bins.start + bin * bins.width),
    groupOf: (position) => (Number.isNaN(xs[position]) ? -1 : binOf(xs[position]!, bins)),
    note: `Each point covers ${scale === 'time' ? periodText(bins.width) : bins.width} of ${series.name}.`,
  };
}

function periodText(ms: number): string {
  const units = Object.entries({ d: 86_400_000, h: 3_600_000, min: 60_000, s: 1000, ms: 1 });
  const [unit, length] = units.find(([, size]) => ms >= size) ?? units.at(-1)!;
  return `${Number((ms / length).toPrecision(3))} ${unit}`;
}

function aggregated(
  { groupOf }: Grouping,
  ys: readonly Float64Array[],
  split: Grouping | undefined,
  isMean: boolean,
): { marks: Mark[]; isMerged: boolean } {
  const seriesCount = split?.labels.length ?? ys.length;
  const cells = new Map<number, { x: number; series: number; sum: number; count: number }>();
  ys.forEach((numbers, index) =>
    numbers.forEach((y, position) => {
      const [x, series] = [groupOf(position), split ? split.groupOf(position) : index];
      if (x < 0 || series < 0 || Number.isNaN(y)) return;
      let cell = cells.get(x * seriesCount + series);
      if (!cell) cells.set(x * seriesCount + series, (cell = { x, series, sum: 0, count: 0 }));
      cell.sum += y;
      cell.count++;
    }),
  );
  const all = [...cells.values()];
  return {
    marks: all.map(({ x, series, sum, count }) => ({ x, series, y: isMean ? sum / count : sum })),
    isMerged: all.some(({ count }) => count > 1),
  };
}

function points(xs: Float64Array, ys: Float64Array, split: Grouping | undefined): { marks: Mark[]; note?: string } {
  const seriesOf = split?.groupOf ?? (() => 0);
  const drawable = new Uint32Array(xs.length)
    .map((_, position) => position)
    .filter((position) => !Number.isNaN(xs[position]) && !Number.isNaN(ys[position]) && seriesOf(position) >= 0);
  const count = Math.min(drawable.length, MOST_POINTS);
  const marks = Array.from({ length: count }, (_, at) => {
    const position = drawable[Math.floor((at * drawable.length) / count)]!;
    return { x: xs[position]!, y: ys[position]!, series: seriesOf(position) };
  });
  const note = `An even sample of ${countText(count)} of the ${countText(drawable.length)} points.`;
  return { marks, note: count < drawable.length ? note : undefined };
}
