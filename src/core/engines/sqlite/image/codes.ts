// What wasm/records.ts and its caller agree on. Both compile this file.

/** What a column's data holds for each row. For text and blobs it is a code, or -1 for null. */
export enum FieldKind {
  Int,
  Long,
  Real,
  Text,
  Blob,
}

/** A column is described by its kind and the addresses of its data, null mask, offsets and bytes; 0 where it has none. */
export const COLUMN_WORDS = 5;
