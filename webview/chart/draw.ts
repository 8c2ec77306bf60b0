import { dot, type Markish, plot, text } from '@observablehq/plot';
import type { ChartData } from '../../src/core/view/chart-data';
import type { ChartKind } from '../../src/core/view/chart-spec';
import { histogramChart, lineChart, scatterChart } from './axes';
import { barChart } from './bars';
import { colourOf, type Drawing, fitted, FONT_SIZE, type Frame, textWidth } from './frame';

const DRAWINGS: Record<ChartKind, (data: ChartData, frame: Frame) => Drawing> = {
  bars: barChart,
  'grouped-bars': barChart,
  line: lineChart,
  scatter: scatterChart,
  histogram: histogramChart,
};

const LINE_HEIGHT = 18;

/** Text above the plot. With a series, it is an entry of the legend. */
interface Heading {
  readonly label: string;
  readonly x: number;
  readonly line: number;
  readonly series?: number;
}

/** One SVG element that holds everything, legend and caption too, so that it can be saved as it is. */
export function drawChart(data: ChartData, frame: Frame): SVGSVGElement {
  const { width, theme } = frame;
  const { isLabelled, marks = [], ...drawing } = DRAWINGS[data.kind](data, frame);
  const headings = headingsOf(isLabelled || data.series.length < 2 ? [] : data.series, frame);
  const headHeight = ((headings.at(-1)?.line ?? -1) + 1) * LINE_HEIGHT;
  const marginTop = drawing.marginTop + headHeight;
  const headMarks = headings.flatMap(({ label, x, line, series }): Markish[] => {
    const place = {
      frameAnchor: 'top-left',
      dx: x - drawing.marginLeft,
      dy: line * LINE_HEIGHT + 8 - marginTop,
    } as const;
    const words = { ...place, lineAnchor: 'middle' } as const;
    if (series === undefined) return [text([label], { ...words, fontWeight: 600 })];
    return [
      dot([0], { ...place, dx: place.dx + 4, r: 4, fill: colourOf(frame)({ series }) }),
      text([label], { ...words, dx: place.dx + 13 }),
    ];
  });
  const svg = plot({
    ...drawing,
    width,
    height: drawing.height + headHeight,
    marginTop,
    color: { type: 'identity' },
    style: { color: theme.text, fontFamily: theme.font, fontSize: `${FONT_SIZE}px`, background: theme.background },
    marks: [...marks, ...headMarks],
  }) as SVGSVGElement;

  // The policy allows no style element, and an image's parts need no names of their own.
  svg.querySelector('style')?.remove();
  // The axis puts its label at the very top, where the headings are.
  svg.querySelector('[aria-label="y-axis label"] text')?.setAttribute('dy', String(headHeight));
  for (const part of svg.querySelectorAll('[aria-label]')) part.removeAttribute('aria-label');
  svg.setAttribute('role', 'img');
  svg.setAttribute('aria-label', `Chart (${data.kind.replace('-', ' ')}) of ${data.yLabel} by ${data.xLabel}`);
  return svg;
}

function headingsOf(names: readonly string[], frame: Frame): Heading[] {
  const { caption, width } = frame;
  const headings: Heading[] = [];
  let [x, line] = [0, 0];
  for (const word of caption?.split(' ') ?? []) {
    const last = headings.at(-1);
    const joined = last && `${last.label} ${word}`;
    if (joined && textWidth(joined, frame) * 1.15 <= width) headings[line - 1] = { ...last, label: joined };
    else headings.push({ label: word, x, line: line++ });
  }
  names.forEach((name, series) => {
    const label = fitted(name, 160, frame);
    const size = textWidth(label, frame) + 28;
    if (x > 0 && x + size > width) [x, line] = [0, line + 1];
    headings.push({ label, x, line, series });
    x += size;
  });
  return headings;
}
