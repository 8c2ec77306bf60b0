import type { Dataset } from '../../read/dataset';
import type { FieldPath } from '../../schema/types';
import type { Call, Expression, Reference } from '../expressions/expression';
import type { BoundAggregate, BoundWindowFunction } from '../functions/definition';
import type { JoinType } from '../syntax/ast';

/**
 * A tree of relational steps. A column is known by its reference's id, which is unique in a statement.
 * Columns flow upwards without being listed; only `aggregate` and `combine` stop them.
 */
export type Plan = Scan | Compute | Filter | Join | Aggregate | Window | Generate | Sort | Limit | Combine;

/** A plan with the columns that are wanted of it, in order. */
export interface Projection {
  readonly plan: Plan;
  readonly columns: readonly Reference[];
}

export interface Binding {
  readonly output: Reference;
  readonly expression: Expression;
}

export interface Scan {
  readonly kind: 'scan';
  readonly name: string;
  readonly dataset: Dataset;
  readonly columns: readonly { readonly output: Reference; readonly path: FieldPath }[];
}

/** Adds columns. Its bindings do not see one another. */
export interface Compute {
  readonly kind: 'compute';
  readonly input: Plan;
  readonly bindings: readonly Binding[];
}

export interface Filter {
  readonly kind: 'filter';
  readonly input: Plan;
  readonly condition: Expression;
}

export interface Join {
  readonly kind: 'join';
  readonly type: JoinType;
  readonly left: Plan;
  readonly right: Plan;
  /** All must hold. */
  readonly conditions: readonly Expression[];
}

export interface AggregateCall {
  readonly output: Reference;
  readonly aggregate: BoundAggregate;
  readonly filter?: Expression;
}

export interface Aggregate {
  readonly kind: 'aggregate';
  readonly input: Plan;
  readonly keys: readonly Binding[];
  readonly calls: readonly AggregateCall[];
}

export interface SortKey {
  readonly expression: Expression;
  readonly descending: boolean;
  readonly nullsFirst: boolean;
}

export interface WindowBound {
  readonly side: 'preceding' | 'following' | 'current';
  /** Not negative, and for a RANGE frame in the units that the sort key is held in. Absent when unbounded. */
  readonly offset?: number | bigint;
}

export interface WindowFrame {
  readonly unit: 'rows' | 'range';
  readonly start: WindowBound;
  readonly end: WindowBound;
}

export interface WindowCall {
  readonly output: Reference;
  readonly function: BoundWindowFunction;
  readonly partitionBy: readonly Expression[];
  readonly orderBy: readonly SortKey[];
  readonly frame: WindowFrame;
}

export interface Window {
  readonly kind: 'window';
  readonly input: Plan;
  readonly calls: readonly WindowCall[];
}

/** Repeats each row once for each element of the array `elements`, which becomes `output`. */
export interface Generate {
  readonly kind: 'generate';
  readonly input: Plan;
  readonly elements: Expression;
  readonly output: Reference;
  /** Keeps a row that has no element, with a null. */
  readonly isOuter: boolean;
}

export interface Sort {
  readonly kind: 'sort';
  readonly input: Plan;
  readonly keys: readonly SortKey[];
}

export interface Limit {
  readonly kind: 'limit';
  readonly input: Plan;
  readonly count: number | undefined;
  readonly offset: number;
}

/** `union` keeps duplicates; `intersect` and `except` drop them. */
export interface Combine {
  readonly kind: 'combine';
  readonly operator: 'union' | 'intersect' | 'except';
  readonly inputs: readonly Projection[];
  readonly outputs: readonly Reference[];
}

/**
 * A subquery in an expression. Its `args` are first the outer values that the plan knows as `parameters`,
 * then, for `in`, the values looked for. A `scalar` plan gives one row at most.
 */
export interface Subquery extends Call {
  readonly subquery: Projection & {
    readonly form: 'scalar' | 'exists' | 'in';
    readonly parameters: readonly Reference[];
  };
}

export function isSubquery(expression: Expression): expression is Subquery {
  return 'subquery' in expression;
}

export function compute(input: Plan, bindings: readonly Binding[]): Plan {
  return bindings.length > 0 ? { kind: 'compute', input, bindings } : input;
}

export function filtered(input: Plan, conditions: readonly Expression[]): Plan {
  return conditions.reduce<Plan>((plan, condition) => ({ kind: 'filter', input: plan, condition }), input);
}
