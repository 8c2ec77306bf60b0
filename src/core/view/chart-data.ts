import { alongAxis, byValue, type Grouping } from './chart-groups';
import { type ChartSpec, MOST_BARS } from './chart-spec';
import { histogramOf, measures, scaleOf } from './measure';
import { countText } from './numbers';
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
const MOST_SERIES = 16;
const HISTOGRAM_BINS = 50;

export function chartData({ columns, rows }: Omit<TableView, 'table'>, spec: ChartSpec): ChartData {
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

  const axis = spec.kind === 'line' ? alongAxis(x, rows, measured.length === 0) : undefined;
  const isMean = measured.length > 0 && spec.aggregate === 'mean';
  const groups = axis ?? byValue(x, rows, MOST_BARS, split ? undefined : { numbers: ys[0]!, isMean });
  const { marks, isMerged } = aggregated(groups, ys, split, isMean);
  if (axis?.isBinned && measured.length === 0) marks.push(...emptyBins(marks, axis.places.length, series.length));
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

/** A stretch with no rows counts 0; left out, the line would bridge it. */
function emptyBins(marks: readonly Mark[], binCount: number, seriesCount: number): Mark[] {
  const filled = new Set(marks.map(({ x, series }) => x * seriesCount + series));
  return Array.from({ length: binCount * seriesCount }, (_, cell) => cell)
    .filter((cell) => !filled.has(cell))
    .map((cell) => ({ x: Math.floor(cell / seriesCount), y: 0, series: cell % seriesCount }));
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
