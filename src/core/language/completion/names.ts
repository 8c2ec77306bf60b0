import type { Field } from '../../schema/types';
import { visibleNames } from '../../sql/analyze/names';
import { type Named, sameName, type Scope } from '../../sql/analyze/scope';
import { FUNCTION_NAMES, findFunction } from '../../sql/functions/registry';
import type { FunctionDefinition } from '../../sql/functions/definition';
import type { Suggestion } from '../api';
import { briefType } from '../brief-type';
import { identifier } from '../identifier';

const MOST_NESTED = 1000;

export function fieldSuggestion({ name, type }: Pick<Field, 'name' | 'type'>, path = ''): Suggestion {
  return { kind: 'column', label: path + identifier(name), note: briefType(type) };
}

export function columnSuggestion({ name, expression: { type } }: Named): Suggestion {
  return fieldSuggestion({ name, type });
}

/** Variables, aliases and columns, and the tables that can stand before a dot. */
export function nameSuggestions(scope: Scope): Suggestion[] {
  const visible = visibleNames(scope);
  const owners = new Map<string, Set<string | undefined>>();
  for (const { name, qualifier, isHidden } of scope.columns) {
    if (!isHidden) owners.set(name.toLowerCase(), (owners.get(name.toLowerCase()) ?? new Set()).add(qualifier));
  }
  const names = visible.map((named): Suggestion => {
    const plain = columnSuggestion(named);
    if (scope.variables?.some((variable) => variable === named)) return { ...plain, kind: 'variable' };
    const { name, qualifier, definition, origin } = named;
    // A name that two tables have would be ambiguous on its own.
    const isShared = qualifier !== undefined && (owners.get(name.toLowerCase())?.size ?? 0) > 1;
    if (isShared) return { ...plain, label: `${identifier(qualifier)}.${plain.label}` };
    return definition && !origin && qualifier === undefined ? { ...plain, kind: 'alias' } : plain;
  });
  const qualifiers = new Set(visible.flatMap(({ qualifier }) => qualifier ?? []));
  const tables = [...qualifiers].filter((name) => !visible.some((named) => sameName(named.name, name)));
  return [...names, ...tables.map((name): Suggestion => ({ kind: 'table', label: identifier(name) }))];
}

/** The fields within structs by their whole paths, the shallowest first, so that `followers` finds `user.followers_count`. */
export function nestedSuggestions(scope: Scope): Suggestion[] {
  const found: Suggestion[] = [];
  const pending = visibleNames(scope).map(({ name, expression: { type } }) => ({ path: identifier(name), type }));
  for (const { path, type } of pending) {
    if (type.kind !== 'struct' || found.length >= MOST_NESTED) continue;
    for (const member of type.fields) {
      found.push(fieldSuggestion(member, `${path}.`));
      pending.push({ path: found.at(-1)!.label, type: member.type });
    }
  }
  return found;
}

const FUNCTION_SUGGESTIONS = FUNCTION_NAMES.filter((name) => /^\w+$/.test(name)).map((name) => {
  const { kind, parameters } = findFunction(name)!;
  const call = parameters === '' ? { text: `${name}()` } : { text: `${name}(`, textAfter: ')' };
  const suggestion: Suggestion = { kind: 'function', label: name, suffix: `(${parameters})`, ...call };
  return { kind, suggestion };
});

export function functionSuggestions(kinds: readonly FunctionDefinition['kind'][]): Suggestion[] {
  return kinds
    .flatMap((wanted) => FUNCTION_SUGGESTIONS.filter(({ kind }) => kind === wanted))
    .map((it) => it.suggestion);
}

/** The kinds of function that may be called in a scope. */
export function callableKinds({ clause, aggregates, windows, groupings }: Scope): FunctionDefinition['kind'][] {
  const allowed = {
    aggregate: aggregates ?? windows,
    scalar: true,
    window: windows,
    generator: clause === 'SELECT',
    grouping: groupings,
  };
  return (Object.keys(allowed) as (keyof typeof allowed)[]).filter((kind) => allowed[kind]);
}
