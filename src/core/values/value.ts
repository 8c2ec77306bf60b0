/**
 * A value of any Spark type. It means something only beside its `DataType`:
 *
 * | Type                                | Held as                                |
 * | ----------------------------------- | -------------------------------------- |
 * | boolean, string                     | themselves                             |
 * | byte, short, integer, float, double | number (a float is `Math.fround`ed)    |
 * | long                                | bigint                                 |
 * | decimal                             | bigint, unscaled                       |
 * | date                                | number of days since 1970              |
 * | timestamp, timestamp_ntz            | bigint of microseconds since 1970, UTC |
 * | year_month / day_time               | number of months / bigint microseconds |
 * | interval                            | `[months, days, microseconds]`         |
 * | binary                              | Uint8Array                             |
 * | array / struct                      | its elements / its fields, in order    |
 * | map                                 | `[key, value]` pairs, in order         |
 */
export type Value = null | boolean | number | bigint | string | Uint8Array | readonly Value[];

export type Row = readonly Value[];
export type MapEntry = readonly [key: Value, value: Value];
export type CalendarInterval = readonly [months: number, days: number, micros: bigint];
