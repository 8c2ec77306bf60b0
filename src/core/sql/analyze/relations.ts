import { unsupported } from '../../errors';
import { findFunction } from '../functions/registry';
import { SPARK_FUNCTION_NAMES } from '../functions/spark-only';
import type { Name, RelationNode } from '../syntax/ast';
import type { CallNode } from './calls';
import { at, unknownName } from './errors';
import { resolveGenerator } from './generators';
import { analyzeRange, analyzeValues } from './inline-tables';
import { analyzeJoin } from './joins';
import { analyzePivot, analyzeUnpivot } from './pivots';
import { analyzeQuery } from './query';
import { type Environment, type Relation, sameName } from './scope';
import { analyzeTable, oneRow, withAlias } from './tables';

export function analyzeRelation(node: RelationNode, environment: Environment): Relation {
  return at(node.span, () => {
    switch (node.kind) {
      case 'table':
        return analyzeTable(node, environment);
      case 'derived': {
        const { plan, columns } = analyzeQuery(node.query, environment);
        return { plan, columns: columns.map((column) => ({ ...column, qualifier: undefined })) };
      }
      case 'values':
        return analyzeValues(node, environment);
      case 'function':
        return analyzeTableFunction(node.call, environment);
      case 'aliased':
        return withAlias(analyzeRelation(node.input, environment), node.alias);
      case 'join':
        return analyzeJoin(node, environment);
      case 'lateral-view': {
        const input = analyzeRelation(node.input, environment);
        return withGenerator(input, node.call, node.alias, node.isOuter, environment);
      }
      case 'pivot':
        return analyzePivot(node, environment);
      case 'unpivot':
        return analyzeUnpivot(node, environment);
    }
  });
}

export function withGenerator(
  input: Relation,
  call: CallNode,
  alias: { name: Name; columns: readonly Name[] } | undefined,
  isOuter: boolean,
  environment: Environment,
): Relation {
  const generator = resolveGenerator(call, alias?.columns ?? [], isOuter, {
    environment,
    clause: 'FROM',
    columns: input.columns,
  });
  const columns = generator.columns.map((column) => ({ ...column, qualifier: alias?.name.text }));
  return { plan: generator.applyTo(input.plan), columns: [...input.columns, ...columns] };
}

function analyzeTableFunction(call: CallNode, environment: Environment): Relation {
  const { name } = call;
  if (sameName(name.text, 'range')) return analyzeRange(call, environment);
  const definition = findFunction(name.text);
  if (definition?.kind === 'generator') return withGenerator(oneRow(), call, undefined, false, environment);
  if (!definition && SPARK_FUNCTION_NAMES.includes(name.text.toLowerCase()))
    throw unsupported(`The function ${name.text}`);
  throw unknownName('UNRESOLVABLE_TABLE_VALUED_FUNCTION', 'function', name, [
    'range',
    'explode',
    'posexplode',
    'inline',
    'stack',
  ]);
}
