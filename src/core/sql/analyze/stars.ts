import { queryError } from '../../errors';
import { backticked } from '../../schema/type-names';
import { type DataType, structOf } from '../../schema/types';
import type { Row, Value } from '../../values/value';
import { strictCall } from '../expressions/build';
import type { Expression } from '../expressions/expression';
import { extractField } from '../functions/scalar/operators';
import type { Name, NodeOf } from '../syntax/ast';
import { unknownName } from './errors';
import { resolveName, visibleNames } from './names';
import { type Named, sameName, type Scope, shownColumns } from './scope';

/** What `*`, `table.*`, `struct.*` and `* EXCEPT (…)` stand for. */
export function expandStar(star: NodeOf<'star'>, scope: Scope): Named[] {
  const all = candidates(star, scope).map((named) => {
    const expression = { ...named.expression, ownName: named.name };
    scope.environment.books.spans.set(expression, star.span);
    return { ...named, expression, isHidden: false };
  });
  const isQualified = ([first, second]: Name[]): boolean =>
    all.some(({ name, qualifier }) => sameName(first!.text, qualifier) && sameName(name, second?.text));
  const paths = star.except.map((parts) => (isQualified(parts) ? parts : [undefined, ...parts]));
  for (const [, name] of paths) requireName(name!, all);
  return all.flatMap((named) => {
    const own = paths
      .filter(([table, name]) => sameName(name!.text, named.name) && (!table || sameName(table.text, named.qualifier)))
      .map((path) => path.slice(2) as Name[]);
    if (own.length === 0) return [named];
    if (isDropped(own, star)) return [];
    return [{ name: named.name, expression: withoutFields(named.expression, own, star) }];
  });
}

function candidates(star: NodeOf<'star'>, scope: Scope): Named[] {
  const [first, second] = star.qualifier;
  if (!first) return shownColumns(scope.columns);
  const ofTable = second ? [] : scope.columns.filter(({ qualifier }) => sameName(first.text, qualifier));
  if (ofTable.length > 0) return [...ofTable.filter(({ isHidden }) => isHidden), ...shownColumns(ofTable)];

  const visible = visibleNames(scope);
  const outer = second ? [] : visible.filter(({ qualifier }) => sameName(first.text, qualifier));
  if (outer.length > 0) {
    return outer.map(({ name }) => {
      const parts = [first, { text: name, span: star.span }];
      return { name, expression: resolveName({ parts, span: star.span }, scope) };
    });
  }
  const names = visible.flatMap(({ name, qualifier }) => (qualifier ? [qualifier, name] : [name]));
  if (!names.some((name) => sameName(name, first.text)))
    throw unknownName('CANNOT_RESOLVE_STAR_EXPAND', 'table', first, names);
  const struct = resolveName({ parts: star.qualifier, span: star.span }, scope);
  if (struct.type.kind !== 'struct') {
    throw queryError(
      'INVALID_USAGE_OF_STAR_OR_REGEX',
      `${struct.text} is not a struct, so it has no fields to expand.`,
      star.span,
    );
  }
  return struct.type.fields.map(({ name }) => ({ name, expression: extractField(struct, name) }));
}

function requireName(name: Name, among: readonly { name: string }[]): void {
  const names = among.map((candidate) => candidate.name);
  if (!names.some((known) => sameName(known, name.text))) throw unknownName('UNRESOLVED_COLUMN', 'column', name, names);
}

/** Whether the paths, taken from a column on, name the whole column. */
function isDropped(paths: readonly Name[][], star: NodeOf<'star'>): boolean {
  const isWhole = paths.some((path) => path.length === 0);
  if (isWhole && paths.length > 1)
    throw queryError('EXCEPT_OVERLAPPING_COLUMNS', 'EXCEPT names a column twice.', star.span);
  return isWhole;
}

function withoutFields(struct: Expression, paths: readonly Name[][], star: NodeOf<'star'>): Expression {
  function trim(type: DataType, inner: readonly Name[][]): { type: DataType; apply: (value: Value) => Value } {
    if (inner.length === 0) return { type, apply: (value) => value };
    if (type.kind !== 'struct') {
      const message = `EXCEPT can leave out only a struct's fields, and ${backticked(inner[0]![0]!.text)} is in none.`;
      throw queryError('EXCEPT_NESTED_COLUMN_INVALID_TYPE', message, star.span);
    }
    for (const [name] of inner) requireName(name!, type.fields);
    const kept = type.fields.flatMap(({ name, type: fieldType }, at) => {
      const own = inner.filter(([first]) => sameName(first!.text, name)).map((path) => path.slice(1));
      return isDropped(own, star) ? [] : [{ name, at, nullable: own.length === 0, ...trim(fieldType, own) }];
    });
    return {
      type: structOf(kept.map(({ name, type: keptType, nullable }) => ({ name, type: keptType, nullable }))),
      // Spark builds the struct anew, so a null one becomes a struct of nulls.
      apply: (value) => kept.map(({ at, apply }) => apply(value === null ? null : (value as Row)[at]!)),
    };
  }
  const { type, apply } = trim(struct.type, paths);
  const call = strictCall({ name: 'except', args: [struct], type, text: struct.text, nullable: false }, apply);
  return {
    ...call,
    compile:
      ([read]) =>
      (frame) =>
        apply(read!(frame)),
  };
}
