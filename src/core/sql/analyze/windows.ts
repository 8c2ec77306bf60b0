import { queryError } from '../../errors';
import { containsType } from '../../schema/types';
import { callText } from '../expressions/build';
import type { Expression } from '../expressions/expression';
import { referencesOf } from '../expressions/traverse';
import { onlyWhere } from '../functions/aggregate/distinct';
import type { BoundWindowFunction, FunctionDefinition } from '../functions/definition';
import { newReference } from '../plan/reference';
import { sortKeyText } from '../plan/sort-keys';
import { idsOf } from '../plan/walk';
import type { Name, NamedWindow, WindowSpec } from '../syntax/ast';
import { bindAggregate } from './aggregates';
import { type CallNode, callSite, refuseModifiers, resolveArguments } from './calls';
import { unknownName } from './errors';
import { resolve, resolveCondition, sortKey } from './expressions';
import { LATERAL_ALIAS } from './names';
import { sameName, type Scope } from './scope';
import { resolveFrame, RUNNING_ROWS } from './window-frames';

export function resolveWindow(node: CallNode, definition: FunctionDefinition, scope: Scope): Expression {
  const { windows } = scope;
  if (!windows) {
    const isCondition = scope.clause === 'WHERE' || scope.clause === 'HAVING';
    const advice = isCondition ? 'use QUALIFY or a subquery' : 'give it an alias in a select list, and use that';
    const elsewhere = scope.clause === 'FILTER' ? 'INVALID_AGGREGATE_FILTER' : 'UNSUPPORTED_EXPR_FOR_OPERATOR';
    const message = `A window function cannot stand in ${scope.clause}; ${advice}.`;
    throw queryError(isCondition ? 'WINDOW_FUNCTION_NOT_ALLOWED_IN_CLAUSE' : elsewhere, message);
  }
  const inner: Scope = { ...scope, leadingAliases: undefined };
  const spec = lookUp(node.over!, scope.namedWindows);
  const bound = bindFunction(node, definition, inner);
  const head = bound.text ?? callText(node.name.text.toLowerCase(), bound.args);
  const partitionBy = spec.partitionBy.map((key) => resolve(key, inner));
  const orderBy = spec.orderBy.map((item) => sortKey(item, resolve(item.expression, inner)));

  if (partitionBy.some(({ type }) => containsType(type, ({ kind }) => kind === 'map'))) {
    throw queryError('EXPRESSION_TYPE_IS_NOT_ORDERABLE', 'A window cannot be partitioned by a map.');
  }
  const otherWindows = idsOf(windows.map(({ output }) => output));
  const inputs = [...bound.args, ...partitionBy, ...orderBy.map(({ expression }) => expression)];
  if (referencesOf(...inputs).some(({ id }) => otherWindows.has(id))) {
    throw queryError(
      'UNSUPPORTED_FEATURE',
      "A window function cannot use another's result; compute that in a subquery first.",
    );
  }
  if (inputs.some(({ text }) => text.includes(`${LATERAL_ALIAS}(`))) {
    const message = 'A window cannot use an alias from the same select list; repeat its expression.';
    throw queryError('UNSUPPORTED_FEATURE', message);
  }
  if (definition.kind === 'window' && orderBy.length === 0) {
    throw queryError('WINDOW_FUNCTION_FRAME_NOT_ORDERED', `${node.name.text} needs an ORDER BY in its window.`);
  }
  const written = resolveFrame(spec, orderBy, inner);
  if (bound.frameText && spec.frame && written.text !== bound.frameText) {
    throw queryError('WINDOW_FUNCTION_AND_FRAME_MISMATCH', `${node.name.text} takes no frame of its own.`);
  }

  const clauses = [
    partitionBy.length > 0 ? `PARTITION BY ${partitionBy.map(({ text }) => text).join(', ')} ` : '',
    orderBy.length > 0 ? `ORDER BY ${orderBy.map(sortKeyText).join(', ')} ` : '',
    bound.frameText ?? written.text,
  ];
  const output = newReference(`${head} OVER (${clauses.join('')})`, bound);
  const frame = bound.frameText ? RUNNING_ROWS : written.frame;
  windows.push({ output, function: bound, partitionBy, orderBy, frame });
  return output;
}

function bindFunction(node: CallNode, definition: FunctionDefinition, scope: Scope): BoundWindowFunction {
  if (definition.kind === 'window') {
    refuseModifiers({ ...node, ignoresNulls: !definition.takesNullTreatment && node.ignoresNulls });
    return definition.bind(resolveArguments(node, definition, scope), callSite(node, scope));
  }
  if (definition.kind !== 'aggregate') {
    throw queryError('UNSUPPORTED_EXPR_FOR_WINDOW', `${node.name.text} is neither an aggregate nor a window function.`);
  }
  if (node.isDistinct) {
    const message = 'Spark has no DISTINCT over a window; to count, use size(collect_set(…) OVER …).';
    throw queryError('DISTINCT_WINDOW_FUNCTION_UNSUPPORTED', message);
  }
  const { aggregate, text } = bindAggregate(node, definition, scope);
  if (!node.filter) return { ...aggregate, text };
  const filter = resolveCondition(node.filter, scope);
  return { ...onlyWhere(aggregate, filter), text: `${text} FILTER (WHERE ${filter.text})` };
}

function lookUp(window: WindowSpec | Name, namedWindows: readonly NamedWindow[] = []): WindowSpec {
  if ('partitionBy' in window) return window;
  const named = namedWindows.find(({ name }) => sameName(name.text, window.text));
  if (!named)
    throw unknownName(
      'MISSING_WINDOW_SPECIFICATION',
      'window',
      window,
      namedWindows.map(({ name }) => name.text),
    );
  return lookUp(
    named.spec,
    namedWindows.filter((other) => other !== named),
  );
}
