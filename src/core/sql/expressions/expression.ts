import type { DataType } from '../../schema/types';
import type { Value } from '../../values/value';

/** A resolved, typed expression. */
export type Expression = Literal | Reference | Call | Lambda;

interface Typed {
  readonly type: DataType;
  readonly nullable: boolean;
  /** How Spark spells it in a default column name, such as `(a + 1)`. Implicit casts do not show. */
  readonly text: string;
  /** The name that it brings along as a column or a struct's field: a column's, a field's or an alias. */
  readonly ownName?: string;
  /** Its name as a column without an alias, where that differs: `CAST(a AS INT)` is `a`, `f(x).b` is `f(x).b`. */
  readonly columnName?: string;
  /** Whether Spark settles the schema before it knows this value, even from constants. */
  readonly isLate?: boolean;
}

export interface Literal extends Typed {
  readonly kind: 'literal';
  readonly value: Value;
}

/** A column of a plan, or a lambda's variable. Aggregates, windows and subqueries are columns too. */
export interface Reference extends Typed {
  readonly kind: 'reference';
  readonly id: number;
}

export interface Call extends Typed {
  readonly kind: 'call';
  /** Two calls with the same name, type and arguments must compute the same, unless they are volatile. */
  readonly name: string;
  readonly args: readonly Expression[];
  /** Gives another value each time, as `rand()` does. */
  readonly isVolatile?: boolean;
  /** Gets one evaluator for each argument, and decides which to run and when. */
  readonly compile: (args: readonly Evaluator[]) => Evaluator;
}

/** Only ever an argument. Its type is its body's; its evaluator reads the parameters from the frame's `lambdaArgs`. */
export interface Lambda extends Typed {
  readonly kind: 'lambda';
  readonly parameters: readonly Reference[];
  readonly body: Expression;
}

/** The values in scope while one row is evaluated. */
export interface Frame {
  readonly slots: Value[];
  lambdaArgs: readonly Value[];
}

export type Evaluator = (frame: Frame) => Value;

export function applyLambda(lambda: Evaluator, frame: Frame, ...args: Value[]): Value {
  frame.lambdaArgs = args;
  return lambda(frame);
}

/** The name of a result column that has no alias. */
export function defaultColumnName({ columnName, ownName, text }: Expression): string {
  return columnName ?? ownName ?? text;
}
