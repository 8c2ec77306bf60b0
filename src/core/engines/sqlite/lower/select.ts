import type { Reference } from '../../../sql/expressions/expression';
import type { Lowering } from './lowering';

/** Keeps SQLite from merging a subquery into its parent, which could repeat a computation or drop an order. */
export const BARRIER = 'LIMIT -1 OFFSET 0';

export interface Term {
  readonly reference: Reference;
  /** Absent for a column of the FROM clause, which goes by its name. */
  readonly sql?: string;
}

/** A SELECT under construction. A step adds to it where SQL's order of clauses allows, and else nests it. */
export interface Select {
  readonly from: string;
  /** How many tables `from` joins. */
  readonly tableCount: number;
  readonly terms: ReadonlyMap<number, Term>;
  readonly where: readonly string[];
  /** Empty for an aggregate of all rows. */
  readonly groupBy?: readonly string[];
  readonly orderBy?: readonly { readonly column: Reference; readonly direction: string }[];
  readonly limit?: string;
}

export function selectFrom(from: string, columns: readonly Reference[]): Select {
  return { from, tableCount: 1, terms: new Map(columns.map((reference) => [reference.id, { reference }])), where: [] };
}

export function withTerms(select: Select, terms: readonly Term[]): Select {
  return { ...select, terms: new Map([...select.terms, ...terms.map((term) => [term.reference.id, term] as const)]) };
}

export function hasLateClause({ groupBy, orderBy, limit }: Select): boolean {
  return groupBy !== undefined || orderBy !== undefined || limit !== undefined;
}

function hasComputedTerm({ terms }: Select): boolean {
  return [...terms.values()].some(({ sql }) => sql !== undefined);
}

export function indented(sql: string): string {
  return sql.includes('\n') ? `(\n  ${sql.replaceAll('\n', '\n  ')}\n)` : `(${sql})`;
}

/** For a table that is searched once for each outer row. SQLite then indexes a subquery, but never a table. */
export function indexable(table: string): string {
  return table.startsWith('(') ? table : `(SELECT * FROM ${table} ${BARRIER})`;
}

export function keptColumns({ terms }: Select, needed: ReadonlySet<number>): Reference[] {
  return [...terms.values()].map(({ reference }) => reference).filter(({ id }) => needed.has(id));
}

/** The SELECT as a subquery of a new one, which has its `needed` columns. */
export function nested(select: Select, needed: ReadonlySet<number>, lowering: Lowering): Select {
  const columns = keptColumns(select, needed);
  const isFragile = select.orderBy !== undefined || (select.groupBy === undefined && hasComputedTerm(select));
  const limit = select.limit ?? (isFragile ? BARRIER : undefined);
  const order = select.orderBy?.map(({ column }) => column) ?? [];
  return selectFrom(indented(render({ ...select, limit }, columns, lowering, order)), columns);
}

/** The SELECT with nothing in it but FROM and WHERE. */
export function plain(select: Select, needed: ReadonlySet<number>, lowering: Lowering): Select {
  return hasLateClause(select) || hasComputedTerm(select) ? nested(select, needed, lowering) : select;
}

/** The SELECT as one item of a FROM clause. */
export function asTable(select: Select, needed: ReadonlySet<number>, lowering: Lowering): Select {
  const isBare = select.tableCount === 1 && select.where.length === 0;
  return isBare ? plain(select, needed, lowering) : nested(select, needed, lowering);
}

/** Of `extras`, those that are computed and not among `columns` follow them, since ORDER BY knows them by name. */
export function render(
  select: Select,
  columns: readonly Reference[],
  lowering: Lowering,
  extras: readonly Reference[] = [],
): string {
  const { from, terms, where, groupBy, orderBy, limit } = select;
  const isMissing = ({ id }: Reference): boolean =>
    terms.get(id)?.sql !== undefined && !columns.some((column) => column.id === id);
  const items = [...columns, ...extras.filter(isMissing)].map((column) => {
    const sql = terms.get(column.id)?.sql ?? lowering.parameters.get(column.id);
    return sql === undefined ? lowering.nameOf(column) : `${sql} AS ${lowering.nameOf(column)}`;
  });
  const clauses = [
    `SELECT ${items.join(', ') || (groupBy ? 'count(*)' : '1')}`,
    `FROM ${from}`,
    where.length > 0 && `WHERE ${where.join(' AND ')}`,
    groupBy?.length && `GROUP BY ${groupBy.join(', ')}`,
    orderBy && `ORDER BY ${orderBy.map(({ column, direction }) => lowering.nameOf(column) + direction).join(', ')}`,
    limit,
  ];
  return clauses.filter(Boolean).join('\n');
}

/** The SELECT as a query that gives just `columns`, in their order. */
export function renderExactly(select: Select, columns: readonly Reference[], lowering: Lowering): string {
  const ids = new Set(columns.map(({ id }) => id));
  const isComputed = (id: number): boolean => select.terms.get(id)?.sql !== undefined;
  const hasExtras = select.orderBy?.some(({ column }) => isComputed(column.id) && !ids.has(column.id));
  const repeats = ids.size < columns.length && [...ids].some(isComputed);
  return render(hasExtras || repeats ? nested(select, ids, lowering) : select, columns, lowering);
}
