import { FiresteelError } from '../../errors';
import { type DataType, VOID } from '../../schema/types';
import { resolve } from '../../sql/analyze/expressions';
import { visibleNames } from '../../sql/analyze/names';
import { sameName, type Scope } from '../../sql/analyze/scope';
import { scanOf } from '../../sql/analyze/tables';
import { newEnvironment } from '../../sql/analyze/query';
import type { ExpressionNode } from '../../sql/syntax/ast';
import type { Suggestion } from '../api';
import { briefType, fieldsOf } from '../brief-type';
import type { Focus } from '../focus';
import { nodesOf } from '../syntax-tree';
import {
  callableKinds,
  columnSuggestion,
  fieldSuggestion,
  functionSuggestions,
  nameSuggestions,
  nestedSuggestions,
} from './names';
import { HOLE } from './place';

/** The expression that the hole ends, as in `a.b.HOLE`, or is the name of. */
export function holeIn({ query }: Focus): ExpressionNode | undefined {
  return (
    nodesOf(query, 'name').find(({ parts }) => parts.some(({ text }) => text === HOLE)) ??
    [...nodesOf(query, 'field'), ...nodesOf(query, 'call')].find(({ name }) => name.text === HOLE)
  );
}

/**
 * The analyzer's scope at the hole. Where FROM is not typed yet or has a fault, the columns are those of the
 * statement's other tables, or else of the document's first.
 */
export function scopeAt(hole: ExpressionNode | undefined, { observation, tables }: Focus): Scope {
  const seen = hole && observation?.scopes.get(hole);
  if (seen && (seen.clause === 'LIMIT' || seen.columns.some(({ expression }) => expression.type.kind !== 'void')))
    return seen;
  const [first] = tables.header.keys();
  const used = seen ? [] : (observation?.tables ?? []).flatMap(({ relation }) => relation.columns);
  const columns = used.length > 0 || !first ? used : scanOf('t', first).columns;
  return {
    environment: newEnvironment(tables.analysis),
    clause: 'SELECT',
    aggregates: [],
    windows: [],
    ...seen,
    columns,
  };
}

function typeOf(node: ExpressionNode, scope: Scope): DataType {
  try {
    return resolve(node, scope).type;
  } catch (error) {
    if (error instanceof FiresteelError) return VOID;
    throw error;
  }
}

/** What can follow the dot before the hole; undefined if there is no dot. */
export function memberSuggestions(hole: ExpressionNode, scope: Scope): Suggestion[] | undefined {
  const parts =
    hole.kind === 'name'
      ? hole.parts.slice(
          0,
          hole.parts.findIndex(({ text }) => text === HOLE),
        )
      : [];
  if (hole.kind !== 'field' && parts.length === 0) return undefined;
  const ofTable =
    parts.length === 1 ? visibleNames(scope).filter(({ qualifier }) => sameName(parts[0]!.text, qualifier)) : [];
  const owner: ExpressionNode = hole.kind === 'field' ? hole.operand : { kind: 'name', parts, span: hole.span };
  const type = typeOf(owner, scope);
  const fields = fieldsOf(type).map((member) =>
    type.kind === 'array'
      ? { ...fieldSuggestion(member), note: briefType({ ...type, element: member.type }) }
      : fieldSuggestion(member),
  );
  return [...ofTable.map(columnSuggestion), ...fields];
}

/** `isTyped` tells that a word has been started, which will narrow the long lists down. */
export function operandSuggestions(scope: Scope, isTyped: boolean): Suggestion[] {
  if (scope.clause === 'LIMIT') return [];
  return [
    ...nameSuggestions(scope),
    ...functionSuggestions(callableKinds(scope)),
    ...(isTyped ? nestedSuggestions(scope) : []),
  ];
}
