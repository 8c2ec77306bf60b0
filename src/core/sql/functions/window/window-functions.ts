import { type DataType, DOUBLE, INTEGER } from '../../../schema/types';
import type { Value } from '../../../values/value';
import { callText, literal, NULL_LITERAL } from '../../expressions/build';
import type { Expression } from '../../expressions/expression';
import { coerceTo, requireType, typeMismatch } from '../../types/coerce';
import { setting } from '../aggregate/declare';
import type { Accumulator, BoundWindowFunction, WindowFunction } from '../definition';

const RUNNING = 'BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW';

type Details = Omit<WindowFunction, 'kind' | 'category' | 'example'>;

/** Its example makes `call` over the rows 10, 20, 20 and 30. */
function windowFunction(details: Details, call: string, result: string): WindowFunction {
  const query = `SELECT ${call} OVER (ORDER BY x) AS w FROM VALUES 10, 20, 20, 30 AS t(x) ORDER BY x, w`;
  return { kind: 'window', category: 'window', example: [query, result], ...details };
}

/** `spelling` is how Spark's default column name has it. */
function ranking(spelling: string, type: DataType, description: string, result: string): WindowFunction {
  const name = spelling.toLowerCase();
  const frameText = `${name === 'cume_dist' ? 'RANGE' : 'ROWS'} ${RUNNING}`;
  const bind = (): BoundWindowFunction => ({ name, args: [], type, nullable: false, text: `${spelling}()`, frameText });
  return windowFunction(
    { name, parameters: '', arity: [0, name.endsWith('rank') ? Infinity : 0], description, bind },
    `${name}()`,
    result,
  );
}

function positive(argument: Expression, name: string): number {
  const count = setting(requireType(argument, 'integral', name), INTEGER, name) as number;
  if (count <= 0) throw typeMismatch(`${name} needs a number above 0.`);
  return count;
}

function nth(position: number, skipsNulls: boolean): () => Accumulator {
  return () => {
    let seen = 0;
    let found: Value = null;
    return {
      add([value]) {
        if ((!skipsNulls || value !== null) && ++seen === position) found = value!;
      },
      result: () => found,
    };
  };
}

function shifted(name: 'lag' | 'lead', description: string, result: string): WindowFunction {
  const bind: Details['bind'] = ([value, offset = literal(1, INTEGER), fallback = NULL_LITERAL], { ignoresNulls }) => {
    const { type } = value!;
    const steps = (setting(offset, INTEGER, name) as number) * (name === 'lag' ? -1 : 1);
    const otherwise = coerceTo(fallback, type, name);
    return {
      name: `${steps < 0 ? 'lag' : 'lead'}${ignoresNulls && steps !== 0 ? '_not_null' : ''}`,
      args: [value!, literal(Math.abs(steps), INTEGER), otherwise],
      type,
      nullable: value!.nullable || fallback.nullable,
      text: callText(name, [value!, offset, fallback]),
      frameText: `ROWS BETWEEN ${steps} FOLLOWING AND ${steps} FOLLOWING`,
    };
  };
  const details = {
    name,
    parameters: 'expr[, offset[, default]]',
    arity: [1, 3],
    takesNullTreatment: true,
    description,
    bind,
  } as const;
  return windowFunction(details, `${name}(x, 1, 0)`, result);
}

export const WINDOW_FUNCTIONS: readonly WindowFunction[] = [
  ranking('row_number', INTEGER, "The row's place in its partition, from 1.", '1, 2, 3, 4'),
  ranking('RANK', INTEGER, "The row's rank; equal rows share one, and leave a gap.", '1, 2, 2, 4'),
  ranking('DENSE_RANK', INTEGER, "The row's rank; equal rows share one, and leave no gap.", '1, 2, 2, 3'),
  ranking(
    'PERCENT_RANK',
    DOUBLE,
    "The row's rank, scaled to run from 0 to 1.",
    '0.0, 0.3333333333333333, 0.3333333333333333, 1.0',
  ),
  ranking('cume_dist', DOUBLE, 'The share of the rows that come no later than this one.', '0.25, 0.75, 0.75, 1.0'),
  windowFunction(
    {
      name: 'ntile',
      parameters: '[buckets]',
      arity: [0, 1],
      description: 'Which of that many equal buckets the row falls in, from 1.',
      bind([buckets = literal(1, INTEGER)]) {
        const args = [literal(positive(requireType(buckets, INTEGER, 'ntile'), 'ntile'), INTEGER)];
        return {
          name: 'ntile',
          args,
          type: INTEGER,
          nullable: false,
          text: `ntile(${buckets.text})`,
          frameText: `ROWS ${RUNNING}`,
        };
      },
    },
    'ntile(2)',
    '1, 1, 2, 2',
  ),
  shifted('lag', 'The value `offset` rows back, or `default` where there is no such row.', '0, 10, 20, 20'),
  shifted('lead', 'The value `offset` rows on, or `default` where there is no such row.', '20, 20, 30, 0'),
  windowFunction(
    {
      name: 'nth_value',
      parameters: 'expr, n',
      arity: [2, 2],
      takesNullTreatment: true,
      description: 'The value in the nth row of the frame, counted from 1.',
      bind([value, place], { ignoresNulls = false }) {
        const text = `${callText('nth_value', [value!, place!])}${ignoresNulls ? ' ignore nulls' : ''}`;
        const create = nth(positive(place!, 'nth_value'), ignoresNulls);
        return { name: 'nth_value', args: [value!], type: value!.type, nullable: true, text, create };
      },
    },
    'nth_value(x, 2)',
    'NULL, 20, 20, 20',
  ),
];
