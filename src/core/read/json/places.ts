// What has been seen at each place in JSON records, and Spark's schema for it.
import { arrayOf, BOOLEAN, type DataType, decimalOf, DOUBLE, field, LONG, STRING, structOf } from '../../schema/types';
import { encodeUtf8 } from '../../values/utf8';
import { concatBytes } from '../bytes/chunks';
import { LONG_PRECISION } from '../cells/reading';
import { uniqueNames } from '../names';
import { ELEMENT, Seen } from '../scanner/codes';

/** An object's key, or null for an array's elements. */
export type Step = string | null;

export interface Place {
  /** Bits of `Seen`. */
  seen: number;
  /** Places are numbered as they are found, so a parent comes before its children. */
  readonly index: number;
  readonly children: Map<Step, Place>;
}

/** All places but the root, for the scanner: three words each (parent, key length, seen), and the keys in a row. */
export interface FlatPlaces {
  readonly words: Int32Array;
  readonly keys: Uint8Array;
}

export class Places {
  readonly root: Place = { seen: Seen.Object, index: 0, children: new Map() };
  private readonly all: { place: Place; parent: number; key: Uint8Array | undefined }[] = [];
  private flattened: FlatPlaces | undefined;

  get count(): number {
    return this.all.length;
  }

  get flat(): FlatPlaces {
    return (this.flattened ??= {
      words: Int32Array.from(
        this.all.flatMap(({ place, parent, key }) => [parent, key?.length ?? ELEMENT, place.seen]),
      ),
      keys: concatBytes(this.all.flatMap(({ key }) => key ?? [])),
    });
  }

  /** Tells whether it is news. */
  add(steps: readonly Step[], seen: number): boolean {
    let place = this.root;
    for (const step of steps) {
      let child = place.children.get(step);
      if (!child) {
        place.children.set(step, (child = { seen: 0, index: this.all.length + 1, children: new Map() }));
        this.all.push({ place: child, parent: place.index, key: step === null ? undefined : encodeUtf8(step) });
      }
      place = child;
    }
    if ((place.seen | seen) === place.seen) return false;
    place.seen |= seen;
    this.flattened = undefined;
    return true;
  }
}

/**
 * The type of a place, with the keys as field names. Kinds that do not merge are kept as JSON text. Undefined for
 * objects without fields, which Spark leaves out, as it does empty keys.
 */
export function typeOfPlace({ seen: all, children }: Place): DataType | undefined {
  const seen = all & ~Seen.Null;
  const kind: Seen = seen;
  if (kind === Seen.Object) {
    const keys = [...children.keys()].filter((key) => !!key).sort() as string[];
    const fields = keys.flatMap((key) => {
      const type = typeOfPlace(children.get(key)!);
      return type ? [field(key, type)] : [];
    });
    return fields.length > 0 ? structOf(fields) : undefined;
  }
  if (kind === Seen.Array) {
    const element = children.has(null) ? typeOfPlace(children.get(null)!) : STRING;
    return element && arrayOf(element);
  }
  if (kind === Seen.Boolean) return BOOLEAN;
  if (seen === 0 || seen & (Seen.Boolean | Seen.String | Seen.Array | Seen.Object)) return STRING;
  if (seen & Seen.Double) return DOUBLE;
  if (kind === Seen.Long) return LONG;
  const digits = 19 + Math.clz32(Seen.Decimal) - Math.clz32(seen);
  return decimalOf(seen & Seen.Long ? Math.max(LONG_PRECISION, digits) : digits, 0);
}

/** The type with the keys numbered that differ only in letter case, which SQL could not tell apart. */
export function withUniqueNames(type: DataType): DataType {
  if (type.kind === 'array') return arrayOf(withUniqueNames(type.element));
  if (type.kind !== 'struct') return type;
  const names = uniqueNames(type.fields.map(({ name }) => name));
  return structOf(type.fields.map((member, at) => field(names[at]!, withUniqueNames(member.type))));
}
