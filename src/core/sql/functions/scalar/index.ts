import type { ScalarFunction } from '../definition';
import { CREATING_FUNCTIONS } from './collections/create';
import { MAP_FUNCTIONS } from './collections/maps';
import { CONDITIONAL_FUNCTIONS } from './conditional';
import { CONVERSION_FUNCTIONS } from './conversion';
import { HASH_FUNCTIONS } from './hash';
import { EXACT_FUNCTIONS } from './math/exact';
import { RANDOM_FUNCTIONS } from './math/random';
import { REAL_FUNCTIONS } from './math/real';
import { ROUNDING_FUNCTIONS } from './math/rounding';
import { MISC_FUNCTIONS } from './misc';
import { REGEX_FUNCTIONS } from './regex';
import { BASIC_TEXT_FUNCTIONS } from './text/basic';
import { ENCODING_FUNCTIONS } from './text/encoding';
import { TEXT_SEARCH_FUNCTIONS } from './text/search';
import { URL_FUNCTIONS } from './text/url';

export const SCALAR_FUNCTIONS: readonly ScalarFunction[] = [
  ...CONDITIONAL_FUNCTIONS,
  ...CONVERSION_FUNCTIONS,
  ...EXACT_FUNCTIONS,
  ...ROUNDING_FUNCTIONS,
  ...REAL_FUNCTIONS,
  ...RANDOM_FUNCTIONS,
  ...BASIC_TEXT_FUNCTIONS,
  ...TEXT_SEARCH_FUNCTIONS,
  ...ENCODING_FUNCTIONS,
  ...URL_FUNCTIONS,
  ...REGEX_FUNCTIONS,
  ...CREATING_FUNCTIONS,
  ...MAP_FUNCTIONS,
  ...HASH_FUNCTIONS,
  ...MISC_FUNCTIONS,
];
