import type { DataType, Field } from '../../schema/types';
import type { Row, Value } from '../../values/value';
import type { Expression, Lambda } from '../expressions/expression';
import type { SortKey } from '../plan/plan';

export type FunctionCategory =
  | 'aggregate'
  | 'window'
  | 'generator'
  | 'conditional'
  | 'conversion'
  | 'math'
  | 'string'
  | 'regex'
  | 'datetime'
  | 'array'
  | 'map'
  | 'struct'
  | 'json'
  | 'higher-order'
  | 'hash'
  | 'lab'
  | 'misc';

/** A function is declared once. Analysis, completion, hover, `SHOW FUNCTIONS` and the docs read this. */
interface Declaration {
  readonly name: string;
  readonly aliases?: readonly string[];
  readonly category: FunctionCategory;
  /** The parameter list, as in `str, pos[, len]`. */
  readonly parameters: string;
  /** The least and the most arguments. */
  readonly arity: readonly [number, number];
  readonly description: string;
  /** A whole query and its one column's values as `show()` prints them, joined by `, `. A test runs it. */
  readonly example: readonly [query: string, result: string];
}

/** What a function knows of its call besides the arguments. */
export interface CallSite {
  /** The name that it was called by, in lower case. */
  readonly name: string;
  /** When the statement started, in microseconds. */
  readonly now: bigint;
  /**
   * Resolves the lambda at an argument's position, once the types of its variables are known. The lambda may
   * declare as few as `required` of them (all by default). In `args`, that position holds a null literal.
   */
  lambda(position: number, variables: readonly Omit<Field, 'name'>[], required?: number): Lambda;
  /** Reads a type or a column list, as `from_json` takes it. */
  parseType(text: string): DataType;
  readonly isDistinct?: boolean;
  readonly ignoresNulls?: boolean;
  readonly withinGroup?: readonly SortKey[];
}

export interface ScalarFunction extends Declaration {
  readonly kind: 'scalar';
  /** Checks and coerces the arguments. What it throws is given the call's position. */
  bind(args: readonly Expression[], site: CallSite): Expression;
}

export interface Accumulator {
  /** `args` is reused for the next row. */
  add(args: Row): void;
  /** May be called between adds, as a running window does. */
  result(): Value;
}

export interface BoundAggregate {
  /** The same name, type and arguments must compute the same. */
  readonly name: string;
  readonly args: readonly Expression[];
  readonly type: DataType;
  readonly nullable: boolean;
  /** The default column name, where that is not the call as written. */
  readonly text?: string;
  create(): Accumulator;
}

export interface AggregateFunction extends Declaration {
  readonly kind: 'aggregate';
  /** WITHIN GROUP (ORDER BY …) */
  readonly takesOrder?: boolean;
  /** IGNORE NULLS */
  readonly takesNullTreatment?: boolean;
  bind(args: readonly Expression[], site: CallSite): BoundAggregate;
}

/** One that has no `create` is known to the engine by its name. */
export interface BoundWindowFunction extends Omit<BoundAggregate, 'create'>, Partial<Pick<BoundAggregate, 'create'>> {
  /** How Spark spells the frame of a function that takes no other. */
  readonly frameText?: string;
}

export interface WindowFunction extends Declaration {
  readonly kind: 'window';
  readonly takesNullTreatment?: boolean;
  bind(args: readonly Expression[], site: CallSite): BoundWindowFunction;
}

/** `grouping` and `grouping_id`, which the analyzer works out from GROUP BY. */
export interface GroupingFunction extends Declaration {
  readonly kind: 'grouping';
}

export interface GeneratorFunction extends Declaration {
  readonly kind: 'generator';
  /** Gives one row of nulls where it would give none. */
  readonly isOuter?: boolean;
  /** Gives an array of structs: one for each row, whose fields are the columns with their default names. */
  bind(args: readonly Expression[], site: CallSite): Expression;
}

export type FunctionDefinition =
  ScalarFunction | AggregateFunction | WindowFunction | GroupingFunction | GeneratorFunction;
