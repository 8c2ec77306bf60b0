import type { Schema } from '../schema/types';
import { jsonString, jsonText } from '../values/json-text';
import type { Encoder } from './encoder';
import { refuseRepeatedNames } from './names';
import { type CellLayout, textEncoder } from './text-encoder';

/** As in Spark, a null has no key. */
function members(schema: Schema): CellLayout[] {
  refuseRepeatedNames(schema, 'JSON');
  return schema.map(({ name, type }) => ({
    type,
    label: `${jsonString(name)}:`,
    text: (value) => jsonText(value, type),
  }));
}

export function jsonLinesEncoder(schema: Schema): Encoder {
  return textEncoder({ cells: members(schema), open: '{', separator: ',', close: '}\n' });
}

/** One array, with an object on each line. */
export function jsonArrayEncoder(schema: Schema): Encoder {
  const row = { cells: members(schema), open: '\n{', separator: ',', close: '}' };
  return textEncoder({ ...row, head: '[', betweenRows: ',', tail: '\n]\n' });
}
