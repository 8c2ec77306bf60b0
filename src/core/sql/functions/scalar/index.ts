import type { ScalarFunction } from '../definition';
import { ARRAY_FUNCTIONS } from './collections/arrays';
import { CREATING_FUNCTIONS } from './collections/create';
import { ELEMENT_FUNCTIONS } from './collections/elements';
import { HIGHER_ORDER_FUNCTIONS } from './collections/higher-order';
import { MAP_FUNCTIONS } from './collections/maps';
import { SEQUENCE } from './collections/sequence';
import { CONDITIONAL_FUNCTIONS } from './conditional';
import { CONVERSION_FUNCTIONS } from './conversion';
import { TIME_ARITHMETIC_FUNCTIONS } from './datetime/arithmetic';
import { TIME_FIELD_FUNCTIONS } from './datetime/fields';
import { INSTANT_FUNCTIONS } from './datetime/instants';
import { TIME_MAKING_FUNCTIONS } from './datetime/make';
import { TIME_TEXT_FUNCTIONS } from './datetime/text';
import { CSV_FUNCTIONS } from './formats/csv';
import { JSON_FUNCTIONS } from './formats/json';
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
import { SIMILARITY_FUNCTIONS } from './text/similarity';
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
  ...SIMILARITY_FUNCTIONS,
  ...ENCODING_FUNCTIONS,
  ...URL_FUNCTIONS,
  ...REGEX_FUNCTIONS,
  ...TIME_FIELD_FUNCTIONS,
  ...TIME_ARITHMETIC_FUNCTIONS,
  ...TIME_TEXT_FUNCTIONS,
  ...TIME_MAKING_FUNCTIONS,
  ...INSTANT_FUNCTIONS,
  ...CREATING_FUNCTIONS,
  ...ELEMENT_FUNCTIONS,
  ...ARRAY_FUNCTIONS,
  SEQUENCE,
  ...HIGHER_ORDER_FUNCTIONS,
  ...MAP_FUNCTIONS,
  ...JSON_FUNCTIONS,
  ...CSV_FUNCTIONS,
  ...HASH_FUNCTIONS,
  ...MISC_FUNCTIONS,
];
