import { type Repair, repairUtf8 } from '../bytes/repair';
import { decodeJson } from '../json/decode-json';
import { Fault, FAULT_KINDS, NAMED_LINES } from '../scanner/codes';
import { Scanner } from '../scanner/scanner';
import { decodeTable } from '../table/decode-table';
import type { BlockResult, BlockTask, FaultCount } from './task';

/** WebAssembly memory never shrinks, so a scanner that a huge record has grown is let go. */
const KEPT_MEMORY_BYTES = 128 << 20;

const idle = new WeakMap<WebAssembly.Module, Scanner>();

/** Lends this thread's scanner to `work`. */
export function withScanner<T>(module: WebAssembly.Module, work: (scanner: Scanner) => T): T {
  const scanner = idle.get(module) ?? new Scanner(module);
  idle.delete(module);
  const result = scanner.within(() => work(scanner));
  if (scanner.memoryBytes <= KEPT_MEMORY_BYTES) idle.set(module, scanner);
  return result;
}

export function decodeBlock(module: WebAssembly.Module, { bytes, isLast, plan }: BlockTask): BlockResult {
  return withScanner(module, (scanner) => {
    const { wasm } = scanner;
    let start = scanner.put(bytes);
    let end = start + bytes.length;
    let repair: Repair | undefined;
    if (wasm.findInvalidUtf8(start, end) < end) {
      repair = repairUtf8(scanner, start, bytes.length);
      start = scanner.put(repair.bytes);
      end = start + repair.bytes.length;
    }
    const { validCount = wasm.multibyteCount(), invalidCount = 0, sample = new Uint8Array() } = repair ?? {};

    const input = { scanner, start, end, isLast };
    const { batches, stop, findings } = plan.kind === 'json' ? decodeJson(input, plan) : decodeTable(input, plan);

    const faults: FaultCount[] = [];
    const addFault = (kind: Fault, count: number, positionOf: (index: number) => number): void => {
      const named = { length: Math.min(count, NAMED_LINES) };
      if (count > 0)
        faults.push({ kind, count, lines: Array.from(named, (_, at) => wasm.countLines(start, positionOf(at))) });
    };
    for (let kind = 0; kind < FAULT_KINDS; kind++)
      addFault(kind, wasm.faultCount(kind), (at) => wasm.faultPosition(kind, at));
    addFault(Fault.NotUtf8, repair?.positions.length ?? 0, (at) => start + repair!.positions[at]!);

    const rest = scanner.bytes(stop, end - stop).slice();
    const encoding = { validCount, invalidCount, sample };
    return { batches, rest, lineCount: wasm.countLines(start, stop), faults, encoding, findings };
  });
}
