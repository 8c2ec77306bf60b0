import { queryError } from '../../errors';
import type { ExpressionNode, Select } from '../syntax/ast';
import type { CallNode } from './calls';
import { resolveGenerator } from './generators';
import { type Environment, type Relation, sameName } from './scope';

function withoutSpans(node: ExpressionNode): string {
  return JSON.stringify(node, (key, value: unknown) => (key === 'span' ? undefined : value)).toLowerCase();
}

/** As in Spark, `window(time, …)` in the select list or GROUP BY becomes a column `window` of the input. */
export function withTimeWindow(select: Select, input: Relation, environment: Environment): [Select, Relation] {
  const calls: CallNode[] = [];
  const replaced = (node: ExpressionNode): ExpressionNode => {
    if (node.kind === 'alias' || node.kind === 'field') {
      const operand = replaced(node.operand);
      return operand === node.operand ? node : { ...node, operand };
    }
    if (node.kind !== 'call' || !sameName(node.name.text, 'window')) return node;
    calls.push(node);
    return { kind: 'name', parts: [{ ...node.name, text: 'window' }], span: node.span };
  };
  const items = select.items.map((item): ExpressionNode => {
    const node = replaced(item);
    if (node === item || node.kind !== 'field') return node;
    const names = [{ ...node.name, text: `window.${node.name.text}` }];
    return { kind: 'alias', operand: node, names, span: node.span };
  });
  const groupBy = Array.isArray(select.groupBy)
    ? select.groupBy.map((item) => {
        const keys = new Map(item.keys.map((key) => [key, replaced(key)]));
        return { ...item, keys: [...keys.values()], sets: item.sets.map((set) => set.map((key) => keys.get(key)!)) };
      })
    : select.groupBy;
  const [call] = calls;
  if (!call) return [select, input];
  const other = calls.find((each) => withoutSpans(each) !== withoutSpans(call));
  if (other) throw queryError('_LEGACY_ERROR_TEMP_1039', 'A SELECT can have only one time window.', other.span);
  const generator = resolveGenerator(call, [], false, { environment, clause: 'GROUP BY', columns: input.columns });
  const columns = [...input.columns, ...generator.columns.map((column) => ({ ...column, isHidden: true }))];
  return [
    { ...select, items, groupBy },
    { plan: generator.applyTo(input.plan), columns },
  ];
}
