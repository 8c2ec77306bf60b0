import { tableOf } from '../../columns/table';
import { FiresteelError, queryError, unsupported } from '../../errors';
import type { Dataset } from '../../read/dataset';
import { memoryDataset } from '../../read/memory-dataset';
import { backticked } from '../../schema/type-names';
import { MAX_TABLE_USES } from '../limits';
import { newReference } from '../plan/reference';
import type { NamedQuery, RelationOf, TableAlias } from '../syntax/ast';
import { unknownName } from './errors';
import { analyzeQuery } from './query';
import { type Environment, type Relation, shownColumns, type TableDefinition, tableName } from './scope';
import { analyzeView } from './views';

export function scanOf(name: string, dataset: Dataset): Relation {
  const columns = dataset.info.schema.map((field) => ({ output: newReference(field.name, field), path: [field.name] }));
  return {
    plan: { kind: 'scan', name, dataset, columns },
    columns: columns.map(({ output }) => ({
      name: output.text,
      expression: output,
      origin: { dataset, field: output.text },
    })),
  };
}

/** What a SELECT without FROM reads. */
export function oneRow(): Relation {
  return scanOf('one_row', memoryDataset('one row', tableOf([], [[]])));
}

export function withAlias({ plan, columns: all }: Relation, alias: TableAlias): Relation {
  const columns = shownColumns(all);
  if (alias.columns.length > 0 && alias.columns.length !== columns.length) {
    const message = `${backticked(alias.name.text)} has ${columns.length} columns, but ${alias.columns.length} names are given.`;
    throw queryError('ASSIGNMENT_ARITY_MISMATCH', message, alias.name.span);
  }
  const renamed = columns.map((column, at) => {
    const { text = column.name, span = column.definition } = alias.columns[at] ?? {};
    return {
      ...column,
      name: text,
      definition: span,
      qualifier: alias.name.text,
      expression: { ...column.expression, text },
    };
  });
  return { plan, columns: renamed };
}

export function analyzeNamedQuery(view: NamedQuery, environment: Environment): Relation {
  return withAlias(analyzeQuery(view.query, environment), view);
}

export function analyzeTable(node: RelationOf<'table'>, environment: Environment): Relation {
  const { analysis, books } = environment;
  analysis.observer?.visitTable?.(node, environment);
  if (++books.tableUses > MAX_TABLE_USES) {
    const message = `The query reads tables more than ${MAX_TABLE_USES} times, counting those in its views; simplify it.`;
    throw new FiresteelError('too-large', message, { span: node.span });
  }
  const table = lookUp(node, environment);
  const relation = expand(table, node, environment);
  analysis.observer?.table?.(node, table, relation);
  return relation;
}

function lookUp(node: RelationOf<'table'>, { analysis, ctes }: Environment): TableDefinition {
  const text = node.parts.map((part) => part.text).join('.');
  const table = ctes.get(text.toLowerCase()) ?? analysis.tables.get(text.toLowerCase());
  if (table) return table;
  for (const [file, dataset] of analysis.files) {
    if (file.span.start === node.parts[0]!.span.start) return { kind: 'dataset', name: file.path, dataset };
  }
  const known = [...ctes.values(), ...analysis.tables.values()].map(tableName);
  throw unknownName('TABLE_OR_VIEW_NOT_FOUND', 'table', { text, span: node.span }, known);
}

function expand(table: TableDefinition, { span }: RelationOf<'table'>, environment: Environment): Relation {
  const name = tableName(table);
  const { books } = environment;
  if (table.kind === 'dataset')
    return withAlias(scanOf(name, table.dataset), { name: { text: name, span }, columns: [] });
  if (table.kind === 'view') return analyzeView(table, span, environment);
  const volatileBefore = books.volatileCalls;
  const relation = analyzeNamedQuery(table.view, { ...table.environment, books });
  // Spark gives every use the same random values; we would draw them again.
  if (books.volatileCalls > volatileBefore && books.usedCtes.has(table.view)) {
    throw unsupported('A CTE that draws random values and is used twice', span);
  }
  books.usedCtes.add(table.view);
  return relation;
}
