import { FiresteelError } from '../errors';
import type { Statement } from '../sql/syntax/ast';
import { Cursor } from '../sql/syntax/cursor';
import { parseStatementAt } from '../sql/syntax/parse-statement';
import type { Token } from '../sql/syntax/tokens';

/** Notes what the parser looks for as it goes, so that the editor needs no grammar of its own. */
class ListeningCursor extends Cursor {
  readonly keywords: Token[] = [];
  readonly continuations = new Set<string>();
  stop: Parse['stop'];

  override at(...sequence: string[]): boolean {
    const ahead = sequence.findIndex((keyword, at) => this.keyword(at) !== keyword);
    if (ahead >= 0 && this.peek(ahead).kind === 'end') this.continuations.add(sequence.slice(ahead).join(' '));
    return ahead < 0;
  }

  override accept(...sequence: string[]): boolean {
    if (this.at(...sequence)) this.keywords.push(...sequence.map((_, ahead) => this.peek(ahead)));
    return super.accept(...sequence);
  }

  override unexpected(expected?: string): FiresteelError {
    this.stop = { token: this.peek(), expected };
    return super.unexpected(expected);
  }
}

export interface Parse {
  readonly statement?: Statement;
  readonly error?: FiresteelError;
  /** Where the syntax broke, and what the parser wanted there: `an expression`, `a table`, `END`, `')'`. */
  readonly stop?: { readonly token: Token; readonly expected?: string };
  /** The tokens that were taken as keywords or symbols. */
  readonly keywords: readonly Token[];
  /** The keywords and symbols that could follow the last token, in lower case: `group by`, `)`. */
  readonly continuations: ReadonlySet<string>;
}

/** Parses one statement's tokens, which end with an `end` token. */
export function parseListening(tokens: readonly Token[]): Parse {
  const cursor = new ListeningCursor(tokens);
  const { keywords, continuations } = cursor;
  try {
    return { statement: parseStatementAt(cursor), keywords, continuations };
  } catch (error) {
    if (!(error instanceof FiresteelError)) throw error;
    return { error, stop: cursor.stop, keywords, continuations };
  }
}
