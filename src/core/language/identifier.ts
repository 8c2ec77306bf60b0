import { backticked, quoteName } from '../schema/type-names';
import { CLAUSE_WORDS, JOIN_WORDS } from '../sql/syntax/keywords';

const EXPRESSION_WORDS = /^(?:null|true|false|case|not|distinct|all|values|table|with)$/;

/** A name as it must be typed: in backticks if it has odd characters, or could be taken for a keyword. */
export function identifier(name: string): string {
  const word = name.toLowerCase();
  return CLAUSE_WORDS.has(word) || JOIN_WORDS.has(word) || EXPRESSION_WORDS.test(word)
    ? backticked(name)
    : quoteName(name);
}
