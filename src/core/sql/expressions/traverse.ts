import { sqlName } from '../../schema/type-names';
import { hashKey } from '../../values/order';
import type { Expression, Reference } from './expression';

const COMMUTATIVE = new Set(['+', '*', '=', '<=>', '&', '|', '^']);

export function childrenOf(expression: Expression): readonly Expression[] {
  if (expression.kind === 'call') return expression.args;
  return expression.kind === 'lambda' ? [expression.body] : [];
}

export function someNode(expression: Expression, test: (node: Expression) => boolean): boolean {
  return test(expression) || childrenOf(expression).some((child) => someNode(child, test));
}

export function isVolatile(expression: Expression): boolean {
  return someNode(expression, (node) => node.kind === 'call' && node.isVolatile === true);
}

/** What Spark calls foldable. */
export function isConstant(expression: Expression): boolean {
  if (expression.kind === 'call') return !expression.isVolatile && expression.args.every(isConstant);
  return expression.kind === 'literal';
}

/** The columns that the expressions read, each once. A lambda's own variables are none of them. */
export function referencesOf(...expressions: readonly Expression[]): Reference[] {
  const found = new Map<number, Reference>();
  const bound = new Set<number>();
  const visit = (node: Expression): void => {
    if (node.kind === 'lambda') node.parameters.forEach(({ id }) => bound.add(id));
    if (node.kind === 'reference' && !bound.has(node.id)) found.set(node.id, node);
    childrenOf(node).forEach(visit);
  };
  expressions.forEach(visit);
  return [...found.values()];
}

/** Replaces, from the top down, each node for which `replace` gives one. */
export function rewrite(expression: Expression, replace: (node: Expression) => Expression | undefined): Expression {
  const replacement = replace(expression);
  if (replacement) return replacement;
  if (expression.kind === 'call') return { ...expression, args: expression.args.map((arg) => rewrite(arg, replace)) };
  return expression.kind === 'lambda' ? { ...expression, body: rewrite(expression.body, replace) } : expression;
}

/** A text that two expressions share exactly when they compute the same. */
export function expressionKey(expression: Expression, variables: readonly number[] = []): string {
  switch (expression.kind) {
    case 'literal':
      return `${JSON.stringify(hashKey([expression.value]))}:${sqlName(expression.type)}`;
    case 'reference':
      return variables.includes(expression.id) ? `$${variables.indexOf(expression.id)}` : `#${expression.id}`;
    case 'lambda':
      return `->${expressionKey(expression.body, [...variables, ...expression.parameters.map(({ id }) => id)])}`;
    case 'call': {
      const args = expression.args.map((arg) => expressionKey(arg, variables));
      if (COMMUTATIVE.has(expression.name)) args.sort();
      return `${expression.name}(${args.join(',')}):${sqlName(expression.type)}`;
    }
  }
}
