import { type ChartKind, type ChartSpec, columnsOnScales, MOST_BARS } from './chart-spec';
import { measures } from './measure';
import { distinctValues } from './series';
import type { TableView } from './table-view';

type Drawable = Omit<TableView, 'table'>;

const SAMPLED_ROWS = 1000;
/** A wider result is raw records, whose numbers may be ids or codes: adding those up would mean nothing. */
const WIDEST_SUMMARY = 4;

function chart(kind: ChartKind, x: number, y: number[] = [], series?: number): ChartSpec {
  return { kind, x, y, series, aggregate: 'sum' };
}

/** The chart that suits a result's shape, if any of its columns can be drawn. */
export function suggestChart(view: Drawable): ChartSpec | undefined {
  return view.columns.length <= WIDEST_SUMMARY ? summaryChart(view) : recordsChart(view);
}

function summaryChart({ columns, rows }: Drawable): ChartSpec | undefined {
  const numbers = columnsOnScales(columns, ['number']);
  const [time] = columnsOnScales(columns, ['time']);
  const [category, secondCategory] = columnsOnScales(columns, ['category']);
  const bars = (x: number, y: number[]): ChartSpec => chart(y.length > 1 ? 'grouped-bars' : 'bars', x, y);

  if (time !== undefined) {
    return category === undefined ? chart('line', time, numbers) : chart('line', time, numbers.slice(-1), category);
  }
  if (category !== undefined) {
    if (secondCategory === undefined || numbers.length === 0) return bars(category, comparable(numbers));
    return chart('grouped-bars', category, numbers.slice(-1), secondCategory);
  }
  const [first, ...others] = numbers;
  if (first === undefined) return undefined;
  if (others.length === 0) return chart('histogram', first);
  const keys = measures(columns[first]!, rows.subarray(0, SAMPLED_ROWS));
  if (rows.length <= MOST_BARS && new Set(keys).size === keys.length) return bars(first, comparable(others));
  const isRising = keys.every((key, at) => at === 0 || key > keys[at - 1]!);
  return isRising ? chart('line', first, comparable(others)) : chart('scatter', first, others.slice(0, 1));

  /** The first measure, and those that can share its axis without flattening it or being flattened. */
  function comparable(candidates: number[]): number[] {
    const sizes = candidates.map((column) =>
      measures(columns[column]!, rows.subarray(0, SAMPLED_ROWS)).reduce(
        (most, y) => Math.max(most, Math.abs(y) || 0),
        0,
      ),
    );
    return candidates.filter((_, at) => sizes[at]! <= sizes[0]! * 10 && sizes[at]! >= sizes[0]! / 10);
  }
}

/** Counts records over time, or else by the fullest column that has a readable number of values. */
function recordsChart({ columns, rows }: Drawable): ChartSpec | undefined {
  const [time] = columnsOnScales(columns, ['time']);
  if (time !== undefined) return chart('line', time);
  const sample = rows.subarray(0, SAMPLED_ROWS);
  const drawable = columnsOnScales(columns, ['category', 'number']);
  const telling = drawable.flatMap((column) => {
    const { values, counts } = distinctValues(columns[column]!, sample);
    const isTelling = values.length > 2 && values.length <= Math.min(MOST_BARS, sample.length / 2);
    return isTelling ? { column, nullCount: counts[values.indexOf(null)] ?? 0 } : [];
  });
  const [fullest] = telling.sort((a, b) => a.nullCount - b.nullCount);
  if (fullest) return chart('bars', fullest.column);
  const [number] = columnsOnScales(columns, ['number']);
  if (number !== undefined) return chart('histogram', number);
  return drawable[0] === undefined ? undefined : chart('bars', drawable[0]);
}
