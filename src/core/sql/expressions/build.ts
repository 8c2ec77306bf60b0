import { FiresteelError } from '../../errors';
import { type DataType, VOID } from '../../schema/types';
import { castText, hexPairs } from '../../values/text';
import { scientificDecimalText } from '../../values/number-text';
import type { Value } from '../../values/value';
import type { Call, Evaluator, Expression, Literal } from './expression';

export interface CallSpec {
  readonly name: string;
  readonly args: readonly Expression[];
  readonly type: DataType;
  /** `name(a, b)` by default. */
  readonly text?: string;
  /** By default, whether any argument is. */
  readonly nullable?: boolean;
}

/** Computes a result from its arguments' values, each declared as `Value` describes its type. */
export type Compute = (...values: never[]) => Value;

export function literal(value: Value, type: DataType): Literal {
  return { kind: 'literal', value, type, nullable: value === null, text: literalText(value, type) };
}

export const NULL_LITERAL: Literal = literal(null, VOID);

function literalText(value: Value, type: DataType): string {
  if (value === null) return 'NULL';
  switch (type.kind) {
    case 'date':
    case 'timestamp':
    case 'timestamp_ntz':
    case 'interval':
      return `${type.kind.toUpperCase()} '${castText(value, type)}'`;
    case 'binary':
      return `X'${hexPairs(value as Uint8Array).join('')}'`;
    case 'decimal':
      return scientificDecimalText(value as bigint, type.scale);
    default:
      return castText(value, type);
  }
}

export function callText(name: string, args: readonly Pick<Expression, 'text'>[]): string {
  return `${name}(${args.map(({ text }) => text).join(', ')})`;
}

export function anyNullable(expressions: readonly Expression[]): boolean {
  return expressions.some(({ nullable }) => nullable);
}

/** A call that decides for itself which arguments to evaluate. */
export function lazyCall({ name, args, type, text, nullable }: CallSpec, compile: Call['compile']): Call {
  text ??= callText(name, args);
  return { kind: 'call', name, args, type, text, nullable: nullable ?? anyNullable(args), compile };
}

/** A call that is given every argument's value, nulls too. */
export function eagerCall(spec: CallSpec, compute: (values: Value[]) => Value): Call {
  return lazyCall(spec, (args) => (frame) => compute(args.map((arg) => arg(frame))));
}

/** A call that gives null as soon as an argument does. */
export function strictCall(spec: CallSpec, compute: Compute): Call {
  return lazyCall(spec, (args) => strictEvaluator(args, compute as (...values: Value[]) => Value));
}

function strictEvaluator(args: readonly Evaluator[], compute: (...values: Value[]) => Value): Evaluator {
  const [first, second, third] = args as readonly [Evaluator, Evaluator, Evaluator];
  switch (args.length) {
    case 1:
      return (frame) => {
        const a = first(frame);
        return a === null ? null : compute(a);
      };
    case 2:
      return (frame) => {
        const a = first(frame);
        if (a === null) return null;
        const b = second(frame);
        return b === null ? null : compute(a, b);
      };
    case 3:
      return (frame) => {
        const a = first(frame);
        if (a === null) return null;
        const b = second(frame);
        if (b === null) return null;
        const c = third(frame);
        return c === null ? null : compute(a, b, c);
      };
    default:
      return (frame) => {
        const values: Value[] = [];
        for (const arg of args) {
          const value = arg(frame);
          if (value === null) return null;
          values.push(value);
        }
        return compute(...values);
      };
  }
}

/** Gives null where `compute` would fail the query, as the `try_` functions do. */
export function orNull<Args extends unknown[]>(compute: (...args: Args) => Value): (...args: Args) => Value {
  return (...args) => {
    try {
      return compute(...args);
    } catch (error) {
      if (error instanceof FiresteelError && error.kind === 'query') return null;
      throw error;
    }
  };
}

/** Gives null where the expression, or anything in it, would fail the query. */
export function attempted(expression: Expression, text: string): Call {
  return lazyCall({ name: 'try', args: [expression], type: expression.type, text, nullable: true }, ([evaluate]) =>
    orNull(evaluate!),
  );
}

/** The same computation under another spelling, for a function that is defined by way of others. */
export function respelled(expression: Expression, text: string): Expression {
  const { type } = expression;
  if (expression.kind === 'call') return { ...expression, text, ownName: undefined, columnName: undefined };
  return lazyCall({ name: 'cast', args: [expression], type, text }, ([evaluate]) => evaluate!);
}
