import { type Column, columnOf, columnReader, type TextColumn } from '../../columns/column';
import type { DataType } from '../../schema/types';
import { decodeUtf8 } from '../../values/utf8';
import type { Value } from '../../values/value';
import { INEXACT, Packing, Shape } from '../scanner/codes';
import type { Scanner } from '../scanner/scanner';
import { type Evidence, evidenceOf, isText, merged, NO_EVIDENCE } from './evidence';
import { type CellReading, cellValue } from './reading';

export const CELL_BYTES = 8;

/** One cell of each shape speaks for all. */
const SHAPE_EVIDENCE = new Map<Shape, Evidence>([
  [Shape.Null, NO_EVIDENCE],
  [Shape.Integer, evidenceOf('1')],
  [Shape.Long, evidenceOf('10000000000')],
  [Shape.Boolean, evidenceOf('true')],
  [Shape.Date, evidenceOf('2024-01-31')],
  [Shape.Timestamp, evidenceOf('2024-01-31 08:00:00')],
  [Shape.Exponent, evidenceOf('1e5')],
  [Shape.PointFraction, evidenceOf('1.5')],
  [Shape.PointOrGroup, evidenceOf('1.234')],
  [Shape.CommaFraction, evidenceOf('1,5')],
  [Shape.CommaOrGroup, evidenceOf('1,234')],
]);

const bits = (...shapes: Shape[]): number => shapes.reduce((all, shape) => all | (1 << shape), 0);
const WHOLE = bits(Shape.Integer, Shape.Long);
const DOUBLES = {
  '.': WHOLE | bits(Shape.Exponent, Shape.PointFraction, Shape.PointOrGroup),
  ',': WHOLE | bits(Shape.Exponent, Shape.CommaFraction, Shape.CommaOrGroup),
};

/** For each type, how the scanner packs it, and from which shapes. */
const PACKINGS: Partial<Record<DataType['kind'], readonly [Packing, number?]>> = {
  boolean: [Packing.Int32, bits(Shape.Boolean)],
  integer: [Packing.Int32, bits(Shape.Integer)],
  date: [Packing.Int32, bits(Shape.Date)],
  long: [Packing.Int64, WHOLE],
  timestamp: [Packing.Micros, bits(Shape.Date, Shape.Timestamp)],
  double: [Packing.Float64],
};

interface Shapes {
  readonly shapes: number;
  readonly values: number;
  readonly occurring: number;
}

/** One column of a batch as a splitter left it. It lives inside one `Scanner.within`. */
export class Cells {
  private shaped: Shapes | undefined;

  /** `mostBytes` bounds the text of all cells together. */
  constructor(
    private readonly scanner: Scanner,
    readonly address: number,
    readonly count: number,
    private readonly mostBytes: number,
  ) {}

  /** Gives a cell's text by row. */
  texts(): (row: number) => string | null {
    const spans = this.scanner.words(this.address, 2 * this.count);
    const memory = this.scanner.bytes(0, this.scanner.memoryBytes);
    return (row) => (spans[2 * row] ? decodeUtf8(memory.subarray(spans[2 * row], spans[2 * row + 1])) : null);
  }

  /** What the cells add to `known`. */
  evidence(known: Evidence): Evidence {
    const { occurring } = this.readShapes();
    for (const [shape, evidence] of SHAPE_EVIDENCE) if (occurring & (1 << shape)) known = merged(known, evidence);
    if (!(occurring & bits(Shape.Other)) || isText(known)) return known;
    const others = this.intern(Shape.Other);
    const read = columnReader(others);
    for (let row = 0, next = 0; row < this.count && !isText(known); row++) {
      if (others.codes[row] !== next) continue;
      known = merged(known, evidenceOf(read(row) as string));
      next++;
    }
    return known;
  }

  /** Gives a cell's evidence by row. Slow. */
  evidenceByRow(): (row: number) => Evidence {
    const shapes = this.scanner.bytes(this.readShapes().shapes, this.count);
    const textOf = this.texts();
    return (row) => SHAPE_EVIDENCE.get(shapes[row]! & ~INEXACT) ?? evidenceOf(textOf(row)!);
  }

  /** The cells as values. After that they are used up. */
  column(reading: CellReading): Column {
    const { type, decimalMark = '.' } = reading;
    if (type.kind === 'string') return this.intern();
    const packed = PACKINGS[type.kind];
    if (!packed) {
      const read = columnReader(this.intern());
      const valueAt = (_: unknown, row: number): Value =>
        read(row) === null ? null : cellValue(read(row) as string, reading);
      return columnOf(Array.from({ length: this.count }, valueAt), type);
    }

    const { scanner, count } = this;
    const [packing, accepted = DOUBLES[decimalMark]] = packed;
    const { shapes, values, occurring } = this.readShapes();
    const nullsAt = scanner.allocate(count);
    const left = scanner.wasm.packCells(count, shapes, values, packing, accepted, nullsAt);
    const { buffer } = scanner.bytes(values, count * (packing === Packing.Int32 ? 4 : 8)).slice();
    const data = new (
      packing === Packing.Int32 ? Int32Array : packing === Packing.Float64 ? Float64Array : BigInt64Array
    )(buffer);
    let nulls = occurring & bits(Shape.Null) || left > 0 ? scanner.bytes(nullsAt, count).slice() : undefined;
    if (left > 0) {
      this.fillOthers(data, nulls!, reading);
      if (!nulls!.includes(1)) nulls = undefined;
    }
    if (data instanceof BigInt64Array) return { layout: 'bigint', data, nulls };
    if (type.kind !== 'boolean') return { layout: 'number', data, nulls };
    return { layout: 'values', data: Array.from(data, (flag, row) => (nulls?.[row] ? null : flag === 1)) };
  }

  private fillOthers(data: Record<number, Value>, nulls: Uint8Array, reading: CellReading): void {
    const others = this.intern(Shape.Other);
    const read = columnReader(others);
    const values: Value[] = [];
    others.codes.forEach((code, row) => {
      if (code < 0) return;
      if (code === values.length) values.push(cellValue(read(row) as string, reading));
      if (values[code] === null) nulls[row] = 1;
      else data[row] = values[code]!;
    });
  }

  private readShapes(): Shapes {
    if (this.shaped) return this.shaped;
    const { scanner, address, count } = this;
    const [shapes, values] = [scanner.allocate(count), scanner.allocate(8 * count)];
    return (this.shaped = { shapes, values, occurring: scanner.wasm.readCells(address, count, shapes, values) });
  }

  /** Codes count up in the order of the rows. With a shape, cells of other shapes are null. */
  private intern(only?: Shape): TextColumn {
    const { scanner, address, count } = this;
    const shapes = only === undefined ? 0 : this.readShapes().shapes;
    return scanner.within(() => {
      const slotCount = 2 ** Math.ceil(Math.log2(1.2 * count + 1));
      const slots = scanner.allocate(8 * slotCount);
      const [codes, ends] = [scanner.allocate(4 * count), scanner.allocate(4 * count + 4)];
      const bytes = scanner.allocate(this.mostBytes);
      const size = scanner.wasm.internCells(address, count, shapes, only ?? 0, slots, slotCount, codes, ends, bytes);
      const offsets = scanner.words(ends, size + 1).slice();
      const dictionary = { bytes: scanner.bytes(bytes, offsets[size]!).slice(), offsets };
      return { layout: 'text', codes: scanner.words(codes, count).slice(), dictionary };
    });
  }
}
