// What the scanners in wasm/ and their callers agree on. Both compile this file.

/** Why a line deserves a notice or a refusal. */
export enum Fault {
  Unreadable,
  TooFewFields,
  TooManyFields,
  CutShort,
  StrayQuote,
  /** Quotes join lines into one row, though each line looks like a row. */
  JoinedRows,
  OnlySeparators,
  Comment,
  RepeatedHeader,
  NotUtf8,
  TooDeep,
  TooManyKeys,
}
export const FAULT_KINDS = 12;
/** So many lines are named for each kind of fault. */
export const NAMED_LINES = 5;

/** The spellings that the scanner reads by itself. Cells of one shape fit the same types. */
export enum Shape {
  Null,
  Other,
  Integer,
  Long,
  Boolean,
  Date,
  Timestamp,
  /** `1e5` */
  Exponent,
  PointFraction,
  /** `1.234`, which is a whole number to some. */
  PointOrGroup,
  CommaFraction,
  CommaOrGroup,
}
/** Set on a shape where the number has too many digits for the scanner to round it exactly. */
export const INEXACT = 16;

/** What `packCells` writes. */
export enum Packing {
  Int32,
  Int64,
  Float64,
  Micros,
}

/** What has been seen at a place in JSON records, as bits. */
export enum Seen {
  Null = 1,
  Boolean = 2,
  Long = 4,
  Double = 8,
  String = 16,
  Array = 32,
  Object = 64,
  /** A whole number of 19 digits past a long. Each further digit, up to 38, takes the next bit. */
  Decimal = 128,
}

/** The key length that stands for the elements of an array. */
export const ELEMENT = -1;
export const NODE_BYTES = 48;
export const NODE_BUCKETS = 16384;

/** The scanners read this far past the end of their input. */
export const PADDING = 64;
