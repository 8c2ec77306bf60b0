import type { Notice } from '../../result';
import {
  type DataType,
  field,
  type FieldPath,
  type Schema,
  STRING,
  structOf,
  type StructType,
} from '../../schema/types';
import type { BlockResult } from '../blocks/task';
import type { ReadOptions } from '../dataset';
import type { DataFile } from '../files/listing';
import { MAX_FIELDS } from '../limits';
import { CORRUPT_RECORD, freeName } from '../names';
import { Fault } from '../scanner/codes';
import { refusal } from '../text/faults';
import type { FormatFile, TextFormat } from '../text/format';
import type { JsonFindings, JsonPlan } from './decode-json';
import { Places, typeOfPlace, withUniqueNames } from './places';

interface Typing {
  /** With the keys as names, and with the names that SQL sees. */
  readonly byKey: StructType;
  readonly byName: StructType;
  readonly wanted: Map<string, JsonPlan['wanted'][number]>;
}

export class JsonFormat implements TextFormat {
  readonly options = { inputFormat: 'json' } as const;
  private readonly places = new Places();
  private readonly unclosed = new Set<DataFile>();
  private hasCorruptRecords = false;
  private typed: Typing | undefined;

  get schema(): Schema {
    const { fields } = this.typing.byName;
    if (!this.hasCorruptRecords) return fields;
    const name = freeName(CORRUPT_RECORD, new Set(fields.map((member) => member.name.toLowerCase())));
    const before = this.typing.byKey.fields.filter((member) => member.name < name).length;
    return fields.toSpliced(before, 0, field(name, STRING));
  }

  get notices(): Notice[] {
    const messages = [...this.unclosed]
      .slice(0, 1)
      .map(({ label }) => `The array in '${label}' is never closed, so the file may be cut short.`);
    if (this.places.root.children.has(''))
      messages.push('The values under the empty key "" are left out, as in Spark.');
    return messages.map((message) => ({ message }));
  }

  signature(paths: readonly FieldPath[]): string {
    return JSON.stringify(paths.map((path) => this.locate(path)));
  }

  open(file: DataFile, head: string, { skipLines = 0 }: ReadOptions): FormatFile {
    let openArrays = 0;
    const learn = ({ findings, faults }: BlockResult, isFirst: boolean, isLast: boolean): void => {
      const { news, openArrays: opened } = findings as JsonFindings;
      for (const { steps, seen } of news) if (this.places.add(steps, seen)) this.typed = undefined;
      if (this.places.count > MAX_FIELDS) throw refusal(Fault.TooManyKeys, file);
      this.hasCorruptRecords ||= faults.some(({ kind }) => kind === Fault.Unreadable);
      openArrays = (isFirst ? 0 : openArrays) + opened;
      if (isLast && openArrays > 0) this.unclosed.add(file);
    };
    return {
      skippedLines: skipLines,
      recordStart: /^[ \t]*\{/m.exec(head)?.[0] ?? '',
      plan: (paths) => ({ kind: 'json', places: this.places.flat, wanted: paths.map((path) => this.locate(path)) }),
      learn,
    };
  }

  private get typing(): Typing {
    if (this.typed) return this.typed;
    const byKey = (typeOfPlace(this.places.root) as StructType | undefined) ?? structOf([]);
    return (this.typed = { byKey, byName: withUniqueNames(byKey) as StructType, wanted: new Map() });
  }

  /** What is no field is the corrupt records' text. So a field that is gone has a new signature. */
  private locate(path: FieldPath): JsonPlan['wanted'][number] {
    const { byKey, byName, wanted } = this.typing;
    const id = JSON.stringify(path);
    if (wanted.has(id)) return wanted.get(id)!;
    let [place, type, named]: [typeof this.places.root, DataType, DataType] = [this.places.root, byKey, byName];
    for (const name of path) {
      const at: number = named.kind === 'struct' ? named.fields.findIndex((member) => member.name === name) : -1;
      if (at < 0) return { place: 0, type: STRING };
      const member: Schema[number] = (type as StructType).fields[at]!;
      [place, type, named] = [place.children.get(member.name)!, member.type, (named as StructType).fields[at]!.type];
    }
    wanted.set(id, { place: place.index, type });
    return wanted.get(id)!;
  }
}
