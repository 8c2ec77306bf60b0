import type { RefObject } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { recall, remember } from '../choices';
import { clamp, ROW_HEIGHT, type RowScale } from './geometry';

export interface Offset {
  /** In the rows' own pixels, which a very long grid's scroll bar does not share. */
  readonly top: number;
  readonly left: number;
}

export interface Scroll extends Offset {
  /** Added to a row's own place, it gives the row's place in the scrolled element. */
  readonly shift: number;
  readonly scrollTo: (offset: Partial<Offset>) => void;
  readonly onScroll: () => void;
  readonly onWheel: ((event: WheelEvent) => void) | undefined;
}

const REMEMBER_AFTER_MS = 150;

/** The scroll position of a grid, exact to the pixel even where its scroll bar is too coarse for that. */
export function useScroll(element: RefObject<HTMLElement | null>, { lastTop, ratio }: RowScale, key: string): Scroll {
  const offset = useRef<Offset & { scrollTop: number }>({ top: 0, left: 0, scrollTop: 0 });
  const [, redraw] = useState({});

  function settle(top: number): void {
    const { scrollTop, scrollLeft } = element.current!;
    offset.current = { top: ratio === 1 ? scrollTop : clamp(top, 0, lastTop), left: scrollLeft, scrollTop };
    redraw({});
  }

  function scrollTo({ top = offset.current.top, left = offset.current.left }: Partial<Offset>): void {
    element.current!.scrollTo(left, top / ratio);
    settle(top);
  }

  function onScroll(): void {
    const { scrollTop, scrollHeight, clientHeight } = element.current!;
    if (scrollTop === offset.current.scrollTop) settle(offset.current.top);
    else settle(scrollTop + clientHeight >= scrollHeight - 1 ? lastTop : scrollTop * ratio);
  }

  /** Left to the browser, one notch of the wheel would skip whole screens of a scaled grid. */
  function onWheel(event: WheelEvent): void {
    if (event.ctrlKey || event.shiftKey) return;
    event.preventDefault();
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : ROW_HEIGHT;
    scrollTo({ top: offset.current.top + event.deltaY * unit, left: offset.current.left + event.deltaX * unit });
  }

  useLayoutEffect(() => scrollTo(recall<Offset>(key) ?? {}), []);
  useLayoutEffect(() => scrollTo({}), [lastTop, ratio]);
  const { top, left, scrollTop } = offset.current;
  useEffect(() => {
    const timer = setTimeout(() => remember(key, { top, left }), REMEMBER_AFTER_MS);
    return () => clearTimeout(timer);
  }, [top, left]);
  return { top, left, shift: scrollTop - top, scrollTo, onScroll, onWheel: ratio === 1 ? undefined : onWheel };
}
