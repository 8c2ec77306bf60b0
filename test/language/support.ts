import { resolve } from 'node:path';
import type { QueryDocument } from '../../src/core/language/api';
import { headerTables } from '../../src/core/language/data-header';
import { languageService } from '../../src/core/language/service';
import { nodeHost } from '../../src/node/host';
import { tempFolder } from '../support/temp';

const post = (id: number, lang: string | null, name: string, tags: string[]) =>
  JSON.stringify({
    id,
    lang,
    user: { name, followers_count: id * 10, home: { city: 'Oslo' } },
    tags: tags.map((text) => ({ text, weight: 0.5 })),
  });

export const folder = tempFolder({
  'posts.json': [
    post(1, 'en', 'ann', ['a']),
    post(2, 'ja', "o'neil", []),
    post(3, 'en', 'ann', ['b']),
    post(4, null, 'cy', []),
  ].join('\n'),
  'orders.csv':
    'id,unit price,from,status,day\n1,2.5,web,200,2024-01-01\n2,4.0,shop,200,2024-01-02\n3,1.0,web,404,2024-01-02\n',
  'more/extra.csv': 'k,v\n1,x\n',
  'more/my notes.txt': 'hello\n',
});

export const HEADER = '-- data: posts.json\n-- data: orders.csv\n';

export const service = languageService(nodeHost());

export function documentOf(text: string, details: Partial<QueryDocument> = {}): QueryDocument {
  const directory = details.directory ?? folder;
  return { text, directory, tables: headerTables(text, (path) => resolve(directory, path)), engine: 'sql', ...details };
}

/** The caret is written `§`. Without a header of its own, the text gets the usual one. */
export function positionOf(marked: string, details?: Partial<QueryDocument>) {
  const text = marked.startsWith('-- data:') ? marked : HEADER + marked;
  return { document: documentOf(text.replace('§', ''), details), offset: text.indexOf('§') };
}

export const textAt = (text: string, { start, end }: { start: number; end: number }) => text.slice(start, end);

export function applied(text: string, edits: readonly { span: { start: number; end: number }; text: string }[]) {
  return edits.reduceRight(
    (done, edit) => done.slice(0, edit.span.start) + edit.text + done.slice(edit.span.end),
    text,
  );
}
