// Folders named `key=value` as columns.
import { type Column, columnOf } from '../../columns/column';
import { type DataType, field, type Field, STRING } from '../../schema/types';
import type { Value } from '../../values/value';
import { evidenceOf, merged, NO_EVIDENCE } from '../cells/evidence';
import { cellValue, evidenceOfOptions, verdictOn } from '../cells/reading';
import type { DataFile } from './listing';

export interface Partition extends Field {
  valueIn(file: DataFile): Value;
}

const NULL_NAME = '__HIVE_DEFAULT_PARTITION__';

/** Hadoop escapes single ASCII characters, such as `/` and `:`. */
function unescaped(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (escapes) =>
    new TextDecoder().decode(Uint8Array.from(escapes.slice(1).split('%'), (hex) => parseInt(hex, 16))),
  );
}

function pairsOf({ folders }: DataFile): Map<string, string> {
  const pairs = folders.map((folder) => /^([^=]+)=(.*)$/s.exec(folder)).filter((match) => match !== null);
  return new Map(pairs.map(([, key, value]) => [unescaped(key!), value === NULL_NAME ? '' : unescaped(value!)]));
}

/** As in Spark, `month=01` is the number 1, and no partition is a boolean. */
export function partitionsOf(files: readonly DataFile[]): Partition[] {
  const pairs = new Map(files.map((file) => [file, pairsOf(file)]));
  const names = new Set([...pairs.values()].flatMap((found) => [...found.keys()]));
  return [...names].map((name) => {
    const textIn = (file: DataFile): string => pairs.get(file)!.get(name) ?? '';
    const bareIn = (file: DataFile): string => textIn(file).replace(/^0+(?=\d+$)/, '');
    const evidence = [...new Set(files.map(bareIn))].map(evidenceOf).reduce(merged, NO_EVIDENCE);
    const { reading } = verdictOn(merged(evidence, evidenceOfOptions({ decimalMark: '.' })), {});
    const isText = reading.type.kind === 'string' || reading.type.kind === 'boolean';
    return {
      ...field(name, isText ? STRING : reading.type),
      valueIn: (file) => (isText ? textIn(file) || null : cellValue(bareIn(file), reading)),
    };
  });
}

export function constantColumn(value: Value, type: DataType, rowCount: number): Column {
  const one = columnOf([value], type);
  if (one.layout === 'text') return { ...one, codes: new Int32Array(rowCount).fill(one.codes[0]!) };
  return columnOf(new Array<Value>(rowCount).fill(value), type);
}
