import initSqlJs, { type SqlJsStatic } from 'sql.js';
import type { Host } from '../../host';

type Pointer = number;

/**
 * The parts of SQLite's C interface that sql.js exports. Its own wrappers hand functions doubles in place of 64-bit
 * integers, and cut text at a zero byte, so values go through these.
 */
interface Exports {
  _malloc(size: number): Pointer;
  _free(pointer: Pointer): void;
  addFunction(callback: (...args: number[]) => void, signature: string): Pointer;
  UTF8ToString(text: Pointer): string;
  _sqlite3_errmsg(db: Pointer): Pointer;
  _sqlite3_prepare_v2(db: Pointer, sql: Pointer, size: number, statement: Pointer, tail: Pointer): number;
  _sqlite3_bind_double(statement: Pointer, index: number, value: number): number;
  _sqlite3_step(statement: Pointer): number;
  _sqlite3_finalize(statement: Pointer): number;
  _sqlite3_create_function_v2(
    db: Pointer,
    name: Pointer,
    arity: number,
    flags: number,
    ...callbacks: Pointer[]
  ): number;
  _sqlite3_aggregate_context(context: Pointer, size: number): Pointer;
  _sqlite3_column_type: (statement: Pointer, index: number) => number;
  _sqlite3_column_double: (statement: Pointer, index: number) => number;
  _sqlite3_column_blob: (statement: Pointer, index: number) => Pointer;
  _sqlite3_column_bytes: (statement: Pointer, index: number) => number;
  _sqlite3_value_type: (value: Pointer) => number;
  _sqlite3_value_double: (value: Pointer) => number;
  _sqlite3_value_blob: (value: Pointer) => Pointer;
  _sqlite3_value_bytes: (value: Pointer) => number;
  _sqlite3_result_null(context: Pointer): void;
  _sqlite3_result_int(context: Pointer, value: number): void;
  _sqlite3_result_int64(context: Pointer, value: bigint): void;
  _sqlite3_result_double(context: Pointer, value: number): void;
  _sqlite3_result_text(context: Pointer, text: Pointer, size: number, destructor: Pointer): void;
  _sqlite3_result_blob(context: Pointer, bytes: Pointer, size: number, destructor: Pointer): void;
  _sqlite3_result_error(context: Pointer, text: Pointer, size: number): void;
}

export type Callback = (context: Pointer, argumentCount: number, args: Pointer) => void;

/** The SQLite WebAssembly module. sql.js makes one instance for a whole thread. */
export class Runtime {
  private static shared: Promise<Runtime> | undefined;

  private bytes = new Uint8Array();
  private words = new Int32Array();
  private scratchStart = 0;
  private scratchSize = 0;
  private readonly callbacks: Callback[] = [];
  private readonly trampolines = new Map<string, Pointer>();

  private constructor(
    readonly c: SqlJsStatic & Exports,
    private readonly memory: WebAssembly.Memory,
  ) {}

  static of(host: Host): Promise<Runtime> {
    return (Runtime.shared ??= host.sqliteWasm().then((wasm) => Runtime.load(wasm)));
  }

  private static async load(wasm: Uint8Array): Promise<Runtime> {
    const module = await WebAssembly.compile(wasm);
    let memory: WebAssembly.Memory | undefined;
    // sql.js does not export its memory, so we take it from the instance.
    const instantiateWasm = (
      imports: WebAssembly.Imports,
      accept: (instance: WebAssembly.Instance) => void,
    ): object => {
      const instance = new WebAssembly.Instance(module, imports);
      memory = Object.values(instance.exports).find((value) => value instanceof WebAssembly.Memory);
      accept(instance);
      return instance.exports;
    };
    const c = await initSqlJs({ instantiateWasm, useOldExtensionFunctions: false });
    return new Runtime(c as SqlJsStatic & Exports, memory!);
  }

  /** Valid until the next call into SQLite, which may grow the memory and so empty the view. */
  get heap(): Uint8Array {
    return this.bytes.length > 0 ? this.bytes : (this.bytes = new Uint8Array(this.memory.buffer));
  }

  get heapWords(): Int32Array {
    return this.words.length > 0 ? this.words : (this.words = new Int32Array(this.memory.buffer));
  }

  /** Room for `size` bytes, valid until it is asked for again. */
  scratch(size: number): Pointer {
    if (size >= this.scratchSize) {
      this.c._free(this.scratchStart);
      this.scratchSize = size + 4096;
      this.scratchStart = this.c._malloc(this.scratchSize);
      if (this.scratchStart === 0) {
        this.scratchSize = 0;
        throw new RangeError('out of memory');
      }
    }
    return this.scratchStart;
  }

  /** A function pointer for `callback`, until `slot` is given another. Making one is slow, so they are reused. */
  pointerTo(slot: number, callback: Callback, signature: 'viii' | 'vi'): Pointer {
    this.callbacks[slot] = callback;
    const key = `${signature}${slot}`;
    let pointer = this.trampolines.get(key);
    if (pointer === undefined) {
      pointer = this.c.addFunction((context, count, args) => this.callbacks[slot]!(context, count, args), signature);
      this.trampolines.set(key, pointer);
    }
    return pointer;
  }

  releaseCallbacks(): void {
    this.callbacks.length = 0;
  }
}
