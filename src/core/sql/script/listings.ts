// The answers to DESCRIBE and SHOW.
import { type Table, tableOf } from '../../columns/table';
import { catalogName } from '../../schema/type-names';
import { BOOLEAN, field, type Schema, STRING } from '../../schema/types';
import { unknownName } from '../analyze/errors';
import { findFunction, FUNCTION_NAMES } from '../functions/registry';
import type { Name } from '../syntax/ast';

const text = (name: string, nullable = false): Schema[number] => field(name, STRING, nullable);

export function textTable(column: string, lines: readonly string[]): Table {
  return tableOf(
    [text(column)],
    lines.map((line) => [line]),
  );
}

export function describeColumns(schema: Schema): Table {
  return tableOf(
    [text('col_name'), text('data_type'), text('comment', true)],
    schema.map(({ name, type }) => [name, catalogName(type), null]),
  );
}

export function describeFunction(name: Name): Table {
  const definition = findFunction(name.text);
  if (!definition) throw unknownName('UNRESOLVED_ROUTINE', 'function', name, FUNCTION_NAMES);
  const { parameters, description, example } = definition;
  return textTable('function_desc', [
    `Function: ${definition.name}`,
    `Usage: ${definition.name}(${parameters}) - ${description}`,
    `Example: ${example[0]} gives ${example[1]}`,
  ]);
}

export function showTables(names: readonly string[], pattern: string | undefined): Table {
  return tableOf(
    [text('namespace'), text('tableName'), field('isTemporary', BOOLEAN, false)],
    matching(names, pattern).map((name) => ['', name, true]),
  );
}

export function showFunctions(pattern: string | undefined): Table {
  return textTable('function', matching(FUNCTION_NAMES, pattern));
}

/** A pattern is regular expressions between bars, in which `*` stands for any text. */
function matching(names: readonly string[], pattern = '*'): string[] {
  const choices = pattern
    .trim()
    .split('|')
    .flatMap((choice) => {
      try {
        return new RegExp(`^(?:${choice.replaceAll('*', '.*')})$`, 'i');
      } catch {
        // As in Spark, a choice that is no regular expression matches nothing.
        return [];
      }
    });
  return names.filter((name) => choices.some((choice) => choice.test(name))).sort();
}
