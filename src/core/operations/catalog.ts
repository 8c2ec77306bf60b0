import { FiresteelError } from '../errors';
import { nearestNames } from '../nearest';
import { friendsByAge, minTemperature, ratingHistogram, totalSpent } from './course/by-key';
import { wordCount } from './course/word-count';
import { avgBytesByCode, comparison, countByCode, sumBytesByCode } from './logs/by-code';
import { codeFilter, countAll, timeFilter } from './logs/counts';
import { topHost } from './logs/top-host';
import type { Operation } from './operation';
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
