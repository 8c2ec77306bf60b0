import type { Suggestion } from '../api';
import { isWord } from '../statements';
import type { Place } from './place';

/** The commonest first. Others that the parser looks for follow these. */
const COMMON = (
  'select,from,where,group by,order by,limit,as,and,or,desc,having,join,left,on,lateral view,with,is,not,in,like,between,' +
  'distinct,case,when,then,else,end,over,partition by,union'
).split(',');

/** What the parser knows only to refuse it, and rare synonyms. */
const LEFT_OUT =
  /^(?:collate|tablesample|with recursive|recursive|(?:cluster|distribute|sort) by|minus|regexp|show (?:all|system))$/;

const TYPES =
  'string int bigint double decimal boolean date timestamp timestamp_ntz float smallint tinyint binary array map struct interval';

const FULL_FORMS: Record<string, readonly string[]> = {
  left: ['left join', 'left semi join', 'left anti join'],
  right: ['right join'],
  full: ['full join'],
  inner: ['inner join'],
  cross: ['cross join'],
  semi: ['semi join'],
  anti: ['anti join'],
  natural: ['natural join'],
  is: ['is null', 'is not null', 'is distinct from'],
  union: ['union', 'union all'],
  create: ['create temporary view', 'create or replace temporary view'],
};

function inUsersCase({ before: [first] }: Place, word: string): string {
  return first?.kind === 'word' && first.text === first.text.toLowerCase() ? word : word.toUpperCase();
}

export function keywordSuggestions(place: Place, isExpression: boolean): Suggestion[] {
  const { continuations } = place.parse;
  const words = new Set([...continuations].map((phrase) => phrase.replace(/ [^a-z].*/, '')));
  // The parser finds these by looking ahead, without asking for them.
  if (isExpression) for (const word of ['case', 'interval']) words.add(word);
  if (words.has('between') && words.has('in') && !isWord(place.before.at(-1), /^not$/)) words.add('not');
  if (place.before.length === 0) words.delete('desc');
  const rank = (word: string): number => (COMMON.includes(word) ? COMMON.indexOf(word) : COMMON.length);
  const isOffered = (word: string): boolean =>
    /^[a-z]/.test(word) && !LEFT_OUT.test(word) && !(isExpression && /cast$|^(?:exists|from)/.test(word));
  return [...words]
    .filter(isOffered)
    .sort((a, b) => rank(a) - rank(b))
    .flatMap((word) => FULL_FORMS[word] ?? word)
    .map((word) => ({ kind: 'keyword', label: inUsersCase(place, word) }));
}

/** Those that are written like calls. */
export function bracketedKeywords(place: Place): Suggestion[] {
  const suffixes = { cast: '(expr AS type)', try_cast: '(expr AS type)' };
  return Object.entries(suffixes).map(([word, suffix]) => {
    const label = inUsersCase(place, word);
    return { kind: 'keyword', label, suffix, text: `${label}(`, textAfter: ')' };
  });
}

export function typeSuggestions(place: Place): Suggestion[] {
  return TYPES.split(' ').map((word) => ({ kind: 'type', label: inUsersCase(place, word) }));
}
