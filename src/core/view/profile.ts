import { INTEGER } from '../schema/types';
import { compareValues } from '../values/order';
import type { Row, Value } from '../values/value';
import { shortTypeName } from './field-tree';
import { type Histogram, histogramOf, measure, type Scale, scaleOf } from './measure';
import { shortened, valueText } from './page';
import { distinctValues, leavesOf, type Series } from './series';
import type { TableView } from './table-view';

export interface ColumnProfile {
  readonly name: string;
  readonly type: string;
  readonly scale: Scale;
  /** An array or a map is profiled by its size. */
  readonly isOfSizes: boolean;
  readonly rowCount: number;
  readonly nullCount: number;
  /** Null is not counted. */
  readonly distinctCount: number;
  readonly min?: string;
  readonly max?: string;
  readonly mean?: number;
  /** For numbers and times with many values; the others have `top`. */
  readonly histogram?: Histogram;
  readonly top?: readonly { readonly text: string; readonly count: number }[];
}

export interface ProfilePage {
  readonly columns: readonly ColumnProfile[];
  /** How many columns there are to profile, each field of a struct counting as one. */
  readonly total: number;
}

const TOP_VALUES = 5;
/** Numbers with no more values than this are codes or ratings, which a histogram would blur. */
const FEW_VALUES = 12;
const BINS = 30;
const LONGEST_TEXT = 120;

/** Profiles `count` of the columns whose names hold `search`, from `start` on. */
export function profilePage({ columns, rows }: TableView, search: string, start: number, count: number): ProfilePage {
  const leaves = columns.flatMap(leavesOf).filter(({ name }) => name.toLowerCase().includes(search.toLowerCase()));
  return { columns: leaves.slice(start, start + count).map((leaf) => profileOf(leaf, rows)), total: leaves.length };
}

/** What is counted of a column: its values, the sizes of its collections, or only whether its structs are there. */
function countedSeries(column: Series): Series {
  if (scaleOf(column.type) !== 'nested') return column;
  return { ...column, type: INTEGER, at: (row) => (column.at(row) as Row | null)?.length ?? null };
}

export function profileOf(column: Series, rows: Uint32Array): ColumnProfile {
  const series = countedSeries(column);
  const { values, counts, codes } = distinctValues(series, rows);
  const present = values.map((_, code) => code).filter((code) => values[code] !== null);
  const scale = scaleOf(series.type);
  const profile = {
    name: column.name,
    type: shortTypeName(column.type),
    scale,
    isOfSizes: series !== column,
    rowCount: rows.length,
    nullCount: counts[values.indexOf(null)] ?? 0,
    distinctCount: present.length,
  };
  if (present.length === 0 || column.type.kind === 'struct') return profile;

  const text = (value: Value): string => shortened(valueText(value, series.type), LONGEST_TEXT);
  const extreme = (direction: number): string =>
    text(values[present.reduce((a, b) => (direction * compareValues(values[b]!, values[a]!) > 0 ? b : a))]!);
  const measures = values.map((value) => measure(value, series.type));
  const numbers = scale === 'category' ? new Float64Array() : new Float64Array(codes).map((code) => measures[code]!);
  const summary = {
    ...profile,
    min: extreme(-1),
    max: extreme(1),
    mean: scale === 'number' ? meanOf(numbers) : undefined,
  };
  if (scale !== 'category' && present.length > FEW_VALUES) {
    return { ...summary, histogram: histogramOf(numbers, BINS, scale) };
  }
  const top = present.sort((a, b) => counts[b]! - counts[a]!).slice(0, TOP_VALUES);
  return { ...summary, top: top.map((code) => ({ text: text(values[code]!), count: counts[code]! })) };
}

function meanOf(numbers: Float64Array): number | undefined {
  const finite = numbers.filter((number) => !Number.isNaN(number));
  return finite.length > 0 ? finite.reduce((sum, number) => sum + number, 0) / finite.length : undefined;
}
