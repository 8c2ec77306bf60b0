import { queryError } from '../../errors';
import { defaultColumnName, type Expression } from '../expressions/expression';
import { isVolatile } from '../expressions/traverse';
import { newReference } from '../plan/reference';
import { hasSubquery } from '../plan/walk';
import type { ExpressionNode } from '../syntax/ast';
import { parameterIds } from './correlation';
import { resolve } from './expressions';
import { type Generator, isGeneratorCall, resolveGenerator } from './generators';
import type { Column, Named, Scope } from './scope';
import { expandStar } from './stars';

export interface SelectItem extends Named {
  /** The column that will hold it. For an item that is a plain column, that column itself. */
  readonly output: Column['expression'];
  readonly isAliased: boolean;
}

/** The aliases that later parts of the query may use in place of their expressions. */
export function aliasesOf(items: readonly SelectItem[]): Named[] {
  // A random value would be drawn anew at each use.
  return items.filter(({ isAliased, expression }) => isAliased && (!isVolatile(expression) || hasSubquery(expression)));
}

/** What `GROUP BY 1` and `GROUP BY ALL` stand for. Rows are generated after grouping, from what the generator reads. */
export function groupableValues(items: readonly SelectItem[], generators: readonly Generator[]): Expression[] {
  const makerOf = ({ output }: SelectItem): Generator | undefined =>
    generators.find(({ columns }) => columns.some(({ expression }) => expression.id === output.id));
  return items.map((item) => makerOf(item)?.rows ?? item.expression);
}

export function resolveSelectList(
  nodes: readonly ExpressionNode[],
  scope: Scope,
): { items: SelectItem[]; generators: Generator[] } {
  const items: SelectItem[] = [];
  const generators: Generator[] = [];
  const add = (named: Named, isAliased: boolean): void => {
    const { expression, name } = named;
    const isColumn = expression.kind === 'reference' && !parameterIds(scope.environment).has(expression.id);
    const output = isColumn ? expression : newReference(name, expression);
    items.push({ ...named, output, isAliased });
  };
  for (const node of nodes) {
    const [operand, names] = node.kind === 'alias' ? [node.operand, node.names] : [node, []];
    const inner: Scope = { ...scope, aliases: aliasesOf(items) };
    const [alias] = names;
    if (operand.kind === 'star' && !alias) {
      scope.environment.analysis.observer?.visit?.(operand, inner);
      for (const named of expandStar(operand, inner)) add(named, false);
    } else if (isGeneratorCall(operand)) {
      generators.push(resolveGenerator(operand, names, false, inner));
      for (const column of generators.at(-1)!.columns) add({ ...column, isGenerated: true }, true);
    } else {
      if (names.length > 1)
        throw queryError('MULTI_ALIAS_WITHOUT_GENERATOR', 'Only a generator takes several aliases.', node.span);
      const expression = resolve(operand, inner);
      const source = operand.kind === 'name' ? sourceOf(expression, scope) : undefined;
      const name = alias?.text ?? defaultColumnName(expression);
      const inherited = alias
        ? { definition: alias.span }
        : { qualifier: source?.qualifier, definition: source?.definition };
      add(
        { name, expression, origin: source?.origin, ...inherited },
        alias !== undefined || (operand.kind === 'name' && !source),
      );
    }
  }
  return { items, generators };
}

function sourceOf(expression: Expression, scope: Scope): Column | undefined {
  return expression.kind === 'reference'
    ? scope.columns.find((column) => column.expression.id === expression.id)
    : undefined;
}
