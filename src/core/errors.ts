/** Offsets into a SQL text, in UTF-16 code units; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** What a caller can do about an error. The CLI's exit status and the panel's buttons follow from it. */
export type ErrorKind =
  /** The request itself is wrong: an unknown operation, a bad argument. */
  | 'usage'
  /** A file cannot be read or written. */
  | 'input'
  /** An operation needs a column that was not found; `subject` is the role. */
  | 'missing-column'
  /** Spark refuses this query too; `errorClass` is Spark's name for the cause. */
  | 'query'
  /** Spark could run it, the local engines cannot. */
  | 'unsupported'
  | 'too-large'
  /** A fault of ours. */
  | 'internal';

export interface ErrorDetails {
  /** Spark's error condition without its sub-class, such as `DIVIDE_BY_ZERO`. */
  readonly errorClass?: string;
  readonly span?: Span;
  /** The name that the error is about. */
  readonly subject?: string;
  /** Names that could replace `subject`, nearest first. */
  readonly suggestions?: readonly string[];
}

/** An error as plain data, fit to cross a thread boundary. */
export interface Failure extends ErrorDetails {
  readonly kind: ErrorKind;
  readonly message: string;
}

/** An error meant for the user. Its message is a plain sentence with the cause and what to do. */
export class FiresteelError extends Error {
  constructor(
    readonly kind: ErrorKind,
    message: string,
    readonly details: ErrorDetails = {},
  ) {
    super(message);
  }
}

export function queryError(errorClass: string, message: string, span?: Span): FiresteelError {
  return new FiresteelError('query', message, { errorClass, span });
}

/** `feature` is the subject of a sentence: `TABLESAMPLE`, `The function sha2 with 224 bits`. */
export function unsupported(feature: string, span?: Span): FiresteelError {
  return new FiresteelError('unsupported', `${feature} is not supported locally; the spark engine can run it.`, {
    span,
  });
}

export function toFailure(error: unknown): Failure {
  if (error instanceof FiresteelError) return { ...error.details, kind: error.kind, message: error.message };
  const cause = error instanceof Error ? error.message : String(error);
  return { kind: 'internal', message: `Firesteel failed unexpectedly (${cause}); please report this.` };
}

export function fromFailure({ kind, message, ...details }: Failure): FiresteelError {
  return new FiresteelError(kind, message, details);
}
