import {
  type Column,
  columnOf,
  columnReader,
  compactColumn,
  dictionaryEntry,
  dictionarySize,
} from '../../columns/column';
import { listColumn, memberOfEach } from '../../columns/nested';
import type { Batch, Table } from '../../columns/table';
import type { Dataset } from '../../read/dataset';
import type { RunContext } from '../../run-context';
import type { DataType, FieldPath } from '../../schema/types';
import type { Value } from '../../values/value';

/** A one-pass reduction. Its batches hold one column for each input, in its type's most compact layout. */
export interface Fold<Outcome = Table> {
  add(batch: Batch): void;
  result(): Outcome;
}

export interface FoldInput {
  readonly path: FieldPath;
  /** After `convert`. */
  readonly type: DataType;
  /** Is never given null. */
  readonly convert?: (value: Value) => Value;
  /** In place of `convert`, for arrays of structs: the position of the one member that is wanted. */
  readonly member?: number;
}

/** A column's values after `convert`, which sees each dictionary entry once. */
export function convertedValues(column: Column, rowCount: number, convert: (value: Value) => Value): Value[] {
  if (column.layout === 'text') {
    const { codes, dictionary } = column;
    const known = new Array<Value | undefined>(dictionarySize(dictionary));
    return Array.from(codes, (code) => {
      if (code >= 0 && known[code] === undefined) known[code] = convert(dictionaryEntry(dictionary, code));
      return code < 0 ? null : known[code]!;
    });
  }
  const read = columnReader(column);
  return Array.from({ length: rowCount }, (_, row) => {
    const value = read(row);
    return value === null ? null : convert(value);
  });
}

function prepared(column: Column, rowCount: number, { type, convert, member }: FoldInput): Column {
  if (type.kind === 'array') {
    return member === undefined ? listColumn(column, rowCount) : memberOfEach(column, rowCount, member, type.element);
  }
  if (convert) return columnOf(convertedValues(column, rowCount, convert), type);
  return compactColumn(column, rowCount, type);
}

/** The `stream` engine: one scan of the inputs, folded batch by batch. */
export async function runFold<Outcome>(
  dataset: Dataset,
  inputs: readonly FoldInput[],
  fold: Fold<Outcome>,
  context: RunContext,
  limit?: number,
): Promise<Outcome> {
  await dataset.scan(
    { paths: inputs.map(({ path }) => path), limit },
    ({ rowCount, columns }) =>
      context.during('query', () =>
        fold.add({ rowCount, columns: columns.map((column, at) => prepared(column, rowCount, inputs[at]!)) }),
      ),
    context,
  );
  return fold.result();
}
