import type { Span } from '../errors';
import { visibleNames } from '../sql/analyze/names';
import { type Named, sameName } from '../sql/analyze/scope';
import type { Expression } from '../sql/expressions/expression';
import type { Name } from '../sql/syntax/ast';
import type { Focus } from './focus';
import type { NameUse, Observation, TableUse } from './observe';
import { caretAt, innermost, touches } from './spans';
import { nodesOf } from './syntax-tree';

/** What the word at the caret stands for. */
export type Meaning = { readonly span: Span; readonly definition?: Span } & (
  | { readonly kind: 'name'; readonly use: NameUse }
  | { readonly kind: 'alias'; readonly name: string; readonly expression: Expression }
  | { readonly kind: 'table'; readonly use: TableUse }
  | { readonly kind: 'qualifier'; readonly name: string; readonly columns: readonly Named[] }
);

export function meaningAt(offset: number, focus: Focus): Meaning | undefined {
  const { observation, query } = focus;
  if (!observation) return undefined;
  const isHere = ({ span }: { span: Span }): boolean => touches(span, offset);

  const name = observation.names.find(isHere);
  if (name) {
    const { named, fields, span } = name;
    const file = named.origin && focus.tables.header.get(named.origin.dataset);
    return { kind: 'name', use: name, span, definition: fields.length > 0 ? undefined : (named.definition ?? file) };
  }
  const definitionOf = ({ table }: TableUse): Span | undefined =>
    table.kind === 'dataset' ? table.definition : table.view.name.span;
  const table = observation.tables.find(isHere);
  if (table) return { kind: 'table', use: table, span: table.span, definition: definitionOf(table) };

  const alias = nodesOf(query, 'alias').find(({ names }) => isHere(names[0]!));
  const expression = alias && observation.expressions.get(alias.operand);
  if (expression) return { kind: 'alias', name: alias.names[0]!.text, expression, span: alias.names[0]!.span };

  const declared = observation.tables.find((use) => use.table.kind === 'cte' && isHere(use.table.view.name));
  return declared
    ? { kind: 'table', use: declared, span: definitionOf(declared)! }
    : qualifierAt(offset, focus, observation);
}

/** The `a` of `a.x` or `a.*`. */
function qualifierAt(offset: number, { query }: Focus, { scopes }: Observation): Meaning | undefined {
  for (const [node, scope] of scopes) {
    const first = node.kind === 'name' ? node.parts[0] : node.kind === 'star' ? node.qualifier[0] : undefined;
    if (!first || !touches(first.span, offset)) continue;
    const isNamed = ({ text }: Name): boolean => sameName(text, first.text);
    const declarations = nodesOf(query, 'select').flatMap(({ from, span }) => {
      // A subquery in FROM keeps its aliases to itself.
      const hidden = new Set(
        nodesOf(from, 'derived').flatMap((derived) => [
          ...nodesOf(derived, 'aliased'),
          ...nodesOf(derived, 'lateral-view'),
        ]),
      );
      const own = [...nodesOf(from, 'aliased'), ...nodesOf(from, 'lateral-view')].filter(
        (relation) => !hidden.has(relation),
      );
      const declared =
        own.map(({ alias }) => alias.name).find(isNamed) ??
        nodesOf(from, 'table')
          .flatMap(({ parts }) => parts)
          .find(isNamed);
      return declared ? { span, declared } : [];
    });
    const columns = visibleNames(scope).filter(({ qualifier }) => sameName(first.text, qualifier));
    if (columns.length === 0) return undefined;
    const { declared } = innermost(declarations, caretAt(offset)) ?? declarations[0] ?? {};
    return { kind: 'qualifier', name: first.text, columns, span: first.span, definition: declared?.span };
  }
  return undefined;
}
