import { PADDING } from './codes';

type Address = number;
type Flag = boolean | number;

/** The exports of wasm/index.ts, which describes them. */
export interface ScannerExports {
  readonly memory: WebAssembly.Memory;
  heapStart(): Address;

  findInvalidUtf8(start: Address, end: Address): Address;
  multibyteCount(): number;
  countLines(start: Address, end: Address): number;

  setInput(end: Address, isLast: Flag, scratch: Address): void;
  setTable(cells: Address, capacity: number): void;
  rowCount(): number;
  faultCount(kind: number): number;
  faultPosition(kind: number, index: number): Address;
  splitLines(start: Address): Address;
  splitLog(start: Address): Address;
  setDialect(...settings: Flag[]): void;
  splitDelimited(start: Address): Address;

  setTrie(nodes: Address, buckets: Address): void;
  addNode(parent: number, key: Address, length: number, seen: number): void;
  captureNode(node: number, column: number): void;
  nodeCount(): number;
  nodeField(node: number, field: number): number;
  splitJson(start: Address, width: number): Address;
  openBrackets(): number;
  unquoteCells(cells: Address, count: number, room: Address): void;

  nullCells(cells: Address, count: number, text: Address, length: number): void;
  readCells(cells: Address, count: number, shapes: Address, values: Address): number;
  packCells(count: number, shapes: Address, values: Address, packing: number, accepted: number, nulls: Address): number;
  internCells(cells: Address, count: number, shapes: Address, only: number, ...room: number[]): number;

  measureCells(columns: Address, width: number, rowCount: number, firstRowId: number, ...room: Address[]): number;
  writeCells(columns: Address, width: number, rowCount: number, firstRowId: number, ...room: Address[]): void;

  bzip2WorkBytes(): number;
  decodeBzip2Block(start: Address, bit: number, length: number, work: Address): number;
  bzip2BitsRead(): number;
  expandBzip2Block(output: Address, room: number): number;
  bzip2Checksum(): number;

  crc32(start: Address, length: number): number;
  startXxh64(): void;
  addXxh64(start: Address, length: number): void;
  endXxh64(start: Address, length: number): number;
}

const PAGE_BYTES = 1 << 16;
const LINE_FEED = 0x0a;

/** An instance of the byte scanners, with its memory handed out as a stack. A view is void after an allocation. */
export class Scanner {
  readonly wasm: ScannerExports;
  private top: Address;

  constructor(module: WebAssembly.Module) {
    this.wasm = new WebAssembly.Instance(module).exports as unknown as ScannerExports;
    this.top = this.wasm.heapStart();
  }

  get memoryBytes(): number {
    return this.wasm.memory.buffer.byteLength;
  }

  allocate(byteCount: number): Address {
    const address = Math.ceil(this.top / 16) * 16;
    this.top = address + byteCount + PADDING;
    const missing = this.top - this.memoryBytes;
    if (missing > 0) this.wasm.memory.grow(Math.ceil(missing / PAGE_BYTES));
    return address;
  }

  /** Frees what `work` allocates. */
  within<T>(work: () => T): T {
    const { top } = this;
    try {
      return work();
    } finally {
      this.top = top;
    }
  }

  /** Copies bytes in, and pads them with line feeds, at which every scan stops. */
  put(bytes: Uint8Array): Address {
    const address = this.allocate(bytes.length);
    const padded = this.bytes(address, bytes.length + PADDING);
    padded.set(bytes);
    padded.fill(LINE_FEED, bytes.length);
    return address;
  }

  bytes(address: Address, length: number): Uint8Array {
    return new Uint8Array(this.wasm.memory.buffer, address, length);
  }

  words(address: Address, length: number): Int32Array {
    return new Int32Array(this.wasm.memory.buffer, address, length);
  }
}
