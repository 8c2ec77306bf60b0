import type { ExpressionNode, Query, RelationNode, Select } from '../sql/syntax/ast';

type Node = ExpressionNode | RelationNode | Select | Query;

/** Every node of a kind within a part of the syntax tree. */
export function nodesOf<Kind extends Node['kind']>(root: unknown, kind: Kind): (Node & { kind: Kind })[] {
  const seen = new Set<object>();
  const pending = [root];
  while (pending.length > 0) {
    const part = pending.pop();
    if (typeof part !== 'object' || part === null || seen.has(part)) continue;
    seen.add(part);
    for (const inner of Object.values(part)) pending.push(inner);
  }
  return [...seen].filter((part): part is Node & { kind: Kind } => 'kind' in part && part.kind === kind);
}
