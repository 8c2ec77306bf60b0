import { type DataType, isNumeric } from '../../src/core/schema/types';
import { shortTypeName } from '../../src/core/view/field-tree';
import type { ResultSummary } from '../../src/protocol/view';
import { useChoice } from '../choices';
import type { Shown } from '../shown';
import { clamp, columnEdges } from './geometry';

export interface GridColumn {
  readonly name: string;
  readonly type: DataType;
  readonly isNumeric: boolean;
  readonly left: number;
  readonly width: number;
}

export interface Columns {
  readonly all: readonly GridColumn[];
  readonly edges: readonly number[];
  /** The width of the row numbers, to the left of the first edge. */
  readonly gutter: number;
  /** With no width, fits the column to its content. */
  readonly resize: (column: number, width?: number) => void;
}

/** Of the grid's monospace font, rounded up. */
const CHARACTER = 7.3;
const PADDING = 22;
const NAME_CHARACTER = 6.8;
const SORT_ICON = 12;
const NARROWEST = 44;
const WIDEST_AT_FIRST = 440;
const WIDEST = 2400;
const NARROWEST_WITH_SUMMARY = 136;

/** Whether a text may be too long to show whole in a column. */
export function overflows(text: string, { width }: GridColumn): boolean {
  return text.length * CHARACTER + PADDING > width;
}

function fittedWidth({ schema, lengths }: ResultSummary, column: number): number {
  const { name, type } = schema[column]!;
  const header = Math.max(name.length * NAME_CHARACTER + SORT_ICON, shortTypeName(type).length * 6);
  // The lengths come from a sample, and a sort brings the longest numbers to the top.
  const cells = (lengths[column]! + (isNumeric(type) ? 1 : 0)) * CHARACTER;
  return Math.ceil(Math.max(header, cells) + PADDING);
}

export function useColumns({ result, scope }: Shown, hasSummaries: boolean): Columns {
  const [chosen, choose] = useChoice<Record<number, number>>(`${scope}:widths`, {});
  const least = hasSummaries ? NARROWEST_WITH_SUMMARY : NARROWEST;
  const widths = result.schema.map((_, at) => chosen[at] ?? clamp(fittedWidth(result, at), least, WIDEST_AT_FIRST));
  const edges = columnEdges(widths);
  return {
    all: result.schema.map(({ name, type }, at) => ({
      name,
      type,
      isNumeric: isNumeric(type),
      left: edges[at]!,
      width: widths[at]!,
    })),
    edges,
    gutter: Math.ceil(String(result.rowCount).length * CHARACTER + PADDING),
    resize: (column, width = Math.max(least, fittedWidth(result, column))) =>
      choose({ ...chosen, [column]: clamp(Math.round(width), NARROWEST, WIDEST) }),
  };
}
