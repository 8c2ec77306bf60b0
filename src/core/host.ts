import type { Helpers } from './read/blocks/task';

/** A file, a folder or neither, at the moment it was looked at. */
export interface FileStat {
  readonly isDirectory: boolean;
  readonly size: number;
  /** Differs whenever the content may have changed. */
  readonly stamp: string;
}

export interface InputFile {
  readonly size: number;
  /** Fills `target` from `position` on; gives fewer bytes only at the end of the file. */
  read(target: Uint8Array, position: number): Promise<number>;
  close(): Promise<void>;
}

export interface OutputFile {
  write(bytes: Uint8Array): Promise<void>;
  close(): Promise<void>;
}

/** Paths are the platform's own. Every method fails with a `FiresteelError` that names the path and the cause. */
export interface FileSystem {
  /** Undefined where nothing is. */
  stat(path: string): Promise<FileStat | undefined>;
  /** The names in a folder, sorted. */
  list(directory: string): Promise<string[]>;
  open(path: string): Promise<InputFile>;
  create(path: string): Promise<OutputFile>;
  /** Makes its parents too. */
  makeDirectory(path: string): Promise<void>;
  rename(from: string, to: string): Promise<void>;
  /** Removes a file, or a folder with all in it. Nothing there is no error. */
  remove(path: string): Promise<void>;
  /** The path with every link followed; for comparing paths that exist. */
  realPath(path: string): Promise<string>;
  /** An absolute `path` stays as it is. */
  resolve(base: string, path: string): string;
  dirname(path: string): string;
  basename(path: string): string;
}

/** What core is handed by the platform that it runs on. */
export interface Host {
  readonly files: FileSystem;
  /** Inflates gzip data with any number of members, and throws where it is cut or damaged. */
  gunzip(chunks: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array>;
  /** A new, empty folder that only this user can read. The caller removes it. */
  makeScratchFolder(): Promise<string>;
  /** The byte scanners of wasm/, compiled. */
  scannerModule(): Promise<WebAssembly.Module>;
  /** Absent where there are no threads to spare. */
  readonly helpers?: Helpers;
  /** The bytes of sql.js's `sql-wasm.wasm`. */
  sqliteWasm(): Promise<Uint8Array>;
}
