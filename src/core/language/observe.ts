import { FiresteelError } from '../errors';
import type { Dataset } from '../read/dataset';
import { type FieldPath, structOf, VOID } from '../schema/types';
import { analyze } from '../sql/analyze/query';
import {
  type Analysis,
  type Environment,
  type Named,
  type Relation,
  sameName,
  type Scope,
  type TableDefinition,
} from '../sql/analyze/scope';
import { literal } from '../sql/expressions/build';
import type { Expression } from '../sql/expressions/expression';
import type { ExpressionNode, Name, Query, RelationOf, Statement } from '../sql/syntax/ast';

/** A column, alias, variable or field where a query uses it. */
export interface NameUse extends Name {
  readonly expression: Expression;
  /** What the whole name starts with. */
  readonly named: Named;
  /** The names of the fields from there on. */
  readonly fields: readonly string[];
}

export interface TableUse extends Pick<RelationOf<'table'>, 'span'> {
  readonly table: TableDefinition;
  readonly relation: Relation;
}

/** All that the analyzer saw in a statement. It goes on past an expression that fails, taking it for NULL. */
export interface Observation {
  readonly scopes: ReadonlyMap<ExpressionNode, Scope>;
  readonly environments: ReadonlyMap<RelationOf<'table'>, Environment>;
  readonly expressions: ReadonlyMap<ExpressionNode, Expression>;
  readonly names: readonly NameUse[];
  readonly tables: readonly TableUse[];
  /** In the order found. Those after the first may follow from it. */
  readonly errors: readonly FiresteelError[];
  /** The last of the errors, if it ended the analysis. */
  readonly fatal?: FiresteelError;
}

export function queryOf(statement: Statement): Query | undefined {
  if (statement.kind === 'create-view') return statement.view.query;
  return 'query' in statement ? statement.query : undefined;
}

export function observe(query: Query, analysis: Analysis): Observation {
  const seen = {
    scopes: new Map<ExpressionNode, Scope>(),
    environments: new Map<RelationOf<'table'>, Environment>(),
    expressions: new Map<ExpressionNode, Expression>(),
    names: [] as NameUse[],
    tables: [] as TableUse[],
    errors: [] as FiresteelError[],
  };
  let previous: NameUse | undefined;
  const observer: Analysis['observer'] = {
    visit(node, scope) {
      previous = undefined;
      seen.scopes.set(node, scope);
    },
    resolved: (node, expression) => void seen.expressions.set(node, expression),
    name(part, expression, named) {
      const fields = previous?.named === named ? [...previous.fields, part.text] : [];
      seen.names.push((previous = { ...part, expression, named, fields }));
    },
    visitTable: (node, environment) => void seen.environments.set(node, environment),
    table: ({ span }, table, relation) => void seen.tables.push({ span, table, relation }),
    recover(node, error) {
      seen.errors.push(error);
      return { ...literal(null, VOID), ownName: node.kind === 'name' ? node.parts.at(-1)!.text : undefined };
    },
  };
  try {
    analyze(query, { ...analysis, observer });
    return seen;
  } catch (error) {
    if (!(error instanceof FiresteelError)) throw error;
    return { ...seen, errors: [...seen.errors, error], fatal: error };
  }
}

/** The field of a file that a name stands for, if it stands for one unchanged. */
export function originOf({ named: { origin }, fields }: NameUse): { dataset: Dataset; path: FieldPath } | undefined {
  if (!origin) return undefined;
  const path: string[] = [];
  let type: Expression['type'] = structOf(origin.dataset.info.schema);
  for (const name of [origin.field, ...fields]) {
    const field: { name: string; type: Expression['type'] } | undefined =
      type.kind === 'struct' ? type.fields.find((member) => sameName(member.name, name)) : undefined;
    if (!field) return undefined;
    path.push(field.name);
    type = field.type;
  }
  return { dataset: origin.dataset, path };
}
