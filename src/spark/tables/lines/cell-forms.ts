// SQL for the common spellings of a cell. core/read/cells knows them all, and reads what these leave.
import { type Evidence, isEmpty } from '../../../core/read/cells/evidence';
import type { DecimalMark } from '../../../core/read/cells/numbers';
import type { Verdict } from '../../../core/read/cells/reading';
import { quoteText, sqlName } from '../../../core/schema/type-names';
import type { DataType } from '../../../core/schema/types';
import { literalPattern } from './grammar';
import { timeValue } from './time-forms';

export interface ColumnEvidence extends Verdict {
  readonly evidence: Evidence;
  readonly cells: readonly string[];
}

export interface CellForm {
  readonly value: string;
  readonly isPlain: string;
}

/** A date that settles neither order. */
const DOUBTFUL_DATE = String.raw`^(?:0?[1-9]|1[0-2])[-/.](?:0?[1-9]|1[0-2])[-/.]\d{4}`;

/** Without a mark, no cell so far has had a point or a comma. */
function numberValue(text: string, type: DataType, mark: DecimalMark | undefined): string {
  const group = mark === ',' ? '.' : ',';
  // With three points it may be an IP address.
  const grouped = mark ? String.raw`|[1-9]\d{0,2}(?:${literalPattern(group)}\d{3}){1,${group === '.' ? 2 : 9}}` : '';
  const whole = String.raw`(?:0|[1-9]\d{0,37}${grouped})`;
  const fraction = mark ? String.raw`${literalPattern(mark)}\d{1,99}` : '(?!)';
  const real = String.raw`[-+]?(?:${whole}(?:${fraction})?|${fraction})(?:[eE][-+]?\d{1,3})?|NaN|-?Infinity`;
  const pattern = type.kind === 'double' ? real : `[-+]?${whole}`;
  const plain = mark ? `translate(${text}, '${mark}${group}', '.')` : text;
  return `if(${text} RLIKE ${quoteText(`^(?:${pattern})\\z`)}, try_cast(${plain} AS ${sqlName(type)}), NULL)`;
}

function typedValue(text: string, { reading: { type, decimalMark, dateOrder }, cells }: ColumnEvidence): string {
  if (type.kind === 'boolean') return `CASE lower(${text}) WHEN 'true' THEN true WHEN 'false' THEN false END`;
  if (type.kind === 'date' || type.kind === 'timestamp') return timeValue(text, type, dateOrder, cells);
  return numberValue(text, type, decimalMark);
}

/** `cell` is SQL for its text. */
export function cellForm(cell: string, column: ColumnEvidence): CellForm {
  const text = `trim(${cell})`;
  const isBlank = `coalesce(${text}, '') = ''`;
  if (column.reading.type.kind !== 'string') {
    const value = typedValue(text, column);
    return { value, isPlain: `${isBlank} OR ${value} IS NOT NULL` };
  }
  // These two are text only until a cell says more.
  if (isEmpty(column.evidence)) return { value: cell, isPlain: isBlank };
  return { value: cell, isPlain: column.doubt ? `${isBlank} OR ${text} RLIKE ${quoteText(DOUBTFUL_DATE)}` : 'true' };
}
