import { COLLECTING_AGGREGATES } from './aggregate/collecting';
import { COUNTING_AGGREGATES } from './aggregate/counting';
import { PERCENTILE_AGGREGATES } from './aggregate/percentiles';
import { PICKING_AGGREGATES } from './aggregate/picking';
import { STATISTICAL_AGGREGATES } from './aggregate/statistics';
import { SUMMING_AGGREGATES } from './aggregate/summing';
import type { FunctionDefinition } from './definition';
import { GENERATORS } from './generator/generators';
import { SCALAR_FUNCTIONS } from './scalar';
import { TIME_WINDOW } from './scalar/datetime/time-window';
import { JSON_TUPLE } from './scalar/formats/json';
import { WINDOW_FUNCTIONS } from './window/window-functions';

export const FUNCTIONS: readonly FunctionDefinition[] = [
  ...COUNTING_AGGREGATES,
  ...SUMMING_AGGREGATES,
  ...PICKING_AGGREGATES,
  ...COLLECTING_AGGREGATES,
  ...STATISTICAL_AGGREGATES,
  ...PERCENTILE_AGGREGATES,
  ...WINDOW_FUNCTIONS,
  ...GENERATORS,
  JSON_TUPLE,
  TIME_WINDOW,
  ...SCALAR_FUNCTIONS,
];

const BY_NAME = new Map(
  FUNCTIONS.flatMap((definition) =>
    [definition.name, ...(definition.aliases ?? [])].map((name) => [name.toLowerCase(), definition] as const),
  ),
);

/** Aliases too, sorted. */
export const FUNCTION_NAMES: readonly string[] = FUNCTIONS.flatMap(({ name, aliases = [] }) => [
  name,
  ...aliases,
]).sort();

export function findFunction(name: string): FunctionDefinition | undefined {
  return BY_NAME.get(name.toLowerCase());
}
