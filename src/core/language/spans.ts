import type { Span } from '../errors';

/** A caret at either end counts as inside. */
export function touches({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset <= end;
}

export function encloses(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

export function between(first: Span, last: Span): Span {
  return { start: first.start, end: last.end };
}

export function caretAt(offset: number): Span {
  return { start: offset, end: offset };
}

/** The shortest of those that enclose `inner`. */
export function innermost<Item extends { readonly span: Span }>(items: readonly Item[], inner: Span): Item | undefined {
  const length = ({ span }: Item): number => span.end - span.start;
  return items.filter(({ span }) => encloses(span, inner)).sort((a, b) => length(a) - length(b))[0];
}
