import { queryError } from '../../../../errors';
import { arrayOf, field, STRING, structOf } from '../../../../schema/types';
import { floorDivide, MICROS_PER_DAY } from '../../../../values/calendar';
import type { Row } from '../../../../values/value';
import { strictCall } from '../../../expressions/build';
import type { Expression } from '../../../expressions/expression';
import { coerceTo, typeMismatch } from '../../../types/coerce';
import { parseUnitList } from '../../../types/parse-interval';
import type { GeneratorFunction } from '../../definition';
import { constantArgument } from '../declare';
import { checkedLength } from '../text/code-points';

function durationOf(arg: Expression): bigint {
  const text = constantArgument(coerceTo(arg, STRING, 'window'), 'window');
  const [months, days = 0, micros = 0n] = (arg.type.kind === 'string' && parseUnitList(text as string)?.interval) || [];
  if (months === 0) return BigInt(days) * MICROS_PER_DAY + micros;
  throw queryError(
    'CANNOT_PARSE_INTERVAL',
    `window needs a length such as '10 minutes', up to weeks, not ${arg.text}.`,
  );
}

export const TIME_WINDOW: GeneratorFunction = {
  kind: 'generator',
  category: 'datetime',
  name: 'window',
  parameters: 'timestamp, length[, slide, offset]',
  arity: [2, 4],
  description:
    'A column `window` with the `start` and `end` of each stretch of that length which holds the timestamp; for GROUP BY.',
  example: ["SELECT window(TIMESTAMP '1995-08-01 06:40', '1 hour').end", '1995-08-01 07:00:00'],
  bind([time, ...durations], { name }) {
    const arg = coerceTo(time!, 'timestamps', name);
    const [length = 0n, slide = length, offset = 0n] = durations.map(durationOf);
    if (slide <= 0n || slide > length || offset >= slide || offset <= -slide) {
      throw typeMismatch('window needs a positive slide of at most its length, and an offset shorter than the slide.');
    }
    checkedLength(Number(length / slide));
    const bounds = structOf([field('start', arg.type), field('end', arg.type)]);
    const type = arrayOf(structOf([field('window', bounds, slide < length)]), false);
    return strictCall({ name: `window ${length} ${slide} ${offset}`, args: [arg], type }, (micros: bigint) => {
      const rows: Row[] = [];
      for (let start = offset + floorDivide(micros - offset, slide) * slide; start + length > micros; start -= slide) {
        rows.push([[start, start + length]]);
      }
      return rows;
    });
  },
};
