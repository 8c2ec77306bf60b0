import { queryError } from '../../../../errors';
import { BOOLEAN, STRING } from '../../../../schema/types';
import { memoized } from '../../../../values/memo';
import { callText, literal, strictCall } from '../../../expressions/build';
import type { Expression } from '../../../expressions/expression';
import { coerceTo } from '../../../types/coerce';
import { escapeRegex, javaRegex } from '../regex/java-regex';

type Matcher = (text: string) => boolean;

/** The regular expressions for the stretches between the pattern's `%` signs. */
function stretchesOf(pattern: string, escape: string): string[] {
  const stretches = [''];
  const characters = [...pattern];
  for (let at = 0; at < characters.length; at++) {
    const character = characters[at]!;
    if (character === escape) {
      const escaped = characters[++at];
      if (escaped !== '_' && escaped !== '%' && escaped !== escape) {
        throw queryError('INVALID_FORMAT', `In the pattern '${pattern}', ${escape} must come before _, % or itself.`);
      }
      stretches[stretches.length - 1] += escapeRegex(escaped);
    } else if (character === '%') stretches.push('');
    else stretches[stretches.length - 1] += character === '_' ? '.' : escapeRegex(character);
  }
  return stretches;
}

// Each stretch is taken at its first place, so that no number of % signs makes the match backtrack.
function likeMatcher(pattern: string, escape: string): Matcher {
  const plain = pattern.includes(escape) ? null : /^(%?)([^%_]*)(%?)$/.exec(pattern);
  if (plain) {
    const [, before, part = '', after] = plain;
    if (before) return after ? (text) => text.includes(part) : (text) => text.endsWith(part);
    return after ? (text) => text.startsWith(part) : (text) => text === part;
  }
  const sources = stretchesOf(pattern, escape);
  const searches = sources
    .map((source, at) => `${at === 0 ? '^' : ''}${source}${at === sources.length - 1 ? '$' : ''}`)
    .filter((source) => sources.length === 1 || !/^[$^]?$/.test(source))
    .map((source) => new RegExp(source, 'gsu'));
  return (text) => {
    let from = 0;
    for (const search of searches) {
      search.lastIndex = from;
      if (!search.test(text)) return false;
      from = search.lastIndex;
    }
    return true;
  };
}

export function like(
  operator: 'like' | 'ilike' | 'rlike',
  value: Expression,
  pattern: Expression,
  escape = '\\',
): Expression {
  const args = [value, pattern].map((arg) => coerceTo(arg, STRING, operator.toUpperCase()));
  if (operator === 'rlike') {
    const spec = { name: operator, args, type: BOOLEAN, text: callText('RLIKE', args) };
    return strictCall(spec, (text: string, source: string) => text.search(javaRegex(source, operator)) >= 0);
  }
  if (escape.length !== 1) throw queryError('INVALID_ESC', `The escape must be one character, not '${escape}'.`);
  const matcherOf = memoized((source: string) => likeMatcher(source, escape));
  const spec = { name: operator, args: [...args, literal(escape, STRING)], type: BOOLEAN };
  if (operator === 'ilike') {
    const text = callText('ilike', args);
    return strictCall({ ...spec, text }, (text: string, source: string) =>
      matcherOf(source.toLowerCase())(text.toLowerCase()),
    );
  }
  const text = `${value.text} LIKE ${pattern.text}${escape === '\\' ? '' : ` ESCAPE '${escape}'`}`;
  return strictCall({ ...spec, text }, (text: string, source: string) => matcherOf(source)(text));
}
