import type { FiresteelError, Span } from '../errors';
import { findFunction } from '../sql/functions/registry';
import type { ExpressionNode, Query, Select } from '../sql/syntax/ast';
import type { Fix } from './api';
import { identifier } from './identifier';
import { between, caretAt, encloses, innermost } from './spans';
import { nodesOf } from './syntax-tree';

/** In HAVING and ORDER BY, Spark calls such a column unresolved, though the table has it. */
function isUngrouped({ details: { errorClass = '', subject, suggestions } }: FiresteelError): boolean {
  return /^(?:MISSING_AGGREGATION|MISSING_GROUP_BY|UNRESOLVED_COLUMN)$/.test(errorClass) && !!subject && !suggestions;
}

export function fixesFor(error: FiresteelError, query: Query, text: string): Fix[] {
  const { errorClass = '', span, suggestions = [] } = error.details;
  if (!span) return [];
  if (isUngrouped(error)) return groupingFixes(span, query, text);
  const spell = /ROUTINE|FUNCTION/.test(errorClass) ? String : identifier;
  return suggestions.map(spell).map((name) => ({ title: `Change to ${name}`, span, text: name }));
}

function isRowByRow(node: ExpressionNode): boolean {
  const isScalar = nodesOf(node, 'call').every(({ name }) => findFunction(name.text)?.kind === 'scalar');
  return isScalar && nodesOf(node, 'select').length === 0;
}

/** The SELECT whose groups a column at `span` is used in. ORDER BY is not within its SELECT's span. */
function selectAround(span: Span, query: Query): Select | undefined {
  const ordered = nodesOf(query, 'query').flatMap(({ body, span: whole }) =>
    body?.kind === 'select' ? { select: body, span: between(body.span, whole) } : [],
  );
  const plain = nodesOf(query, 'select').map((select) => ({ select, span: select.span }));
  return innermost([...ordered, ...plain], span)?.select;
}

function groupingFixes(span: Span, query: Query, text: string): Fix[] {
  const select = selectAround(span, query);
  const source = ({ start, end }: Span): string => text.slice(start, end);
  if (!select?.from || source(span).endsWith('*')) return [];
  const item = select.items.find((candidate) => encloses(candidate.span, span));
  const selected = item?.kind === 'alias' ? item.operand : item;
  // Whoever selects upper(name) means to group by that, not by name.
  const key = source(selected && isRowByRow(selected) ? selected.span : span);
  const wrap = { title: `Change to first(${source(span)})`, span, text: `first(${source(span)})` };
  const title = `Add ${key.replace(/\s+/g, ' ')} to GROUP BY`;
  const { groupBy } = select;
  if (groupBy === 'all' || groupBy?.some(({ isPlain }) => !isPlain)) return [wrap];
  const last = groupBy?.at(-1)!.keys[0]!.span;
  if (last) return [{ title, span: caretAt(last.end), text: `, ${key}` }, wrap];

  const { end } = (select.where ?? select.from).span;
  const fromLine = /(\r?\n[ \t]*)from\b/i.exec(source({ start: select.items.at(-1)!.span.end, end }));
  return [{ title, span: caretAt(end), text: `${fromLine?.[1] ?? ' '}GROUP BY ${key}` }, wrap];
}
