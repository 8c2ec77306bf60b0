import type { Batch } from '../../columns/table';
import { countRows } from '../../columns/table';
import { type Dataset, retryIfRevised } from '../../read/dataset';
import { RunContext } from '../../run-context';
import { type DataType, fieldAt, type FieldPath } from '../../schema/types';
import type { Value } from '../../values/value';
import { distinctValues, seriesOf } from '../../view/series';

const SAMPLED_ROWS = 10_000;
const KEPT_VALUES = 50;

/** What the first rows of a file hold in one field. */
export interface ColumnSample {
  readonly type: DataType;
  readonly rowCount: number;
  readonly isWholeFile: boolean;
  readonly nullCount: number;
  readonly distinctCount: number;
  /** The most frequent first, without null. */
  readonly frequent: readonly { readonly value: Value; readonly count: number }[];
}

export function sampleColumn(dataset: Dataset, path: FieldPath): Promise<ColumnSample | undefined> {
  return retryIfRevised(async () => {
    const field = fieldAt(dataset.info.schema, path);
    if (!field) return undefined;
    const batches: Batch[] = [];
    await dataset.scan({ paths: [path], limit: SAMPLED_ROWS }, (batch) => void batches.push(batch), new RunContext());
    const rowCount = Math.min(SAMPLED_ROWS, countRows(batches));
    const rows = new Uint32Array(rowCount).map((_, row) => row);
    const { values, counts } = distinctValues(seriesOf({ schema: [field], batches }, 0), rows);
    const present = values.flatMap((value, at) => (value === null ? [] : { value, count: counts[at]! }));
    return {
      type: field.type,
      rowCount,
      isWholeFile: rowCount < SAMPLED_ROWS || rowCount === dataset.info.rowCount,
      nullCount: counts[values.indexOf(null)] ?? 0,
      distinctCount: present.length,
      frequent: present.sort((a, b) => b.count - a.count).slice(0, KEPT_VALUES),
    };
  });
}
