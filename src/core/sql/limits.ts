/** Characters in a script. */
export const MAX_SCRIPT_LENGTH = 4_000_000;

/** Brackets, subqueries and calls inside one another. */
export const MAX_QUERY_DEPTH = 200;

/** Tables that one statement reads, counting a view or CTE's tables each time it is used. */
export const MAX_TABLE_USES = 2000;

/** As in Spark. */
export const MAX_GROUPING_SETS = 4096;
