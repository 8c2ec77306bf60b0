import type { Schema } from '../schema/types';
import { jsonString, jsonText } from '../values/json-text';
import { type Encoder, textEncoder, type TextLayout } from './encoder';
import { refuseRepeatedNames } from './names';

/** As in Spark, a null has no key. */
function members(schema: Schema): TextLayout['cells'] {
  refuseRepeatedNames(schema, 'JSON');
  return schema.map(({ name, type }) => {
    const key = `,${jsonString(name)}:`;
    return (value) => (value === null ? '' : key + jsonText(value, type));
  });
}

export function jsonLinesEncoder(schema: Schema): Encoder {
  return textEncoder({ cells: members(schema), line: (cells) => `{${cells.slice(1)}}\n` });
}

/** One array, with an object on each line. */
export function jsonArrayEncoder(schema: Schema): Encoder {
  let count = 0;
  return textEncoder({
    head: '[',
    cells: members(schema),
    line: (cells) => `${count++ > 0 ? ',' : ''}\n{${cells.slice(1)}}`,
    tail: () => (count > 0 ? '\n]\n' : ']\n'),
  });
}
