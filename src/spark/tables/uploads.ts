// A file that the cluster cannot read is read here, and its rows are sent. They live in the server's memory.
import { FiresteelError } from '../../core/errors';
import type { Dataset } from '../../core/read/dataset';
import { RunContext } from '../../core/run-context';
import { columnBytes } from '../../core/columns/size';
import { sizeText } from '../../core/view/numbers';
import { encodeBatch } from '../arrow/encode';
import { literalRows, type Relation, sql } from '../connect/plans';
import type { ServerSession } from '../connect/session';

export const LARGEST_UPLOAD_BYTES = 50e6;
/** A compressed or sparse file grows when it is read. */
const LARGEST_SENT_BYTES = 200e6;
/** Well under the 128 MB that a server takes in one request by default. */
const PART_BYTES = 8e6;

export interface UploadRequest {
  /** The same for the same files. */
  readonly key: string;
  /** A sentence without its full stop, that says why the file would be sent. */
  readonly cause: string;
  readonly size: string;
}

/** Throws unless the user allows it. */
export type UploadConsent = (request: UploadRequest) => void;

interface Upload {
  readonly session: ServerSession;
  readonly views: string[];
  bytes: number;
  relation?: Relation;
}

function tooLarge(cause: string, size: string): FiresteelError {
  const advice = 'put it on HDFS, S3 or a disk that the cluster shares, and give that path';
  return new FiresteelError('input', `${cause}, and ${size}; ${advice}.`);
}

export class Uploads {
  /** In the order of their last use. */
  private readonly held = new Map<Dataset, Upload>();
  private viewCount = 0;

  constructor(private readonly consent: UploadConsent) {}

  /** Refuses a file that may not be sent, before any of it is read. */
  check({ source, info: { byteSize } }: Dataset, cause: string): void {
    const size = sizeText(byteSize);
    if (byteSize > LARGEST_UPLOAD_BYTES) {
      throw tooLarge(cause, `at ${size} it is over the ${LARGEST_UPLOAD_BYTES / 1e6} MB that can be sent`);
    }
    this.consent({ key: JSON.stringify(source.paths), cause, size });
  }

  /** `dataset` must be settled. It is sent once for each session. */
  async relation(session: ServerSession, dataset: Dataset, cause: string, context: RunContext): Promise<Relation> {
    const earlier = this.held.get(dataset);
    const upload = earlier?.session === session ? earlier : { session, views: [], bytes: 0 };
    this.held.delete(dataset);
    this.held.set(dataset, upload);
    return (upload.relation ??= await context.during('load', () => this.send(upload, dataset, cause, context)));
  }

  /** Drops what was left half sent, and the oldest of the rest until they take no more room than one upload may. */
  async trim(session: ServerSession): Promise<void> {
    let bytes = 0;
    for (const [dataset, upload] of [...this.held].reverse()) {
      const isHere = upload.session === session;
      if (isHere && upload.relation && (bytes += upload.bytes) <= LARGEST_SENT_BYTES) continue;
      upload.relation = undefined;
      for (const name of isHere ? upload.views : []) await session.dropView(name);
      this.held.delete(dataset);
    }
  }

  private async send(upload: Upload, dataset: Dataset, cause: string, context: RunContext): Promise<Relation> {
    const { schema, rowCount: allRows = 1 } = dataset.info;
    const reading = new RunContext();
    let sentRows = 0;
    await dataset.scan(
      { paths: schema.map(({ name }) => [name]) },
      async (batch) => {
        const bytes = batch.columns.reduce((sum, column) => sum + columnBytes(column), 1);
        const step = Math.ceil(batch.rowCount / Math.ceil(bytes / PART_BYTES));
        for (let start = 0; start < batch.rowCount; start += step) {
          const end = Math.min(batch.rowCount, start + step);
          const data = encodeBatch(batch, schema, start, end);
          if ((upload.bytes += data.length) > LARGEST_SENT_BYTES) {
            throw tooLarge(cause, `its rows take over the ${LARGEST_SENT_BYTES / 1e6} MB that can be sent`);
          }
          context.onProgress({ phase: 'load', fraction: (sentRows += end - start) / allRows });
          const name = `firesteel_upload_${++this.viewCount}`;
          upload.views.push(name);
          await upload.session.createView(name, literalRows(schema, data));
        }
      },
      reading,
    );
    context.bytesRead += reading.bytesRead;
    if (upload.views.length === 0) return literalRows(schema, undefined);
    return sql(upload.views.map((name) => `TABLE ${name}`).join(' UNION ALL '));
  }
}
