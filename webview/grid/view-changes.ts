import type { View } from '../../src/core/view/view';

/** Ascending, then descending, then unsorted. With `isAdded`, the other keys stay. */
export function withNextSort(view: View, column: number, isAdded: boolean): View {
  const key = view.sort.find((each) => each.column === column);
  const next = key?.descending ? [] : [{ column, descending: key !== undefined }];
  if (!isAdded) return { ...view, sort: next };
  return { ...view, sort: key ? view.sort.flatMap((each) => (each === key ? next : each)) : [...view.sort, ...next] };
}

export function withFilter(view: View, column: number, text: string): View {
  const others = view.filters.filter((filter) => filter.column !== column);
  return { ...view, filters: text === '' ? others : [...others, { column, text }] };
}
