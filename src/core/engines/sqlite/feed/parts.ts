// The calls that only take nested values apart or wrap them, done to whole columns.
import { type Column, columnOf } from '../../../columns/column';
import { listColumn, memberColumn, memberOfEach } from '../../../columns/nested';
import type { ArrayType } from '../../../schema/types';
import type { Call, Literal } from '../../../sql/expressions/expression';

/** Gives the call's column from that of its first argument. */
export type Reshaper = (first: Column, rowCount: number) => Column;

export function reshaperOf({ name, args, type }: Call): Reshaper | undefined {
  const position = (): number => (args[1] as Literal).value as number;
  switch (name) {
    case 'field':
      return (structs, rowCount) => memberColumn(structs, rowCount, position(), type);
    case 'field_of_each':
      return (lists, rowCount) => memberOfEach(lists, rowCount, position(), (type as ArrayType).element);
    case 'explode': {
      const collection = args[0]!.type;
      // A map's entries are rows already.
      return collection.kind === 'array' ? (lists, rowCount) => asRows(lists, rowCount, collection) : (maps) => maps;
    }
    default:
      return undefined;
  }
}

function asRows(lists: Column, rowCount: number, { element }: ArrayType): Column {
  const { elements, ...list } = listColumn(lists, rowCount);
  const member = elements.layout === 'values' ? columnOf(elements.data, element) : elements;
  return { ...list, elements: { layout: 'struct', members: [member], nulls: undefined } };
}
