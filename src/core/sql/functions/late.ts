import type { Expression } from '../expressions/expression';

/** Spark works these out only after it has settled a query's schema, so they are no constants to it until then. */
const LATE_FUNCTIONS = new Set(
  `array_append array_compact array_prepend array_size arrays_zip assert_true between btrim current_catalog
  current_schema current_timezone decode elt encode equal_null extract hmac ilike is_valid_utf8
  jaro_winkler_similarity left luhn_check make_valid_utf8 map_concat map_contains_key nullif nullifzero nvl nvl2
  parse_url raise_error regexp_count regexp_substr right split_part to_binary to_date to_timestamp to_timestamp_ntz
  url_decode url_encode validate_utf8 zeroifnull`.split(/\s+/),
);
const EARLY_TRY_FUNCTIONS = new Set(['try_to_number', 'try_make_timestamp_ntz']);

/** `name` is an operator's, or a function's declared name: an alias is never looked up. */
export function markedIfLate(name: string, call: Expression): Expression {
  const isLate = name.startsWith('try_') ? !EARLY_TRY_FUNCTIONS.has(name) : LATE_FUNCTIONS.has(name);
  return isLate ? { ...call, isLate } : call;
}
