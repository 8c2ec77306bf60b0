import type { WorkApi } from './work';

export const DEFAULT_ROW_LIMIT = 100_000;

/** Sent before each task, since the worker may be a new one. It holds a secret, and is never stored. */
export interface SparkSettings {
  /** A connection string. */
  readonly remote: string;
  readonly token: string | undefined;
  readonly rowLimit: number;
  /** The keys of the uploads that the user has allowed. */
  readonly allowedUploads: readonly string[];
}

/** The class of the failure with which the worker asks for an upload. Its `subject` is the upload's key. */
export const UPLOAD_NOT_ALLOWED = 'UPLOAD_NOT_ALLOWED';

/** The worker that does the work for a Spark server. */
export interface SparkApi extends WorkApi {
  useServer(settings: SparkSettings): void;
  /** Gives Spark's version. */
  connect(nothing: undefined): string;
  /** Stops what runs on the server, and lets go of all that is held there. */
  release(nothing: undefined): void;
}
