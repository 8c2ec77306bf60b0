import { useMemo, useRef, useState } from 'preact/hooks';
import type { ViewRef } from '../../src/protocol/view';
import { ask } from '../host';
import { PageCache } from './page-cache';

export interface Pages {
  /** The cache to fill. */
  readonly current: PageCache;
  /** The cache to draw: after a sort or a filter, the earlier one until the first new rows are there. */
  readonly drawn: PageCache;
}

export function usePages(viewRef: ViewRef): Pages {
  const [, redraw] = useState({});
  const current = useMemo(
    () =>
      new PageCache(
        (range) => ask('page', { ...viewRef, range }),
        () => redraw({}),
      ),
    [JSON.stringify(viewRef)],
  );
  const drawn = useRef(current);
  if (!current.isEmpty || current.error !== undefined) drawn.current = current;
  return { current, drawn: drawn.current };
}
