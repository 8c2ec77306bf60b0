import type { FileSystem } from '../../host';
import type { Completion, Position, Suggestion } from '../api';
import { touches } from '../spans';
import { isSymbol, isWord } from '../statements';
import type { Place } from './place';

const MOST_ENTRIES = 500;

/** Where a path that is being typed in the header starts. */
export function headerPathStart({ document: { text, tables }, offset }: Position): number | undefined {
  const start = tables.find(({ span }) => touches(span, offset))?.span.start;
  // Within quotes or read options, a name would need escapes.
  return start === undefined || text.slice(start, offset).includes('"') ? undefined : start;
}

/** Whether the caret is in ``format.`…` `` or in `OPTIONS (path '…')`. */
export function isInPath({ before, quote }: Place): boolean {
  if (quote === '`')
    return (
      isSymbol(before.at(-1), '.') &&
      isWord(before.at(-2), /^(?:csv|json|parquet|text)$/) &&
      !isSymbol(before.at(-3), '.')
    );
  const key = before.at(isSymbol(before.at(-1), '=') ? -2 : -1);
  return (
    quote !== undefined && key?.text.toLowerCase() === 'path' && before.some((token) => isWord(token, /^options$/))
  );
}

/** The entries of the folder that the path from `start` to the caret leads to. */
export async function completePath(
  { document, offset }: Position,
  start: number,
  files: FileSystem,
  escape: (name: string) => string,
): Promise<Completion> {
  const typed = document.text.slice(start, offset);
  const folderLength = typed.lastIndexOf('/') + 1;
  const folder = files.resolve(document.directory, typed.slice(0, folderLength) || '.');
  const names = await files.list(folder).catch(() => []);
  const isShown = (name: string): boolean => !/^[._]/.test(name) && !/\.sparksql$|\p{Cc}/u.test(name);
  const entries = names
    .filter(isShown)
    .slice(0, MOST_ENTRIES)
    .map(async (name): Promise<Suggestion[]> => {
      const stat = await files.stat(files.resolve(folder, name)).catch(() => undefined);
      return stat ? [{ kind: stat.isDirectory ? 'folder' : 'file', label: name, text: escape(name) }] : [];
    });
  const rest = /^[^/`'"{\s]*/.exec(document.text.slice(offset, offset + 256))![0];
  return {
    span: { start: start + folderLength, end: offset + rest.length },
    suggestions: (await Promise.all(entries)).flat(),
  };
}
