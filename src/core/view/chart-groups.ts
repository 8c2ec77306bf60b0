import { compareValues } from '../values/order';
import type { Value } from '../values/value';
import { binOf, binsFor, measures, scaleOf } from './measure';
import { countText } from './numbers';
import { shortened, valueText } from './page';
import { distinctValues, type Series } from './series';

const MOST_LINE_POINTS = 1000;
const LINE_BINS = 150;

/** The rows of a view, sorted into groups. A row that belongs to none has -1. */
export interface Grouping {
  readonly labels: readonly string[];
  readonly groupOf: (position: number) => number;
  readonly note?: string;
}

interface Axis extends Grouping {
  readonly places: readonly number[];
  readonly isBinned?: boolean;
}

interface Heights {
  readonly numbers: Float64Array;
  readonly isMean: boolean;
}

/** A group for each value. Of too many, those with the most rows, or the highest bars, are kept. */
export function byValue(series: Series, rows: Uint32Array, most: number, heights?: Heights): Grouping {
  const { values, codes } = distinctValues(series, rows);
  const [sums, counts] = [new Float64Array(values.length), new Float64Array(values.length)];
  codes.forEach((code, position) => {
    const height = heights ? heights.numbers[position]! : 1;
    if (Number.isNaN(height)) return;
    sums[code]! += height;
    counts[code]!++;
  });
  const totals = heights?.isMean ? sums.map((sum, code) => sum / counts[code]! || 0) : sums;
  let kept = values.map((_, code) => code);
  const isCut = kept.length > most;
  // Raw rows come in no order that means anything; a summary's order is its author's.
  const isRaw = rows.length > values.length;
  if (isCut || (isRaw && heights)) kept = kept.sort((a, b) => totals[b]! - totals[a]!).slice(0, most);
  if (isRaw && scaleOf(series.type) !== 'category') kept.sort((a, b) => compareValues(values[a]!, values[b]!));
  const groups = new Map(kept.map((code, group) => [code, group]));
  const label = (value: Value): string => (value === '' ? '""' : shortened(valueText(value, series.type), 80));
  return {
    labels: kept.map((code) => label(values[code]!)),
    groupOf: (position) => groups.get(codes[position]!) ?? -1,
    note: isCut ? `The top ${most} of ${countText(values.length)} values of ${series.name}.` : undefined,
  };
}

/** A group for each place on the axis, or for each stretch of it where there are too many. */
export function alongAxis(series: Series, rows: Uint32Array, isCounting: boolean): Axis {
  const xs = measures(series, rows);
  const distinct = new Map<number, number>();
  for (let at = 0; at < xs.length && distinct.size <= MOST_LINE_POINTS; at++) {
    if (!Number.isNaN(xs[at]) && !distinct.has(xs[at]!)) distinct.set(xs[at]!, distinct.size);
  }
  // Events at many scattered moments only show their rate once they are gathered.
  if (distinct.size <= (isCounting ? LINE_BINS : MOST_LINE_POINTS)) {
    return { labels: [], places: [...distinct.keys()], groupOf: (position) => distinct.get(xs[position]!) ?? -1 };
  }
  const scale = scaleOf(series.type);
  const bins = binsFor(xs, LINE_BINS, scale);
  return {
    labels: [],
    isBinned: true,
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
