import { type Schema, structOf } from '../schema/types';
import { jsonText } from '../values/json-text';
import { type Encoder, textEncoder } from './encoder';

export function jsonLinesEncoder(schema: Schema): Encoder {
  const type = structOf(schema);
  return textEncoder({ row: (row) => `${jsonText(row, type)}\n` });
}

/** One array, with an object on each line. */
export function jsonArrayEncoder(schema: Schema): Encoder {
  const type = structOf(schema);
  let count = 0;
  return textEncoder({
    head: '[',
    row: (row) => `${count++ > 0 ? ',' : ''}\n${jsonText(row, type)}`,
    tail: () => (count > 0 ? '\n]\n' : ']\n'),
  });
}
