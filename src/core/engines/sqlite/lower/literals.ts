import type { DataType } from '../../../schema/types';
import { hexPairs } from '../../../values/text';
import { encodeUtf8 } from '../../../values/utf8';
import type { Value } from '../../../values/value';
import { pack } from '../packed';
import { storageOf } from '../storage';
import type { Lowering } from './lowering';

export function hexOf(bytes: Uint8Array): string {
  return hexPairs(bytes).join('');
}

export function literalSql(value: Value, type: DataType, lowering: Lowering): string {
  if (value === null) return 'NULL';
  switch (storageOf(type)) {
    case 'boolean':
      return value ? '1' : '0';
    case 'int':
    case 'long':
      return (value as number | bigint).toString();
    case 'real':
      return Number.isNaN(value) ? "'NaN'" : `?${lowering.doubles.push(value as number)}`;
    case 'text':
      return textSql(value as string);
    case 'binary':
      return `x'${hexOf(value as Uint8Array)}'`;
    case 'packed':
      return `x'${hexOf(pack(value, type))}'`;
  }
}

function textSql(text: string): string {
  // A zero would end the SQL, and a line break would be indented with it. The plus drops the cast's affinity.
  if (/[\0\n]/.test(text)) return `+CAST(x'${hexOf(encodeUtf8(text))}' AS TEXT)`;
  return `'${text.replaceAll("'", "''")}'`;
}
