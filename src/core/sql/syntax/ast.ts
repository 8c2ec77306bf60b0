import type { Span } from '../../errors';
import type { DataType } from '../../schema/types';

export interface Name {
  readonly text: string;
  readonly span: Span;
}

export interface IntervalPart {
  readonly value: string;
  readonly isQuoted: boolean;
  readonly isNegated: boolean;
  readonly unit: string;
  readonly toUnit?: string;
}

export type ExpressionShape =
  | { kind: 'constant'; value: null | boolean | string }
  | { kind: 'number'; text: string }
  | { kind: 'typed-literal'; typeWord: string; text: string }
  | { kind: 'interval'; parts: IntervalPart[] }
  | { kind: 'name'; parts: Name[] }
  | { kind: 'star'; qualifier: Name[]; except: Name[][] }
  | { kind: 'alias'; operand: ExpressionNode; names: Name[] }
  | { kind: 'cast'; operand: ExpressionNode; type: DataType; isTry: boolean }
  | { kind: 'unary'; operator: '-' | '+' | '~' | 'not'; operand: ExpressionNode }
  | { kind: 'binary'; operator: BinaryOperator; left: ExpressionNode; right: ExpressionNode }
  | { kind: 'is'; operand: ExpressionNode; expected: 'null' | 'true' | 'false' | 'unknown'; isNegated: boolean }
  | { kind: 'in-list'; operand: ExpressionNode; list: ExpressionNode[] }
  | { kind: 'in-query'; operand: ExpressionNode; query: Query }
  | { kind: 'between'; operand: ExpressionNode; low: ExpressionNode; high: ExpressionNode }
  | { kind: 'like'; operator: LikeOperator; operand: ExpressionNode; pattern: ExpressionNode; escape?: string }
  | {
      kind: 'like-many';
      operator: LikeOperator;
      operand: ExpressionNode;
      patterns: ExpressionNode[];
      all: boolean;
      isNegated?: boolean;
    }
  | { kind: 'case'; branches: [ExpressionNode, ExpressionNode][]; otherwise?: ExpressionNode }
  | { kind: 'field'; operand: ExpressionNode; name: Name }
  | { kind: 'subscript'; operand: ExpressionNode; index: ExpressionNode }
  | { kind: 'tuple'; items: ExpressionNode[] }
  | { kind: 'lambda'; parameters: Name[]; body: ExpressionNode }
  | { kind: 'subquery' | 'exists'; query: Query }
  | CallShape;

export type ExpressionNode = Readonly<ExpressionShape> & { readonly span: Span };
export type NodeOf<Kind extends ExpressionNode['kind']> = ExpressionNode & { kind: Kind };

export type LikeOperator = 'like' | 'ilike' | 'rlike';
export type ComparisonOperator = '=' | '<=>' | '!=' | '<' | '<=' | '>' | '>=';
type ArithmeticOperator = '+' | '-' | '*' | '/' | '%' | 'div' | '&' | '|' | '^' | '<<' | '>>' | '>>>';
export type BinaryOperator = ComparisonOperator | ArithmeticOperator | '||' | 'and' | 'or';

interface CallShape {
  kind: 'call';
  name: Name;
  args: ExpressionNode[];
  isDistinct?: boolean;
  withinGroup?: SortItem[];
  filter?: ExpressionNode;
  ignoresNulls?: boolean;
  over?: WindowSpec | Name;
}

export interface SortItem {
  readonly expression: ExpressionNode;
  readonly descending: boolean;
  readonly nullsFirst: boolean;
}

export interface FrameBound {
  readonly side: 'preceding' | 'following' | 'current';
  /** Absent for UNBOUNDED and CURRENT ROW. */
  readonly offset?: ExpressionNode;
}

export interface WindowSpec {
  readonly partitionBy: ExpressionNode[];
  readonly orderBy: SortItem[];
  readonly frame?: { readonly unit: 'rows' | 'range'; readonly start: FrameBound; readonly end: FrameBound };
}

export interface TableAlias {
  readonly name: Name;
  readonly columns: Name[];
}

export type JoinType = 'inner' | 'left' | 'right' | 'full' | 'semi' | 'anti';

export interface Aliased<T> {
  readonly value: T;
  readonly alias?: Name;
}

export type RelationShape =
  | { kind: 'table'; parts: Name[] }
  | { kind: 'derived'; query: Query; isLateral: boolean }
  | { kind: 'values'; rows: ExpressionNode[] }
  | { kind: 'function'; call: NodeOf<'call'>; isLateral: boolean }
  | { kind: 'aliased'; input: RelationNode; alias: TableAlias }
  | {
      kind: 'join';
      type: JoinType;
      left: RelationNode;
      right: RelationNode;
      on?: ExpressionNode;
      using?: Name[] | 'natural';
    }
  | { kind: 'lateral-view'; input: RelationNode; call: NodeOf<'call'>; isOuter: boolean; alias: TableAlias }
  | {
      kind: 'pivot';
      input: RelationNode;
      aggregates: ExpressionNode[];
      keys: ExpressionNode[];
      values: ExpressionNode[];
    }
  | {
      kind: 'unpivot';
      input: RelationNode;
      valueNames: Name[];
      keyName: Name;
      groups: Aliased<ExpressionNode[]>[];
      includesNulls: boolean;
    };

export type RelationNode = Readonly<RelationShape> & { readonly span: Span };
export type RelationOf<Kind extends RelationNode['kind']> = RelationNode & { kind: Kind };

/** The grouping sets that one item of GROUP BY stands for; a plain expression is one set of one. */
export interface GroupingItem {
  readonly sets: ExpressionNode[][];
  /** Every expression in it, in the order written. */
  readonly keys: ExpressionNode[];
  readonly isPlain: boolean;
}

export interface Select {
  readonly kind: 'select';
  readonly isDistinct: boolean;
  readonly items: ExpressionNode[];
  readonly from?: RelationNode;
  readonly where?: ExpressionNode;
  readonly groupBy?: GroupingItem[] | 'all';
  readonly having?: ExpressionNode;
  readonly qualify?: ExpressionNode;
  readonly windows: NamedWindow[];
  readonly span: Span;
}

export interface NamedWindow {
  readonly name: Name;
  readonly spec: WindowSpec | Name;
}

export interface SetOperation {
  readonly kind: 'set';
  readonly operator: 'union' | 'intersect' | 'except';
  readonly all: boolean;
  readonly left: QueryBody;
  readonly right: QueryBody;
  readonly span: Span;
}

export type QueryBody = Select | SetOperation | Query;

export interface NamedQuery extends TableAlias {
  readonly query: Query;
}

export interface Query {
  readonly kind: 'query';
  readonly with: NamedQuery[];
  readonly body: QueryBody;
  readonly orderBy: SortItem[];
  readonly limit?: ExpressionNode;
  readonly offset?: ExpressionNode;
  readonly span: Span;
}

export type StatementShape =
  | { kind: 'query' | 'explain' | 'describe'; query: Query }
  | { kind: 'create-view'; view: NamedQuery; replaces: boolean }
  | { kind: 'create-file-view'; name: Name; format: Name; options: Map<string, string>; replaces: boolean }
  | { kind: 'drop-view'; name: Name; ifExists: boolean }
  | { kind: 'describe-function'; name: Name }
  | { kind: 'show-tables' | 'show-functions'; pattern?: string }
  | { kind: 'show-columns'; query: Query };

/** A table written as ``format.`path` ``. */
export interface FileTable {
  readonly format: string;
  readonly path: string;
  readonly span: Span;
}

export type Statement = Readonly<StatementShape> & { readonly span: Span; readonly files: readonly FileTable[] };
