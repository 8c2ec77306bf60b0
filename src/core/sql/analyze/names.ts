import { queryError } from '../../errors';
import { backticked } from '../../schema/type-names';
import type { Expression } from '../expressions/expression';
import { expressionKey } from '../expressions/traverse';
import { extractField } from '../functions/scalar/operators';
import { bind } from '../plan/reference';
import type { Name, NodeOf } from '../syntax/ast';
import { BARE_FUNCTIONS } from '../syntax/keywords';
import { resolveCall } from './calls';
import { at, unknownName } from './errors';
import { type Correlation, type Named, sameName, type Scope } from './scope';

/** How Spark spells the use of an alias from the same select list. */
export const LATERAL_ALIAS = 'lateralAliasReference';

interface Found {
  readonly named: Named;
  readonly expression: Expression;
  /** How many parts of the name were used; the rest are fields. */
  readonly length: number;
}

function findAmong(
  candidates: readonly Named[] | undefined,
  parts: readonly Name[],
  errorClass = 'AMBIGUOUS_REFERENCE',
): Found | undefined {
  const [first, second] = parts as [Name, Name?];
  const qualified = second
    ? candidates?.filter(({ name, qualifier }) => sameName(second.text, name) && sameName(first.text, qualifier))
    : undefined;
  const length = qualified?.length ? 2 : 1;
  const matches = length === 2 ? qualified : candidates?.filter(({ name }) => sameName(first.text, name));
  const named = matches?.[0];
  if (!named) return undefined;
  const { text, span } = parts[length - 1]!;
  if (matches.some((other) => other !== named && expressionKey(other.expression) !== expressionKey(named.expression))) {
    const choices = matches.map(({ qualifier, name }) => (qualifier ? `${qualifier}.${name}` : name));
    const advice = new Set(choices).size > 1 ? `write ${choices.join(' or ')}` : 'give them different names';
    throw queryError(errorClass, `More than one column is named ${backticked(text)}; ${advice}.`, span);
  }
  return { named, length, expression: { ...named.expression, text, ownName: text } };
}

/** Where several aliases have the name, an input column of that name is meant. */
function unlessAmbiguous(aliases: readonly Named[] = [], { text }: Name, columns: readonly Named[]): readonly Named[] {
  const named = (among: readonly Named[]): Named[] => among.filter(({ name }) => sameName(text, name));
  const meanings = new Set(named(aliases).map(({ expression }) => expressionKey(expression)));
  return meanings.size > 1 && named(columns).length > 0 ? [] : aliases;
}

function findHere(parts: readonly Name[], scope: Scope): Found | undefined {
  const { variables, columns } = scope;
  const variable = variables?.findLast(({ name }) => sameName(parts[0]!.text, name));
  if (variable) return { named: variable, length: 1, expression: { ...variable.expression, ownName: variable.name } };
  const column =
    findAmong(unlessAmbiguous(scope.leadingAliases, parts[0]!, columns), parts) ??
    findAmong(
      columns.filter(({ isHidden }) => !isHidden),
      parts,
    ) ??
    findAmong(
      columns.filter(({ isHidden }) => isHidden),
      parts,
    );
  if (column) return column;
  const alias = findAmong(
    scope.aliases,
    parts,
    scope.clause === 'SELECT' ? 'AMBIGUOUS_LATERAL_COLUMN_ALIAS' : undefined,
  );
  if (alias?.named.isGenerated && scope.clause === 'GROUP BY') {
    const message = `${alias.expression.text} is generated after the grouping; move its generator to a LATERAL VIEW or a subquery.`;
    throw queryError('UNRESOLVED_COLUMN', message, parts[0]!.span);
  }
  if (!alias || scope.clause !== 'SELECT' || alias.named.isGenerated) return alias;
  return { ...alias, expression: { ...alias.expression, text: `${LATERAL_ALIAS}(${alias.expression.text})` } };
}

function find(parts: readonly Name[], scope: Scope): Found | undefined {
  const here = findHere(parts, scope);
  const { outer } = scope.environment;
  if (here || !outer) return here;
  const found = find(parts, outer.scope);
  if (!found) return undefined;
  const { qualifier } = found.named;
  const text = `outer(${qualifier ? `${qualifier}.` : ''}${found.expression.text})`;
  return { ...found, expression: { ...asParameter(found.expression, outer), text } };
}

/** How a subquery knows a value of the query around it. */
export function asParameter(expression: Expression, { parameters, uses }: Correlation): Expression {
  uses.push(expression.text);
  const key = expressionKey(expression);
  let parameter = parameters.find((known) => expressionKey(known.expression) === key);
  if (!parameter) parameters.push((parameter = bind(expression)));
  return { ...parameter.output, text: `outer(${expression.text})`, ownName: expression.ownName };
}

export function resolveName({ parts, span }: Pick<NodeOf<'name'>, 'parts' | 'span'>, scope: Scope): Expression {
  const found = find(parts, scope);
  if (!found) return resolveBareFunction(parts, scope);
  const { analysis, books } = scope.environment;
  let { expression } = found;
  books.spans.set(expression, span);
  analysis.observer?.name?.(parts[found.length - 1]!, expression, found.named);
  for (const part of parts.slice(found.length)) {
    expression = at(part.span, () => extractField(expression, part.text));
    analysis.observer?.name?.(part, expression, found.named);
  }
  return expression;
}

function resolveBareFunction(parts: readonly Name[], scope: Scope): Expression {
  const [first, second] = parts as [Name, Name?];
  const word = first.text.toLowerCase();
  const call = (text: string): Expression =>
    resolveCall({ kind: 'call', name: { ...first, text }, args: [], span: first.span }, scope);
  if (!second && word === 'grouping__id') return { ...call('grouping_id'), text: word };
  // A misspelt table should not make `user` the name of whoever runs the query.
  if (!second && BARE_FUNCTIONS.has(word) && word !== 'user') return call(word);

  const visible = visibleNames(scope);
  const ofTable = visible.filter(({ qualifier }) => second && sameName(first.text, qualifier));
  if (second && ofTable.length > 0)
    throw unknownName(
      'UNRESOLVED_COLUMN',
      'column',
      second,
      ofTable.map(({ name }) => name),
    );
  const qualifiers = second ? visible.flatMap(({ qualifier }) => qualifier ?? []) : [];
  throw unknownName('UNRESOLVED_COLUMN', 'column', first, [...qualifiers, ...visible.map(({ name }) => name)]);
}

/** Everything that a name can mean here, the innermost first. */
export function visibleNames(scope: Scope): Named[] {
  const { variables = [], leadingAliases = [], columns, aliases = [], environment } = scope;
  const outer = environment.outer ? visibleNames(environment.outer.scope) : [];
  return [...variables, ...leadingAliases, ...columns, ...aliases, ...outer];
}
