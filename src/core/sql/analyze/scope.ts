import type { FiresteelError, Span } from '../../errors';
import type { Dataset } from '../../read/dataset';
import type { Expression, Reference } from '../expressions/expression';
import type { AggregateCall, Binding, Plan, WindowCall } from '../plan/plan';
import type { ExpressionNode, FileTable, Name, NamedQuery, NamedWindow, RelationOf } from '../syntax/ast';

/** Something that a name can stand for: a column, an alias or a lambda's variable. */
export interface Named<Meaning extends Expression = Expression> {
  readonly name: string;
  readonly expression: Meaning;
  /** The table or table alias that may be written before it. */
  readonly qualifier?: string;
  /** Left out of `*`, and found only when nothing else is: the two sides' keys in a USING join. */
  readonly isHidden?: boolean;
  /** A column of a generator in the select list. */
  readonly isGenerated?: boolean;
  /** Where the query gave it its name. */
  readonly definition?: Span;
  /** The file whose top-level field it is, unchanged. */
  readonly origin?: { readonly dataset: Dataset; readonly field: string };
}

export type Column = Named<Reference>;

/** An analyzed query or table. */
export interface Relation {
  readonly plan: Plan;
  readonly columns: readonly Column[];
}

export type TableDefinition =
  | { readonly kind: 'dataset'; readonly name: string; readonly dataset: Dataset; readonly definition?: Span }
  /** `tablesThen` are the tables at the time when it was created. */
  | { readonly kind: 'view'; readonly view: NamedQuery; readonly tablesThen?: Analysis['tables'] }
  | { readonly kind: 'cte'; readonly view: NamedQuery; readonly environment: Environment };

/** Lets an editor see what the analyzer sees. A view's or CTE's nodes are reported at each use. */
export interface Observer {
  /** Before a node is resolved, so also for the node that fails. */
  visit?(node: ExpressionNode, scope: Scope): void;
  resolved?(node: ExpressionNode, expression: Expression): void;
  /** Gives what should stand in for a node that failed, so that the analysis goes on. */
  recover?(node: ExpressionNode, error: FiresteelError): Expression;
  /** For the column, alias or variable in a name, and for each field after it. */
  name?(part: Name, expression: Expression, named: Named): void;
  /** Before a table is looked up. */
  visitTable?(node: RelationOf<'table'>, environment: Environment): void;
  table?(node: RelationOf<'table'>, table: TableDefinition, relation: Relation): void;
}

/** What holds for a whole statement. */
export interface Analysis {
  /** Datasets and temporary views, by name in lower case. */
  readonly tables: ReadonlyMap<string, TableDefinition>;
  readonly files: ReadonlyMap<FileTable, Dataset>;
  /** When the statement started, in microseconds. */
  readonly now: bigint;
  readonly observer?: Observer;
}

/** What a statement's analysis keeps track of as it goes. */
export interface Bookkeeping {
  readonly spans: WeakMap<Expression, Span>;
  readonly usedCtes: Set<NamedQuery>;
  tableUses: number;
  volatileCalls: number;
}

/** What a query can see from where it stands. */
export interface Environment {
  readonly analysis: Analysis;
  readonly books: Bookkeeping;
  /** By name in lower case. */
  readonly ctes: ReadonlyMap<string, TableDefinition>;
  /** The views whose definitions this query is inside of. */
  readonly views: readonly string[];
  readonly outer?: Correlation;
}

/** The scope around a subquery, and the values that the subquery has taken from it. */
export interface Correlation {
  readonly scope: Scope;
  readonly parameters: Binding[];
  /** The text of an outer value at each use, which Spark puts in the subquery's name. */
  readonly uses: string[];
}

export type Clause =
  | 'SELECT'
  | 'WHERE'
  | 'ON'
  | 'GROUP BY'
  | 'HAVING'
  | 'QUALIFY'
  | 'ORDER BY'
  | 'FROM'
  | 'VALUES'
  | 'LIMIT'
  | 'an aggregate'
  | 'FILTER';

/** `grouping(x)` or `grouping_id(x, …)`, whose value is known only once GROUP BY is. */
export interface GroupingCall {
  readonly output: Reference;
  readonly args: readonly Expression[];
}

/** What an expression can see. Aggregates and windows are added to its lists, and refused where it has none. */
export interface Scope {
  readonly environment: Environment;
  readonly clause: Clause;
  readonly columns: readonly Column[];
  /** Select-list aliases that go before columns, as in ORDER BY. */
  readonly leadingAliases?: readonly Named[];
  /** Select-list aliases that count where no column has the name. */
  readonly aliases?: readonly Named[];
  readonly variables?: readonly Column[];
  readonly aggregates?: AggregateCall[];
  /** A condition that every aggregate gets, as in PIVOT. */
  readonly aggregateFilter?: Expression;
  readonly groupings?: GroupingCall[];
  readonly windows?: WindowCall[];
  readonly namedWindows?: readonly NamedWindow[];
}

export function sameName(a: string, b: string | undefined): boolean {
  return a.toLowerCase() === b?.toLowerCase();
}

export function shownColumns(columns: readonly Column[]): Column[] {
  return columns.filter((column) => !column.isHidden);
}

export function asNullable(column: Column): Column {
  return { ...column, expression: { ...column.expression, nullable: true } };
}

export function tableName(table: TableDefinition): string {
  return table.kind === 'dataset' ? table.name : table.view.name.text;
}
