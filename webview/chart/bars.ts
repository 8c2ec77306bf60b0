import { axisX, axisY, gridX, gridY, type Markish, rect, ruleX, ruleY, text } from '@observablehq/plot';
import type { ChartData, Mark } from '../../src/core/view/chart-data';
import { measureText } from '../../src/core/view/numbers';
import { colourOf, type Drawing, fitted, type Frame, textWidth, tickFormat, tipOf } from './frame';

const BAR_PITCH = 22;
const WIDEST_COLUMN = 56;
const GROUP_GAP = 0.6;

interface Layout {
  /** Each with its centre along the axis of categories, in widths of a bar. */
  readonly bars: readonly (Mark & { readonly place: number })[];
  readonly centres: readonly number[];
  readonly length: number;
  /** Whether most groups lack most series. They then keep no room for them. */
  readonly isSparse: boolean;
}

function layOut({ marks, categories = [], series }: ChartData): Layout {
  const isSparse = marks.length < 0.6 * categories.length * series.length && series.length > 2;
  const gap = series.length > 1 ? GROUP_GAP : 0;
  const centres: number[] = [];
  let length = 0;
  const bars = categories.flatMap((_, category) => {
    const group = marks.filter(({ x }) => x === category);
    const [start, size] = [length + gap / 2, isSparse ? Math.max(1, group.length) : series.length];
    centres.push(start + size / 2);
    length += size + gap;
    return group.map((mark, at) => ({ ...mark, place: start + (isSparse ? at : mark.series) + 0.5 }));
  });
  return { bars, centres, length, isSparse };
}

/** Upright where the names fit under their bars, or are numbers in order; otherwise lying, with room to read them. */
export function barChart(data: ChartData, frame: Frame): Drawing {
  const { categories = [], series } = data;
  const layout = layOut(data);
  const room = (frame.width - 60) / categories.length;
  const doFit = categories.every((name) => textWidth(name, frame) + 8 <= room);
  const isCounting = categories.every((name, at) => Number(name) === Number(categories[0]) + at);
  const isUpright = !layout.isSparse && categories.length > 2 && ((doFit && room / series.length > 8) || isCounting);
  return isUpright ? upright(data, layout, frame) : lying(data, layout, frame);
}

function upright(data: ChartData, { bars, centres, length }: Layout, frame: Frame): Drawing {
  const { categories = [], xLabel, series } = data;
  const marginLeft = 48;
  const pitch = (frame.width - marginLeft - 10) / length;
  const half = Math.min(series.length > 1 ? 0.47 : 0.38, WIDEST_COLUMN / pitch / 2);
  const widestName = Math.max(...categories.map((name) => textWidth(name, frame)));
  const every = Math.ceil((widestName + 8) / ((pitch * length) / categories.length));
  const format = tickFormat([0, ...bars.map(({ y }) => y)]);
  const labels = [(y: number) => measureText(y), format].find((label) =>
    bars.every(({ y }) => textWidth(label(y), frame) + 2 <= pitch),
  );
  const value = (part: typeof bars, dy: number): Markish =>
    labels && text(part, { x: 'place', y: 'y', text: ({ y }: Mark) => labels(y), dy });
  return {
    height: frame.height,
    marginTop: 32,
    marginLeft,
    marginRight: 10,
    marginBottom: 38,
    x: { domain: [0, length] },
    y: { nice: true, zero: true },
    marks: [
      gridY({ ticks: 4 }),
      axisY({
        ticks: 4,
        tickSize: 0,
        tickFormat: format,
        label: axisLabel(data, frame.width, frame),
        labelArrow: 'none',
      }),
      axisX(
        centres.filter((_, at) => at % every === 0),
        {
          tickSize: 0,
          tickPadding: 6,
          text: (_: number, at: number) => categories[at * every]!,
          label: fitted(xLabel, frame.width, frame),
          labelAnchor: 'center',
          labelArrow: 'none',
        },
      ),
      rect(bars, {
        x1: ({ place }: Layout['bars'][0]) => place - half,
        x2: ({ place }: Layout['bars'][0]) => place + half,
        y1: 0,
        y2: 'y',
        fill: colourOf(frame),
        title: tipOf(data),
      }),
      ruleY([0], { strokeOpacity: 0.4 }),
      value(
        bars.filter(({ y }) => y >= 0),
        -8,
      ),
      value(
        bars.filter(({ y }) => y < 0),
        8,
      ),
    ],
  };
}

function lying(data: ChartData, { bars, centres, length, isSparse }: Layout, frame: Frame): Drawing {
  const { categories = [], series } = data;
  const names = categories.map((name) => fitted(name, frame.width * 0.4, frame));
  const label = (mark: Mark): string =>
    (isSparse ? `${fitted(series[mark.series]!, 90, frame)}: ` : '') + measureText(mark.y);
  const pitch = series.length > 1 || (frame.isSmall && length > 12) ? BAR_PITCH * 0.7 : BAR_PITCH;
  const [marginTop, marginBottom] = [4, 38];
  const ticks = Math.max(2, Math.floor(frame.width / 130));
  return {
    height: Math.ceil(length * pitch) + marginTop + marginBottom,
    marginTop,
    marginBottom,
    marginLeft: Math.max(...names.map((name) => textWidth(name, frame))) + 12,
    marginRight: Math.max(...bars.map((bar) => textWidth(label(bar), frame))) + 10,
    isLabelled: isSparse,
    x: { zero: true },
    y: { domain: [length, 0] },
    marks: [
      gridX({ ticks }),
      axisX({
        ticks,
        tickSize: 0,
        tickPadding: 6,
        tickFormat: tickFormat([0, ...bars.map(({ y }) => y)]),
        label: axisLabel(data, frame.width * 0.6, frame),
        labelAnchor: 'center',
        labelArrow: 'none',
      }),
      axisY(centres, { tickSize: 0, tickPadding: 8, text: (_: number, at: number) => names[at]!, label: null }),
      rect(bars, {
        y1: ({ place }: Layout['bars'][0]) => place - 0.4,
        y2: ({ place }: Layout['bars'][0]) => place + 0.4,
        x1: 0,
        x2: 'y',
        fill: colourOf(frame),
        title: tipOf(data),
      }),
      ruleX([0], { strokeOpacity: 0.4 }),
      text(bars, { x: ({ y }: Mark) => Math.max(0, y), y: 'place', text: label, textAnchor: 'start', dx: 5 }),
    ],
  };
}

/** None where the legend already says the same. */
function axisLabel({ yLabel, series }: ChartData, width: number, frame: Frame): string | null {
  return series.length > 1 && yLabel === series.join(', ') ? null : fitted(yLabel, width, frame);
}
