import { queryError } from '../../errors';
import { type ArrayType, INTEGER, type StructType } from '../../schema/types';
import type { Row } from '../../values/value';
import { literal, strictCall } from '../expressions/build';
import type { Expression } from '../expressions/expression';
import { findFunction } from '../functions/registry';
import { type Binding, compute, type Plan } from '../plan/plan';
import { bind, newReference } from '../plan/reference';
import type { ExpressionNode, Name } from '../syntax/ast';
import { type CallNode, callSite, definitionOf, refuseModifiers, resolveArguments } from './calls';
import { at } from './errors';
import type { Column, Scope } from './scope';

/** The rows of a generator, ready to be put on top of a plan. */
export interface Generator {
  readonly columns: readonly Column[];
  /** The array that it makes its rows from. */
  readonly rows: Expression;
  /** `adapt` rewrites what the generator reads, for a plan that has been grouped since. */
  applyTo(input: Plan, adapt?: (expression: Expression) => Expression): Plan;
}

export function isGeneratorCall(node: ExpressionNode): node is CallNode {
  return node.kind === 'call' && !node.over && findFunction(node.name.text)?.kind === 'generator';
}

export function resolveGenerator(node: CallNode, names: readonly Name[], isOuter: boolean, scope: Scope): Generator {
  return at(node.span, () => {
    scope.environment.analysis.observer?.visit?.(node, scope);
    const definition = definitionOf(node);
    if (definition.kind !== 'generator') {
      throw queryError(
        'UNSUPPORTED_GENERATOR',
        `${node.name.text} does not give rows; use a generator such as explode.`,
      );
    }
    refuseModifiers(node);
    const rows = definition.bind(resolveArguments(node, definition, scope), callSite(node, scope));
    const generator = generatorOf(rows, isOuter || definition.isOuter === true);
    if (names.length === 0) return generator;
    if (names.length !== generator.columns.length) {
      const own = generator.columns.map(({ name }) => name).join(', ');
      throw queryError('UDTF_ALIAS_NUMBER_MISMATCH', `${node.name.text} gives the columns ${own}; name each of them.`);
    }
    const columns = generator.columns.map((column, index) => {
      const { text, span } = names[index]!;
      return { name: text, definition: span, expression: { ...column.expression, text } };
    });
    return { ...generator, columns };
  });
}

/** One row for each struct of the array `rows`, with its fields as columns. */
export function generatorOf(rows: Expression, isOuter: boolean): Generator {
  const { element, containsNull } = rows.type as ArrayType;
  const output = newReference('element', { type: element, nullable: isOuter || containsNull });
  const bindings = (element as StructType).fields.map(({ name, type, nullable }, ordinal): Binding => {
    const head = {
      name: 'field',
      args: [output, literal(ordinal, INTEGER)],
      type,
      nullable: nullable || output.nullable,
    };
    return bind(
      strictCall(head, (struct) => (struct as Row)[ordinal]!),
      name,
    );
  });
  return {
    rows,
    columns: bindings.map(({ output: expression }) => ({ name: expression.text, expression })),
    applyTo: (input, adapt = (same) => same) =>
      compute({ kind: 'generate', input, elements: adapt(rows), output, isOuter }, bindings),
  };
}
