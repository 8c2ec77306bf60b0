import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { ChartSpec } from '../../src/core/view/chart-spec';
import { useAnswer, useSize } from '../hooks';
import { ask } from '../host';
import type { Shown } from '../shown';
import { useTheme } from './theme';

interface ChartProps {
  readonly shown: Shown;
  readonly spec: ChartSpec;
  /** Beside the table, where it must leave room for the rest. */
  readonly isSmall: boolean;
}

const HEIGHTS = { small: 220, large: 420 };

export function Chart({ shown: { viewRef, result, isCut }, spec, isSmall }: ChartProps): JSX.Element {
  const canvas = useRef<HTMLDivElement>(null);
  const { width } = useSize(canvas);
  const theme = useTheme();
  const { value, error, isPending } = useAnswer(
    async (request) => {
      // The plotting library is most of the panel's code, so a table does not wait for it.
      const [data, { drawChart }] = await Promise.all([ask('chart', request), import('./draw')]);
      return { data, drawChart, spec: request.spec };
    },
    { ...viewRef, spec },
  );

  useLayoutEffect(() => {
    if (!value || width === 0) return;
    const { data, drawChart } = value;
    const first = result.chart!;
    const isAsHinted = JSON.stringify([value.spec.x, value.spec.y]) === JSON.stringify([first.spec.x, first.spec.y]);
    const caption = isAsHinted ? first.caption : undefined;
    const height = isSmall ? HEIGHTS.small : HEIGHTS.large;
    const frame = { width, height, theme, caption, isSmall, isLogarithmic: value.spec.isLogarithmic };
    canvas.current!.replaceChildren(data.marks.length > 0 ? drawChart(data, frame) : 'There is nothing to draw.');
  }, [value, width, theme]);

  const notes = [
    ...(value?.data.notes ?? []),
    viewRef.view.filters.length > 0 && "The table's filters apply.",
    isCut && 'Only the first rows are drawn.',
  ].filter(Boolean);
  return (
    <figure class="chart" aria-busy={isPending}>
      {error && <p role="alert">{error}</p>}
      <div ref={canvas} hidden={error !== undefined} />
      {notes.length > 0 && <figcaption class="quiet">{notes.join(' ')}</figcaption>}
    </figure>
  );
}
