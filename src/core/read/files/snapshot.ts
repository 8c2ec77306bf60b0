import { FiresteelError } from '../../errors';
import type { FileSystem, InputFile } from '../../host';
import { startsWithBytes } from '../bytes/chunks';
import type { DataFile } from './listing';

const HEAD_BYTES = 512;

/** The first bytes of each file when it was first opened. */
const heads = new WeakMap<DataFile, Uint8Array>();

/** A file as it was when it was listed. What is appended later is not read, and any other change is an error. */
export class Snapshot {
  private constructor(
    private readonly file: DataFile,
    private readonly input: InputFile,
    private readonly files: FileSystem,
  ) {}

  static async open(file: DataFile, files: FileSystem): Promise<Snapshot> {
    const snapshot = new Snapshot(file, await files.open(file.path), files);
    try {
      if (!heads.has(file)) heads.set(file, await snapshot.readHead());
      return snapshot;
    } catch (error) {
      await snapshot.close();
      throw error;
    }
  }

  get head(): Uint8Array {
    return heads.get(this.file)!;
  }

  /** Gives fewer bytes than `target` holds only at the end. */
  async read(target: Uint8Array, position: number): Promise<number> {
    const wanted = target.subarray(0, Math.max(0, this.file.size - position));
    if (wanted.length > 0 && (await this.input.read(wanted, position)) < wanted.length) throw this.changed();
    return wanted.length;
  }

  /** Call it after reading. Throws if what was read may be of two versions, and tells whether the file has grown. */
  async checkUnchanged(): Promise<boolean> {
    const now = await this.files.stat(this.file.path);
    // A deleted file that is still open keeps its content.
    if (!now || now.stamp === this.file.stamp) return false;
    if (now.size <= this.file.size || !startsWithBytes(await this.readHead(), this.head)) throw this.changed();
    return true;
  }

  close(): Promise<void> {
    return this.input.close();
  }

  private async readHead(): Promise<Uint8Array> {
    const head = new Uint8Array(HEAD_BYTES);
    return head.subarray(0, await this.read(head, 0));
  }

  private changed(): FiresteelError {
    return new FiresteelError('input', `'${this.file.label}' changed while it was being read; run again.`);
  }
}
