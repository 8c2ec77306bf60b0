import type { PlotOptions } from '@observablehq/plot';
import type { ChartData, Mark } from '../../src/core/view/chart-data';
import { measureText } from '../../src/core/view/numbers';
import type { Theme } from './theme';

/** Where and how a chart is drawn. */
export interface Frame {
  readonly width: number;
  /** Horizontal bars take the height that they need instead. */
  readonly height: number;
  readonly theme: Theme;
  readonly isSmall: boolean;
  readonly caption: string | undefined;
  readonly isLogarithmic: boolean | undefined;
}

/** One kind of chart, without the caption and legend that are put above it. */
export interface Drawing extends PlotOptions {
  readonly height: number;
  readonly marginTop: number;
  readonly marginLeft: number;
  /** Whether the marks name their series themselves. */
  readonly isLabelled?: boolean;
}

export const FONT_SIZE = 11;

const ruler = document.createElement('canvas').getContext('2d')!;

export function textWidth(text: string, { theme }: Frame): number {
  ruler.font = `${FONT_SIZE}px ${theme.font}`;
  return Math.ceil(ruler.measureText(text).width);
}

/** `text` on one line, cut to fit. */
export function fitted(text: string, width: number, frame: Frame): string {
  const characters = [...text.replace(/\s+/g, ' ')];
  if (textWidth(characters.join(''), frame) <= width) return characters.join('');
  while (characters.length > 1 && textWidth(`${characters.join('')}…`, frame) > width) characters.pop();
  return `${characters.join('')}…`;
}

/** `1.5M`, unless that would hide how the ticks of an axis over `numbers` differ. */
export function tickFormat(numbers: readonly number[]): (tick: number) => string {
  const [least, most] = [Math.min(...numbers), Math.max(...numbers)];
  const size = Math.max(-least, most);
  if (size >= 1e15 || size < 1e-3) return (tick) => measureText(tick);
  if (size < 10_000 || most - least < size / 10) return (tick) => String(Number(tick.toPrecision(12)));
  return (tick) => tick.toLocaleString('en-US', { notation: 'compact', maximumSignificantDigits: 3 });
}

export function colourOf({ theme: { series } }: Frame): (mark: Pick<Mark, 'series'>) => string {
  return (mark) => series[mark.series % series.length]!;
}

/** What hovering over a mark says. */
export function tipOf({ categories, series, xLabel, yLabel, isTime }: ChartData): (mark: Mark) => string {
  return (mark) =>
    [
      `${xLabel}: ${categories?.[mark.x] ?? measureText(mark.x, isTime)}`,
      `${series.length > 1 ? series[mark.series] : yLabel}: ${measureText(mark.y)}`,
    ].join('\n');
}
