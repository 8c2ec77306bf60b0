// The scanners in wasm/ import this file too, so it holds nothing but constants.

export const MAX_RECORD_BYTES = 64 << 20;
/** A quote that is still open after this many bytes is taken to be text. */
export const MAX_QUOTED_BYTES = 32 << 20;
export const MAX_DEPTH = 256;
/** As in Spark's CSV reader. */
export const MAX_COLUMNS = 20480;
/** Distinct nested fields in JSON. */
export const MAX_FIELDS = 100000;
