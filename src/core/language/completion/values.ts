import { quoteText } from '../../schema/type-names';
import { type DataType, isNumeric } from '../../schema/types';
import type { ExpressionNode } from '../../sql/syntax/ast';
import { showText } from '../../values/text';
import type { Value } from '../../values/value';
import { counted } from '../../view/numbers';
import type { Suggestion } from '../api';
import type { Focus } from '../focus';
import { originOf } from '../observe';
import { HOLE } from './place';

const LONGEST_VALUE = 200;

const isHole = (node: ExpressionNode): boolean => node.kind === 'name' && node.parts[0]!.text === HOLE;

/** What the hole is compared with, if `node` compares it. */
function comparedIn(node: ExpressionNode): ExpressionNode | undefined {
  if (node.kind === 'binary')
    return /^(?:[!<>]?=|<=>|<|>)$/.test(node.operator) && isHole(node.right) ? node.left : undefined;
  if (node.kind === 'in-list') return node.list.some(isHole) ? node.operand : undefined;
  return node.kind === 'like' && isHole(node.pattern) ? node.operand : undefined;
}

function literalText(value: Value, type: DataType): string | undefined {
  const text = showText(value, type);
  if (text.length > LONGEST_VALUE) return undefined;
  if (type.kind === 'boolean' || (isNumeric(type) && /\d/.test(text))) return text;
  if (!['string', 'date', 'timestamp', 'timestamp_ntz'].includes(type.kind)) return undefined;
  return quoteText(text).replace(/\p{Cc}/gu, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** The frequent values of the column that the hole is compared with. */
export async function valueSuggestions({ observation, tables }: Focus): Promise<Suggestion[]> {
  const compared = [...(observation?.scopes.keys() ?? [])].map(comparedIn).find(Boolean);
  const use = compared?.kind === 'name' && observation!.names.find(({ span }) => span === compared.parts.at(-1)!.span);
  const origin = use ? originOf(use) : undefined;
  const sample = origin && (await tables.data.sample(origin.dataset, origin.path));
  if (!sample) return [];
  const { type, frequent, rowCount } = sample;
  // Numbers that hardly repeat would only get in the way of the one being typed.
  if (isNumeric(type) && sample.distinctCount > frequent.length) return [];
  return frequent.flatMap(({ value, count }): Suggestion | [] => {
    const label = literalText(value, type);
    const note = sample.isWholeFile
      ? counted(count, 'row')
      : `${((100 * count) / rowCount).toPrecision(2).replace('1.0e+2', '100')}%`;
    return label === undefined ? [] : { kind: 'value', label, note };
  });
}
