// Java's character classes, in JavaScript's `v` syntax. Most of Java's are ASCII only.

export const LINE_BREAKS = '\\n\\r\\x85\\u2028\\u2029';

export const CLASS_ESCAPES: Readonly<Record<string, string>> = {
  d: '[0-9]',
  s: '[ \\t-\\r]',
  w: '[\\w]',
  h: '[ \\t\\xa0\\u1680\\u180e\\u2000-\\u200a\\u202f\\u205f\\u3000]',
  v: `[\\v\\f${LINE_BREAKS}]`,
};

const NAMED_CLASSES = new Map(
  Object.entries({
    Lower: 'a-z',
    Upper: 'A-Z',
    ASCII: '\\x00-\\x7f',
    Alpha: 'a-zA-Z',
    Digit: '0-9',
    Alnum: 'a-zA-Z0-9',
    Punct: '\\x21-\\x2f\\x3a-\\x40\\x5b-\\x60\\x7b-\\x7e',
    Graph: '\\x21-\\x7e',
    Print: '\\x20-\\x7e',
    Blank: ' \\t',
    Cntrl: '\\x00-\\x1f\\x7f',
    XDigit: '0-9a-fA-F',
    Space: ' \\t-\\r',
    IsAlphabetic: '\\p{Alphabetic}',
    IsLetter: '\\p{L}',
    IsDigit: '\\p{Nd}',
    IsPunctuation: '\\p{P}',
    IsWhite_Space: '\\p{White_Space}',
  }),
);

/** The class for `\p{name}`, if it is one that we know. */
export function propertyClass(name: string, ignoresCase: boolean): string | undefined {
  const named = NAMED_CLASSES.get(ignoresCase && (name === 'Lower' || name === 'Upper') ? 'Alpha' : name);
  if (named) return `[${named}]`;
  const category = /^(?:Is|gc=|general_category=)?([LMNPSZC][a-z]?)$/.exec(name)?.[1];
  if (category) return `[\\p{${ignoresCase && /^L[ult]$/.test(category) ? 'LC' : category}}]`;
  const script = /^(?:Is|sc=|script=)(\w+)$/.exec(name)?.[1];
  return script && `[\\p{Script=${script}}]`;
}
