import { queryError } from '../../../errors';
import { type DataType, INTEGER, STRING } from '../../../schema/types';
import type { Value } from '../../../values/value';
import { type Compute, literal, strictCall } from '../../expressions/build';
import { constantValue } from '../../expressions/evaluate';
import type { Expression, Literal } from '../../expressions/expression';
import { coerceTo, type Expected, requireType, typeMismatch } from '../../types/coerce';
import type { CallSite, FunctionCategory, ScalarFunction } from '../definition';

export type Bind = (site: CallSite, ...args: Expression[]) => Expression;

/**
 * `signature` gives the names, the parameters and so the arity: `substr|substring(str, pos[, len])`, `concat([str, ...])`.
 * `example` is an expression and its value as `show()` prints it.
 */
type Declare = (
  signature: string,
  description: string,
  example: readonly [string, string],
  bind: Bind,
) => ScalarFunction;

export function declarer(category: FunctionCategory): Declare {
  return (signature, description, [expression, result], bind) => {
    const open = signature.indexOf('(');
    const [name, ...aliases] = signature.slice(0, open).split('|');
    const parameters = signature.slice(open + 1, -1);
    const count = (list: string): number => list.match(/\w+/g)?.length ?? 0;
    const arity = [
      count(parameters.replace(/\[.*\]/, '')),
      parameters.includes('...') ? Infinity : count(parameters),
    ] as const;
    const example = [`SELECT ${expression}`, result] as const;
    return {
      kind: 'scalar',
      name: name!,
      aliases,
      category,
      parameters,
      arity,
      description,
      example,
      bind: (args, site) => bind(site, ...args),
    };
  };
}

export interface StrictOptions {
  /** The name in the default column name, where that is not the one that it was called by. */
  readonly shownAs?: string;
  readonly nullable?: boolean;
  /** Casts no argument but a bare `NULL`. */
  readonly isExact?: boolean;
  /** For the last parameters. They show in the default column name. */
  readonly defaults?: readonly Expression[];
}

export const NULLABLE: StrictOptions = { nullable: true };

export const EXACT_NULLABLE: StrictOptions = { nullable: true, isExact: true };

/** The last parameter stands for any further ones. */
export function coerceAll(
  args: readonly Expression[],
  parameters: readonly Expected[],
  name: string,
  coerce = coerceTo,
): Expression[] {
  return args.map((arg, at) => coerce(arg, parameters[Math.min(at, parameters.length - 1)]!, name));
}

/** A function of fixed types that gives null for any null argument. */
export function strict(
  parameters: readonly Expected[],
  type: DataType,
  compute: Compute,
  options: StrictOptions = {},
): Bind {
  const { shownAs, nullable, isExact, defaults = [] } = options;
  return ({ name }, ...given) => {
    const all = [...given, ...defaults.slice(defaults.length - (parameters.length - given.length))];
    const args = coerceAll(all, parameters, name, isExact ? requireType : coerceTo);
    return strictCall({ name: shownAs ?? name, args, type, nullable }, compute);
  };
}

export function integerLiteral(value: number): Literal {
  return literal(value, INTEGER);
}

export function textLiteral(value: string): Literal {
  return literal(value, STRING);
}

/** The value of an argument that may read no column. */
export function constantArgument(arg: Expression, functionName: string, errorClass?: string): Value {
  const value = constantValue(arg);
  if (value !== undefined) return value;
  const message = `${functionName} needs a constant in place of ${arg.text}.`;
  throw errorClass ? queryError(errorClass, message) : typeMismatch(message);
}

export function invalidParameter(functionName: string, problem: string): Error {
  return queryError('INVALID_PARAMETER_VALUE', `${functionName}: ${problem}.`);
}

export function wrongArgumentCount(functionName: string, needed: string): Error {
  return queryError('WRONG_NUM_ARGS', `${functionName} takes ${needed}.`);
}
