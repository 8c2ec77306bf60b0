import type { Completion, Position, Suggestion } from '../api';
import type { DataFiles } from '../data/data-files';
import { type Focus, focusOn } from '../focus';
import { openBrackets } from '../signature';
import { caretAt } from '../spans';
import { isSymbol, isWord } from '../statements';
import { holeIn, memberSuggestions, operandSuggestions, scopeAt } from './expressions';
import { bracketedKeywords, keywordSuggestions, typeSuggestions } from './keywords';
import { columnSuggestion, functionSuggestions } from './names';
import { completePath, headerPathStart, isInPath } from './paths';
import { type Place, placeAt } from './place';
import { tableSuggestions } from './tables';
import { valueSuggestions } from './values';

async function suggestionsAt(place: Place, focus: Focus): Promise<Suggestion[]> {
  const { before, span, parse } = place;
  const expected = parse.stop?.token.kind === 'end' ? parse.stop.expected : undefined;
  if (expected === 'a table') return tableSuggestions(focus);
  if (expected === 'a type') return typeSuggestions(place);
  if (isWord(before.at(-1), /^(?:view|outer)$/) && before.slice(-3).some((token) => isWord(token, /^lateral$/))) {
    return [...functionSuggestions(['generator']), ...keywordSuggestions(place, false)];
  }
  if (expected === 'a name' && isWord(openBrackets(before).at(-1)?.before, /^(?:except|using)$/)) {
    return scopeAt(undefined, focus).columns.map(columnSuggestion);
  }
  const hole = holeIn(focus);
  if (!hole) return expected === 'an alias' ? [] : keywordSuggestions(place, false);
  const scope = scopeAt(hole, focus);
  return (
    memberSuggestions(hole, scope) ?? [
      ...(await valueSuggestions(focus)),
      ...operandSuggestions(scope, span.end > span.start),
      ...bracketedKeywords(place),
      ...keywordSuggestions(place, true),
    ]
  );
}

/** Only what makes sense inside the quote, before the bracket, or after the character that asked for it. */
function fitted(suggestions: readonly Suggestion[], { quote, after }: Place, trigger?: string): Suggestion[] {
  if (quote === '`') return suggestions.filter(({ kind }) => ['column', 'alias', 'table'].includes(kind));
  if (quote) return suggestions.filter(({ kind, label }) => kind === 'value' && label.startsWith("'"));
  const isInvited = trigger === ' ' ? ['value', 'table'].includes(suggestions[0]?.kind ?? '') : trigger !== '/';
  if (!isInvited) return [];
  return suggestions.map((it) =>
    it.kind === 'function' && isSymbol(after, '(') ? { ...it, text: it.label, textAfter: undefined } : it,
  );
}

export async function complete(position: Position & { trigger?: string }, data: DataFiles): Promise<Completion> {
  const { document, offset, trigger } = position;
  const headerPath = headerPathStart(position);
  if (headerPath !== undefined) return completePath(position, headerPath, data.files, String);
  const place = placeAt(document.text, offset);
  if (!place) return { span: caretAt(offset), suggestions: [] };
  if (isInPath(place)) {
    const escape = (name: string): string =>
      place.quote === '`' ? name.replaceAll('`', '``') : name.replace(/['"\\]/g, '\\$&');
    return completePath(position, place.span.start + 1, data.files, escape);
  }
  const all = await suggestionsAt(place, await focusOn(position, place.statements, data));
  const distinct = new Map<string, Suggestion>();
  for (const suggestion of fitted(all, place, trigger)) {
    const key = `${suggestion.kind === 'function'} ${suggestion.label}`;
    if (!distinct.has(key)) distinct.set(key, suggestion);
  }
  return { span: place.span, suggestions: [...distinct.values()] };
}
