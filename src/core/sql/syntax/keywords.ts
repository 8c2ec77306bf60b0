/** Words that end a list of columns or tables. Spark reserves none of them, but none can be an alias without AS. */
export const CLAUSE_WORDS: ReadonlySet<string> = new Set(
  'from where group having qualify window order sort cluster distribute limit offset union intersect except minus lateral'.split(
    ' ',
  ),
);

/** Words that go on from a table. */
export const JOIN_WORDS: ReadonlySet<string> = new Set(
  'join inner cross left right full semi anti natural on using pivot unpivot tablesample select'.split(' '),
);

/** Functions that need no brackets, unless a column has their name. */
export const BARE_FUNCTIONS: ReadonlySet<string> = new Set(
  'current_date current_timestamp current_time current_user session_user user'.split(' '),
);

/** Data sources that only a cluster can read. */
export const SPARK_ONLY_FORMATS: readonly string[] = 'orc avro xml delta iceberg jdbc binaryfile libsvm image'.split(
  ' ',
);
