import { FiresteelError } from '../errors';
import { nearestNames } from '../nearest';
import type { DatasetInfo } from '../read/dataset';
import type { FieldPath } from '../schema/types';
import type { ColumnChoices, OperationRequest } from '../session/api';
import { checkChoices, findColumn, fits } from './binding';
import { friendsByAge, minTemperature, ratingHistogram, totalSpent } from './course/by-key';
import { wordCount } from './course/word-count';
import { avgBytesByCode, comparison, countByCode, sumBytesByCode } from './logs/by-code';
import { codeFilter, countAll, timeFilter } from './logs/counts';
import { topHost } from './logs/top-host';
import type { Operation } from './operation';
import { type Arguments, parseArguments } from './parameters';
import { corr } from './tweets/corr';
import { topCountryWithLang } from './tweets/country-with-lang';
import { preprocess } from './tweets/preprocess';
import { topCountry, topHashtags, topLang } from './tweets/rankings';

/** Every operation, in the labs' order. */
export const OPERATIONS: readonly Operation[] = [
  countAll,
  codeFilter,
  timeFilter,
  countByCode,
  sumBytesByCode,
  avgBytesByCode,
  topHost,
  comparison,
  preprocess,
  topCountry,
  topLang,
  topCountryWithLang,
  corr,
  topHashtags,
  ratingHistogram,
  friendsByAge,
  minTemperature,
  totalSpent,
  wordCount,
];

export function findOperation(name: string): Operation {
  const operation = OPERATIONS.find((candidate) => candidate.name === name);
  if (operation) return operation;
  const names = OPERATIONS.map((candidate) => candidate.name);
  const suggestions = nearestNames(name, names);
  const advice =
    suggestions.length > 0 ? `Did you mean ${suggestions.join(' or ')}?` : `The operations are ${names.join(', ')}.`;
  throw new FiresteelError('usage', `Invalid command '${name}'\n${advice}`, { subject: name, suggestions });
}

/** Checks all of a request that can be checked without its source. */
export function checkedOperation(request: OperationRequest): { operation: Operation; args: Arguments } {
  const operation = findOperation(request.operation);
  const { name, engines } = operation;
  const args = parseArguments(operation, request.args);
  const roles = OPERATIONS.flatMap((candidate) => candidate.roles);
  checkChoices(roles, request.columns);
  if (engines.includes(request.engine)) return { operation, args };
  const message = `${name} does not run on the engine '${request.engine}'; use ${engines.join(' or ')}.`;
  throw new FiresteelError('usage', message);
}

/** The columns of the other analyses in an operation's group, which are cheap to decode in the same pass. */
export function companionPaths(operation: Operation, info: DatasetInfo, choices?: ColumnChoices): FieldPath[] {
  // Parquet reads a column without going over the others, so there is nothing to save.
  if (info.options.inputFormat === 'parquet') return [];
  return OPERATIONS.filter(({ group, kind }) => group === operation.group && kind === 'analysis')
    .filter(({ roles }) => fits(roles, info.schema, choices))
    .flatMap(({ roles }) => roles.map((role) => findColumn(role, info.schema, choices)!.path));
}
