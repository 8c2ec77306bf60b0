import type { Span } from '../errors';
import type { Source } from '../read/dataset';
import type { Schema } from '../schema/types';

/** A table that the header names. Without a source, `problem` says why. */
export interface HeaderTable {
  readonly span: Span;
  readonly source?: Source;
  readonly problem?: string;
  /** For a source on a cluster, which the language service never reads itself. */
  readonly clusterSchema?: Schema;
}

export interface QueryDocument {
  readonly text: string;
  readonly tables: readonly HeaderTable[];
  /** What relative paths start from. */
  readonly directory: string;
  readonly engine: 'sql' | 'spark';
  /** In an untrusted workspace, the only folders that may be read. */
  readonly readableFolders?: readonly string[];
}

export interface Position {
  readonly document: QueryDocument;
  readonly offset: number;
}

export interface TextEdit {
  readonly span: Span;
  readonly text: string;
}

export interface Fix extends TextEdit {
  readonly title: string;
}

export interface Problem {
  readonly span: Span;
  readonly message: string;
  readonly severity: 'error' | 'warning';
  /** Spark's error class, or `SPARK_ONLY`. */
  readonly code?: string;
  /** The likeliest first. */
  readonly fixes: readonly Fix[];
}

export interface Diagnosis {
  readonly problems: readonly Problem[];
  /** Whether `settleSchemas` could change it. */
  readonly isProvisional: boolean;
}

export type SuggestionKind =
  'value' | 'variable' | 'alias' | 'column' | 'table' | 'function' | 'keyword' | 'type' | 'file' | 'folder';

export interface Suggestion {
  readonly kind: SuggestionKind;
  readonly label: string;
  /** What is put in, where that is not the label. */
  readonly text?: string;
  /** What closes it, to the right of the caret. */
  readonly textAfter?: string;
  /** Shown right after the label: a function's parameters. */
  readonly suffix?: string;
  /** Shown at the margin: a type, a count. */
  readonly note?: string;
}

/** The best first. Each replaces `span`. */
export interface Completion {
  readonly span: Span;
  readonly suggestions: readonly Suggestion[];
}

export interface Hover {
  readonly span: Span;
  /** Whatever comes from data stands in code blocks. */
  readonly markdown: string;
}

export interface SignatureHelp {
  readonly label: string;
  readonly markdown: string;
  /** Within the label. */
  readonly parameters: readonly Span[];
  readonly activeParameter: number;
}

export interface StatementOutline {
  readonly span: Span;
  readonly isQuery: boolean;
}

export interface RunChoice {
  readonly text: string;
  /** An empty one stands for the statement at the caret. */
  readonly selection: Span;
  readonly explains: boolean;
}

/** What an editor asks about a query document. Requests and replies are plain data. */
export interface LanguageApi {
  diagnose(document: QueryDocument): Diagnosis;
  /** Reads the files that were only sampled to their end. */
  settleSchemas(document: QueryDocument): void;
  /** `trigger` is the character that asked for it, where the user did not. */
  complete(position: Position & { readonly trigger?: string }): Completion;
  /** In Markdown. */
  describeFunction(name: string): string | undefined;
  hover(position: Position): Hover | undefined;
  definition(position: Position): Span | undefined;
  signatureHelp(position: { readonly text: string; readonly offset: number }): SignatureHelp | undefined;
  outline(text: string): StatementOutline[];
  format(request: { readonly text: string; readonly tabSize: number; readonly usesTabs: boolean }): TextEdit[];
  /** The chosen statements and the views before them, each at its own line and column. */
  scriptToRun(choice: RunChoice): string;
}
