import { typeName } from './type-names';
import type { DataType, Schema } from './types';

/** The text of Spark's `printSchema()`, without the blank line that follows it. */
export function schemaTree(schema: Schema): string {
  const lines = ['root'];

  function add(prefix: string, name: string, type: DataType, note: string): void {
    lines.push(`${prefix}-- ${escapeControls(name)}: ${typeName(type)}${note}`);
    const inner = `${prefix}    |`;
    if (type.kind === 'struct') {
      addFields(inner, type.fields);
    } else if (type.kind === 'array') {
      add(inner, 'element', type.element, ` (containsNull = ${type.containsNull})`);
    } else if (type.kind === 'map') {
      add(inner, 'key', type.key, '');
      add(inner, 'value', type.value, ` (valueContainsNull = ${type.valueContainsNull})`);
    }
  }

  function addFields(prefix: string, fields: Schema): void {
    for (const { name, type, nullable } of fields) add(prefix, name, type, ` (nullable = ${nullable})`);
  }

  addFields(' |', schema);
  return `${lines.join('\n')}\n`;
}

const CONTROL_ESCAPES = new Map([...'\n\r\t\f\b\v\x07'].map((control, at) => [control, `\\${'nrtfbva'[at]}`]));

/** Spells out the control characters that would break a line of `show()` or `printSchema()`. */
export function escapeControls(text: string): string {
  return text.replace(/\p{Cc}/gu, (control) => CONTROL_ESCAPES.get(control) ?? control);
}
