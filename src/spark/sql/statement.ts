// A statement is never parsed on its way to Spark, which knows more SQL than we do. Its tokens tell what we need.
import type { Span } from '../../core/errors';
import { splitStatements, type Token, tokenize } from '../../core/sql/syntax/tokens';

export interface Statement extends Span {
  /** Closed by an `end` token. Offsets are the script's. */
  readonly tokens: readonly Token[];
  /** For each token: a word in lower case, a symbol, or the empty text. */
  readonly words: readonly string[];
  /** For each token, the clause that it is in at its own depth of brackets: `select`, `from`, `other` or none. */
  readonly clauses: readonly string[];
}

const OTHER_CLAUSES = new Set(
  'where group having qualify order sort cluster distribute window limit offset union intersect minus view |>'.split(
    ' ',
  ),
);
const READING = new Set('select with from values table ( describe desc show explain list'.split(' '));

function clausesOf(words: readonly string[]): string[] {
  const open = [''];
  return words.map((word, at) => {
    if (word === ')' || word === ']') open.splice(Math.max(1, open.length - 1));
    else if (words[at - 1] !== '.') {
      if (word === 'select') open[open.length - 1] = word;
      if (word === 'join' || (word === 'from' && words[at - 1] !== 'distinct')) open[open.length - 1] = 'from';
      if (OTHER_CLAUSES.has(word) && open.at(-1) !== '') open[open.length - 1] = 'other';
    }
    const clause = open.at(-1)!;
    if (word === '(' || word === '[') open.push('');
    return clause;
  });
}

function statementOf(tokens: readonly Token[]): Statement {
  const words = tokens.map(({ kind, text }) => (kind === 'word' || kind === 'symbol' ? text.toLowerCase() : ''));
  return { tokens, words, clauses: clausesOf(words), start: tokens[0]!.start, end: tokens.at(-1)!.end };
}

/** A BEGIN … END block has semicolons of its own, so it takes the rest of the script. */
export function statementsOf(script: string): Statement[] {
  const tokens = tokenize(script);
  const statements = splitStatements(tokens).map(statementOf);
  const block = statements.findIndex(({ words }) => words[0] === 'begin' || (words[1] === ':' && words[2] === 'begin'));
  if (block < 0) return statements;
  const last = statements.at(-1)!;
  const inBlock = tokens.filter(({ start }) => start >= statements[block]!.start && start < last.end);
  return [...statements.slice(0, block), statementOf([...inBlock, last.tokens.at(-1)!])];
}

/** The temporary view that it creates, if it does. */
export function createdView({ words, tokens }: Statement): string | undefined {
  const lead = /^create (?:or replace )?temp(?:orary)? view /.exec(words.slice(0, 6).join(' '));
  return lead ? tokens[lead[0].trim().split(' ').length]!.text : undefined;
}

/** Whether it may leave more behind in the session than a temporary view: a setting, a variable, a database in use. */
export function changesSession(statement: Statement): boolean {
  const { words } = statement;
  return (
    !READING.has(words[0]!) && createdView(statement) === undefined && !(words[0] === 'drop' && words[1] === 'view')
  );
}

/** Whether it may refer to the table of this name. */
export function mentions({ tokens, words }: Statement, name: string): boolean {
  const hasComputedNames = words.some((word, at) => word === 'identifier' && words[at + 1] === '(');
  if (hasComputedNames || words[0] === 'execute' || /^show (?:tables|views)/.test(words.join(' '))) return true;
  return tokens.some(({ kind, text }) => kind !== 'string' && text.toLowerCase() === name.toLowerCase());
}
