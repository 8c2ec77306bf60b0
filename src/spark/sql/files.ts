// The files that a statement names. Spark would read them with its own defaults, and only where it can see them.
import { FiresteelError, type Span } from '../../core/errors';
import { INPUT_FORMATS, type Source } from '../../core/read/dataset';
import { fileSource } from '../../core/sql/script/file-source';
import { parseStatement } from '../../core/sql/syntax/parse-statement';
import { createdView, type Statement } from './statement';

export interface NamedFile extends Span {
  readonly source: Source;
}

const BEFORE_TABLE = ['from', 'join', 'table', 'describe', 'desc', 'extended', 'formatted'];

/** Each ``format.`path` `` that it reads. One with no dot or slash may be a database's table, and is left to Spark. */
export function namedFiles(statement: Statement): NamedFile[] {
  const { tokens, words, clauses } = statement;
  // A lasting view cannot be made from a temporary one, and other statements that name a file change it.
  const isLastingView = words[0] === 'create' && words.slice(0, 4).includes('view') && !createdView(statement);
  if (isLastingView || ['alter', 'delete', 'drop', 'merge', 'refresh', 'truncate', 'update'].includes(words[0]!))
    return [];
  return words.flatMap((format, at) => {
    const path = tokens[at + 2];
    if (!INPUT_FORMATS.some((known) => known === format) || words[at + 1] !== '.' || path?.kind !== 'quoted') return [];
    const before = words[at - 1] ?? '';
    const isTarget = before === 'table' && ['into', 'overwrite'].includes(words[at - 2]!);
    const isTable = before === ',' ? clauses[at] === 'from' : BEFORE_TABLE.includes(before) && !isTarget;
    if (!isTable || !/[./\\*]/.test(path.text)) return [];
    const span = { start: tokens[at]!.start, end: path.end };
    return { ...span, source: fileSource({ format, path: path.text, span }) };
  });
}

/** A `CREATE TEMPORARY VIEW … USING`, if our readers know its format and every one of its options. */
export function fileView(statement: Statement): { name: string; source: Source; replaces: boolean } | undefined {
  if (createdView(statement) === undefined || !statement.words.includes('using')) return undefined;
  try {
    const parsed = parseStatement(statement.tokens);
    if (parsed.kind !== 'create-file-view') return undefined;
    const { name, format, options, replaces } = parsed;
    const source = fileSource({ format: format.text, path: options.get('path'), span: format.span }, options);
    return { name: name.text, source, replaces };
  } catch (error) {
    if (error instanceof FiresteelError) return undefined;
    throw error;
  }
}
