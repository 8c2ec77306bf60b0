import { compareValues } from '../../values/order';
import type { Row } from '../../values/value';
import type { SortKey } from './plan';

export function sortKeyText({ expression, descending, nullsFirst }: SortKey): string {
  return `${expression.text} ${descending ? 'DESC' : 'ASC'} NULLS ${nullsFirst ? 'FIRST' : 'LAST'}`;
}

/** Compares rows that start with the keys' values. */
export function rowComparator(keys: readonly SortKey[]): (a: Row, b: Row) => number {
  return (a, b) => {
    for (let at = 0; at < keys.length; at++) {
      const order = compareValues(a[at]!, b[at]!);
      if (order === 0) continue;
      const { descending, nullsFirst } = keys[at]!;
      const isReversed = a[at] === null || b[at] === null ? !nullsFirst : descending;
      return isReversed ? -order : order;
    }
    return 0;
  };
}
