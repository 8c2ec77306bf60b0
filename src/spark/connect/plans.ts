import type { Schema } from '../../core/schema/types';
import { backticked } from '../../core/schema/type-names';
import { encode } from './protocol';
import { schemaJson } from './types';

/** An encoded plan that gives rows. */
export type Relation = Uint8Array;

export type Plan = { readonly root: Relation } | { readonly command: object };

export type SparkOptions = Readonly<Record<string, string>>;

const relation = (value: object): Relation => encode('Relation', value);
const expression = (sql: string): object => ({ expressionString: { expression: sql } });

export function sql(query: string): Relation {
  return relation({ sql: { query } });
}

/** Without a schema, Spark infers one. */
export function read(format: string, paths: readonly string[], options: SparkOptions, schema?: Schema): Relation {
  return relation({ read: { dataSource: { format, paths, options, schema: schema && schemaJson(schema) } } });
}

export function select(input: Relation, expressions: readonly string[]): Relation {
  return relation({ project: { input, expressions: expressions.map(expression) } });
}

export function without(input: Relation, columnNames: readonly string[]): Relation {
  return relation({ drop: { input, columnNames } });
}

export function where(input: Relation, condition: string): Relation {
  return relation({ filter: { input, condition: expression(condition) } });
}

export function limit(input: Relation, rowCount: number): Relation {
  return rowCount < 2 ** 31 ? relation({ limit: { input, limit: rowCount } }) : input;
}

/** Gives the keys, and then the aggregates. */
export function groupBy(input: Relation, keys: readonly string[], aggregates: readonly string[]): Relation {
  const expressions = { groupingExpressions: keys.map(expression), aggregateExpressions: aggregates.map(expression) };
  return relation({ aggregate: { input, groupType: 'GROUP_TYPE_GROUPBY', ...expressions } });
}

/** Has a join send this side to every task, so that the other keeps its place and its order. */
export function broadcast(input: Relation): Relation {
  return relation({ hint: { input, name: 'broadcast' } });
}

export function leftJoin(left: Relation, right: Relation, condition: string): Relation {
  return relation({ join: { left, right, joinCondition: expression(condition), joinType: 'JOIN_TYPE_LEFT_OUTER' } });
}

/** Each row of `input` is one JSON text. Spark infers the schema. */
export function parseJson(input: Relation): Relation {
  return relation({ parse: { input, format: 'PARSE_FORMAT_JSON' } });
}

export function renamed(input: Relation, columnNames: readonly string[]): Relation {
  return relation({ toDf: { input, columnNames } });
}

/** `data` is an Arrow stream. */
export function literalRows(schema: Schema, data: Uint8Array | undefined): Relation {
  return relation({ localRelation: { data, schema: schemaJson(schema) } });
}

export function statement(sql: string): Plan {
  return { command: { sqlCommand: { sql } } };
}

export function createView(name: string, input: Relation, replace: boolean): Plan {
  return { command: { createDataframeView: { input, name: backticked(name), replace } } };
}

export function overwrite(input: Relation, source: string, path: string): Plan {
  return { command: { writeOperation: { input, source, path, mode: 'SAVE_MODE_OVERWRITE' } } };
}
