import { FiresteelError, queryError, type Span } from '../../errors';
import { MAX_QUERY_DEPTH } from '../limits';
import type { FileTable, Name } from './ast';
import type { Token } from './tokens';

function describe(token: Token): string {
  if (token.kind === 'end') return 'the end of the statement';
  return token.kind === 'string' ? 'a string' : `'${token.text}'`;
}

/** A position in one statement's tokens. Keywords are given in lower case. */
export class Cursor {
  readonly files: FileTable[] = [];
  private position = 0;
  private depth = 0;

  constructor(private readonly tokens: readonly Token[]) {}

  peek(ahead = 0): Token {
    return this.tokens[Math.min(this.position + ahead, this.tokens.length - 1)]!;
  }

  /** The keyword or symbol that stands `ahead` tokens on, or the empty string. */
  keyword(ahead = 0): string {
    const { kind, text } = this.peek(ahead);
    return kind === 'word' || kind === 'symbol' ? text.toLowerCase() : '';
  }

  next(): Token {
    const token = this.peek();
    this.position++;
    return token;
  }

  at(...sequence: string[]): boolean {
    return sequence.every((keyword, ahead) => this.keyword(ahead) === keyword);
  }

  atName(ahead = 0): boolean {
    const { kind } = this.peek(ahead);
    return kind === 'word' || kind === 'quoted';
  }

  accept(...sequence: string[]): boolean {
    const found = this.at(...sequence);
    if (found) this.position += sequence.length;
    return found;
  }

  acceptOneOf<Keyword extends string>(...choices: readonly Keyword[]): Keyword | undefined {
    return choices.find((choice) => this.accept(choice));
  }

  expect(...sequence: string[]): void {
    for (const keyword of sequence) {
      if (!this.accept(keyword)) throw this.unexpected(/\w/.test(keyword) ? keyword.toUpperCase() : `'${keyword}'`);
    }
  }

  expectEnd(): void {
    if (this.peek().kind !== 'end') throw this.unexpected();
  }

  name(expected = 'a name'): Name {
    if (!this.atName()) throw this.unexpected(expected);
    const { kind, text, start, end } = this.next();
    if (kind === 'word' && /\W/.test(text)) {
      throw queryError('INVALID_IDENTIFIER', `Spark needs backticks around the name \`${text}\`.`, { start, end });
    }
    return { text, span: { start, end } };
  }

  dottedName(expected?: string): Name[] {
    const parts = [this.name(expected)];
    while (this.at('.') && this.atName(1) && this.accept('.')) parts.push(this.name());
    return parts;
  }

  /** Strings that stand side by side are one. */
  string(): string {
    if (this.peek().kind !== 'string') throw this.unexpected('a string in quotes');
    let text = '';
    while (this.peek().kind === 'string') text += this.next().text;
    return text;
  }

  list<T>(parseItem: () => T): T[] {
    const items = [parseItem()];
    while (this.accept(',')) items.push(parseItem());
    return items;
  }

  inBrackets<T>(parse: () => T): T {
    this.expect('(');
    const parsed = this.nested(parse);
    this.expect(')');
    return parsed;
  }

  bracketedList<T>(parseItem: () => T): T[] {
    return this.inBrackets(() => this.list(parseItem));
  }

  nested<T>(parse: () => T): T {
    if (++this.depth > MAX_QUERY_DEPTH) {
      const message = `The query is nested more than ${MAX_QUERY_DEPTH} levels deep; split it into views.`;
      throw new FiresteelError('too-large', message, { span: this.peek() });
    }
    const parsed = parse();
    this.depth--;
    return parsed;
  }

  /** Whether a query starts here, inside any number of brackets. `((SELECT 1) + 1)` is not one. */
  atQuery(ahead = 0): boolean {
    let brackets = 0;
    while (this.keyword(ahead + brackets) === '(') brackets++;
    const first = this.keyword(ahead + brackets);
    const isName =
      ['', ')', ',', '.'].includes(this.keyword(ahead + brackets + 1)) &&
      this.peek(ahead + brackets + 1).kind === 'symbol';
    if (isName || !['select', 'with', 'values', 'from', 'table'].includes(first)) return false;
    for (let at = ahead + brackets, depth = brackets; brackets > 0 && this.peek(at).kind !== 'end'; at++) {
      if (this.keyword(at) === '(') depth++;
      if (this.keyword(at) !== ')' || --depth >= brackets) continue;
      brackets--;
      const follows = [')', 'union', 'intersect', 'except', 'minus', 'order', 'limit', 'offset'];
      if (!follows.includes(this.keyword(at + 1)) && this.peek(at + 1).kind !== 'end') return false;
    }
    return true;
  }

  /** From the start of `first` to the end of the last token taken. */
  spanFrom(first: Span): Span {
    return { start: first.start, end: Math.max(first.start, this.peek(-1).end) };
  }

  unexpected(expected?: string): FiresteelError {
    const token = this.peek();
    const span = { start: token.start, end: token.end };
    if (token.kind === 'invalid' && token.text === '/*') {
      return queryError('UNCLOSED_BRACKETED_COMMENT', 'This comment is never closed; add */.', span);
    }
    if (token.kind === 'invalid' && /^['"`]/.test(token.text)) {
      return queryError('PARSE_SYNTAX_ERROR', `This quote is never closed; add ${token.text[0]}.`, span);
    }
    const message = expected
      ? `expected ${expected}, but found ${describe(token)}`
      : `did not expect ${describe(token)}`;
    return queryError('PARSE_SYNTAX_ERROR', `Syntax error: ${message}.`, span);
  }
}
