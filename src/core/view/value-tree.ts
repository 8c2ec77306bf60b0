import { typeName } from '../schema/type-names';
import { type DataType, isNested } from '../schema/types';
import type { MapEntry, Row, Value } from '../values/value';
import { shortened, valueText } from './page';

/** A value for the inspector. A nested one has `children` in place of `text`. */
export interface ValueNode {
  readonly label: string;
  readonly type: string;
  readonly text?: string | null;
  readonly children?: readonly ValueNode[];
  /** How many children it really has. */
  readonly size?: number;
}

const MOST_CHILDREN = 1000;
const LONGEST_TEXT = 100_000;

export function valueTree(label: string, value: Value, type: DataType): ValueNode {
  const node = { label, type: typeName(type) };
  if (value === null) return { ...node, text: null };
  if (!isNested(type)) return { ...node, text: shortened(valueText(value, type), LONGEST_TEXT) };
  const children = (value as Row).slice(0, MOST_CHILDREN).map((item, at) => {
    if (type.kind === 'array') return valueTree(String(at), item, type.element);
    if (type.kind === 'struct') return valueTree(type.fields[at]!.name, item, type.fields[at]!.type);
    const [key, entry] = item as MapEntry;
    return valueTree(valueText(key, type.key), entry, type.value);
  });
  return { ...node, children, size: (value as Row).length };
}
