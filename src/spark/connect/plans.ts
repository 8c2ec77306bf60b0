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

export function where(input: Relation, condition: string): Relation {
  return relation({ filter: { input, condition: expression(condition) } });
}

export function limit(input: Relation, rowCount: number): Relation {
  return rowCount < 2 ** 31 ? relation({ limit: { input, limit: rowCount } }) : input;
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
