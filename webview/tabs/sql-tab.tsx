import type { JSX } from 'preact';
import { act, copyText } from '../actions';
import { IconButton } from '../controls/icon';
import { Message } from '../controls/message';
import { Section } from '../controls/section';
import { Button } from '../controls/toolkit';
import type { Shown } from '../shown';

export function SqlTab({ shown: { result } }: { shown: Shown }): JSX.Element {
  const { sparkSql, sqliteSql } = result;
  if (sparkSql === undefined) {
    return (
      <Message icon="info" text="The stream engine runs no SQL: it folds the file in one pass.">
        <Button onClick={() => act('runOn', 'sql')}>Run on sql</Button>
      </Message>
    );
  }
  const copyButton = (label: string, sql: string): JSX.Element => (
    <IconButton icon="copy" label={`Copy ${label}`} text="Copy" onClick={() => copyText(sql)} />
  );
  const edit = (
    <IconButton icon="edit" label="Edit as Query" text="Edit as Query" onClick={() => act('editAsQuery', sparkSql)} />
  );
  return (
    <div class="page">
      <Section title="Spark SQL" buttons={[edit, copyButton('Spark SQL', sparkSql)]}>
        <Sql text={sparkSql} />
      </Section>
      {sqliteSql && (
        <Section title="As SQLite ran it" buttons={copyButton('SQLite SQL', sqliteSql)}>
          <Sql text={sqliteSql} />
        </Section>
      )}
    </div>
  );
}

/** Comments, strings, quoted names, numbers and words in capitals. A webview cannot use the editor's grammars. */
const TOKEN = /(--.*|'(?:[^'\\]|\\.)*'|`[^`]*`|"[^"]*"|\b\d[\d.]*\b|\b[A-Z]{2,}\b)/;

function tokenClass(token: string): string | undefined {
  if (/^[A-Z]/.test(token)) return 'keyword';
  if (/^\d/.test(token)) return 'numeral';
  return { '-': 'comment', "'": 'string' }[token[0]!];
}

function Sql({ text }: { text: string }): JSX.Element {
  return (
    <pre class="code wrapped" tabIndex={0}>
      {text
        .trim()
        .split(TOKEN)
        .map((part, at) => (at % 2 === 1 ? <span class={tokenClass(part)}>{part}</span> : part))}
    </pre>
  );
}
