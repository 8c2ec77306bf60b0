import { columnOf } from '../../columns/column';
import { tableOf } from '../../columns/table';
import { queryError, unsupported } from '../../errors';
import type { Dataset } from '../../read/dataset';
import { memoryDataset } from '../../read/memory-dataset';
import { sqlName } from '../../schema/type-names';
import { type DataType, field, LONG } from '../../schema/types';
import { compileExpression, constantValue, newFrame } from '../expressions/evaluate';
import type { Expression } from '../expressions/expression';
import { referencesOf } from '../expressions/traverse';
import { hasSubquery } from '../plan/walk';
import type { ExpressionNode, RelationOf } from '../syntax/ast';
import { castTo } from '../types/cast';
import { coerceTo, widerType } from '../types/coerce';
import type { CallNode } from './calls';
import { resolveList } from './expressions';
import { type Environment, type Relation, sameName, type Scope } from './scope';
import { scanOf } from './tables';

const RANGE_BATCH_ROWS = 65_536n;

export function analyzeValues(node: RelationOf<'values'>, environment: Environment): Relation {
  const scope: Scope = { environment, clause: 'VALUES', columns: [] };
  const rows = node.rows.map((row) => resolveList(cellsOf(row), scope));
  const first = rows[0]!;
  rows.forEach((row, at) => {
    const { span } = node.rows[at]!;
    if (row.length !== first.length) {
      throw queryError(
        'INVALID_INLINE_TABLE',
        `This row has ${row.length} values, but the first has ${first.length}.`,
        span,
      );
    }
    if (row.some(hasSubquery) || referencesOf(...row).length > 0)
      throw unsupported('A column or subquery in VALUES', span);
  });
  const schema = first.map((_, at) => {
    const cells = rows.map((row) => row[at]!);
    return field(
      `col${at + 1}`,
      columnType(cells, at),
      cells.some(({ nullable }) => nullable),
    );
  });
  const values = rows.map((row) =>
    row.map((cell, at) => compileExpression(castTo(cell, schema[at]!.type), [])(newFrame())),
  );
  return scanOf('values', memoryDataset('VALUES', tableOf(schema, values)));
}

function cellsOf(row: ExpressionNode): readonly ExpressionNode[] {
  if (row.kind === 'tuple') return row.items;
  return row.kind === 'call' && sameName(row.name.text, 'struct') ? row.args : [row];
}

function columnType(cells: readonly Expression[], at: number): DataType {
  return cells
    .map(({ type }) => type)
    .reduce((a, b) => {
      // Unlike UNION, VALUES does not read strings as numbers.
      const mixesText = a.kind !== 'void' && b.kind !== 'void' && (a.kind === 'string') !== (b.kind === 'string');
      const type = mixesText ? undefined : widerType(a, b);
      if (type) return type;
      throw queryError('INVALID_INLINE_TABLE', `Column ${at + 1} of VALUES mixes ${sqlName(a)} and ${sqlName(b)}.`);
    });
}

export function analyzeRange(call: CallNode, environment: Environment): Relation {
  const args = resolveList(call.args, { environment, clause: 'FROM', columns: [] }).map((arg) => {
    const value = constantValue(coerceTo(arg, LONG, 'range'));
    if (value === undefined) throw queryError('NON_FOLDABLE_ARGUMENT', 'range takes constants.');
    if (value === null) throw queryError('UNEXPECTED_INPUT_TYPE', 'range takes no nulls.');
    return value as bigint;
  });
  if (args.length < 1 || args.length > 4) throw queryError('WRONG_NUM_ARGS', 'range takes ([start,] end[, step]).');
  const [start, end, step = 1n] = args.length === 1 ? [0n, args[0]!] : (args as [bigint, bigint, bigint?]);
  if (step === 0n) throw queryError('FAILED_FUNCTION_CALL', 'The step of range cannot be 0.');
  return scanOf('range', rangeDataset(start, step, (end - start + step - (step > 0n ? 1n : -1n)) / step));
}

function rangeDataset(start: bigint, step: bigint, count: bigint): Dataset {
  return {
    ...memoryDataset('range', tableOf([field('id', LONG, false)], [])),
    async scan({ paths, limit = Infinity }, sink, context) {
      for (let first = 0n; first < count && first < limit; first += RANGE_BATCH_ROWS) {
        const rowCount = Number(count - first < RANGE_BATCH_ROWS ? count - first : RANGE_BATCH_ROWS);
        const ids = (): bigint[] => Array.from({ length: rowCount }, (_, row) => start + (first + BigInt(row)) * step);
        context.onProgress({ phase: 'query', fraction: (Number(first) + rowCount) / Number(count) });
        await sink({ rowCount, columns: paths.map(() => columnOf(ids(), LONG)) });
      }
    },
  };
}
