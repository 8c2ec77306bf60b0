// The charts that have a number or a time along both axes.
import { axisX, axisY, dot, gridY, line, type Markish, rect, ruleY, type ScaleOptions } from '@observablehq/plot';
import type { ChartData, Mark } from '../../src/core/view/chart-data';
import { counted, measureText } from '../../src/core/view/numbers';
import { colourOf, type Drawing, fitted, type Frame, textWidth, tickFormat, tipOf } from './frame';

const MOST_DOTTED_POINTS = 60;

export function lineChart(data: ChartData, frame: Frame): Drawing {
  const { marks } = data;
  const place = { x: 'x', y: 'y', z: 'series' };
  return onAxes(data, frame, false, [
    line(marks, {
      ...place,
      stroke: colourOf(frame),
      strokeWidth: 1.75,
      title: tipOf(data),
      tip: tipStyle(frame, 'x'),
    }),
    marks.length <= MOST_DOTTED_POINTS ? dot(marks, { ...place, fill: colourOf(frame), r: 2.5 }) : undefined,
  ]);
}

export function scatterChart(data: ChartData, frame: Frame): Drawing {
  const { marks } = data;
  const isCrowded = marks.length > 200;
  const isLogarithmic =
    frame.isLogarithmic ??
    (!data.isTime &&
      marks.length > 50 &&
      (['x', 'y'] as const).every((axis) => hasLongTail(marks.map((mark) => mark[axis]))));
  const look = { fill: colourOf(frame), r: isCrowded ? 2 : 3.5, fillOpacity: isCrowded ? 0.55 : 0.85 };
  return onAxes(data, frame, isLogarithmic, [
    dot(marks, { x: 'x', y: 'y', ...look, title: tipOf(data), tip: tipStyle(frame, 'xy') }),
  ]);
}

export function histogramChart(data: ChartData, frame: Frame): Drawing {
  const { marks, binWidth = 1, isTime } = data;
  const title = ({ x, y }: Mark): string =>
    `${measureText(x, isTime)} to ${measureText(x + binWidth, isTime)}: ${counted(y, 'row')}`;
  const filled = marks.filter(({ y }) => y > 0);
  const edges = { x1: 'x', x2: ({ x }: Mark) => x + binWidth, y1: 0, y2: 'y' };
  // The inset keeps a bin of a few rows in sight beside one of thousands.
  return onAxes(data, frame, false, [
    rect(filled, { ...edges, fill: colourOf(frame), insetRight: 1, insetTop: -1, title }),
  ]);
}

function tipStyle({ theme }: Frame, pointer: 'x' | 'xy'): { pointer: 'x' | 'xy'; fill: string } {
  return { pointer, fill: theme.background };
}

/** Whether a few large values would press nearly all the others into a corner. */
function hasLongTail(numbers: number[]): boolean {
  numbers.sort((a, b) => a - b);
  return numbers[0]! >= 0 && numbers[numbers.length >> 1]! < numbers.at(-1)! / 50;
}

function powersOfTen(numbers: readonly number[], most: number): number[] {
  const count = Math.max(1, Math.floor(Math.log10(Math.max(1, ...numbers.map(Math.abs)))));
  const step = Math.ceil(count / most);
  const powers = Array.from({ length: Math.floor(count / step) }, (_, at) => 10 ** ((at + 1) * step));
  const [least, greatest] = [Math.min(...numbers), Math.max(...numbers)];
  return [0, ...powers, ...powers.map((power) => -power)].filter((tick) => tick >= least && tick <= greatest);
}

function onAxes(data: ChartData, frame: Frame, isLogarithmic: boolean, marks: Markish[]): Drawing {
  const { isTime, kind } = data;
  const xs = data.marks.map(({ x }) => x);
  const ys = [...data.marks.map(({ y }) => y), ...(kind === 'scatter' ? [] : [0])];
  const [xFormat, yFormat] = [tickFormat(xs), tickFormat(ys)];
  const widest = (numbers: number[], format: (tick: number) => string): number =>
    Math.max(
      ...[Math.min(...numbers), Math.max(...numbers)].map((end) =>
        textWidth(format(Number(end.toPrecision(3))), frame),
      ),
    );
  const xCount = Math.max(2, Math.floor(frame.width / (isTime ? 100 : Math.max(80, widest(xs, xFormat) + 50))));
  const yTicks = isLogarithmic ? powersOfTen(ys, 6) : 4;
  const scale: ScaleOptions = isLogarithmic ? { type: 'symlog', inset: 6 } : { inset: kind === 'scatter' ? 6 : 0 };
  const label = (name: string, isLog: boolean): string =>
    fitted(name, frame.width * 0.7, frame) + (isLog ? ' (log scale)' : '');
  return {
    height: frame.height,
    marginTop: 26,
    marginLeft: Math.max(44, widest(ys, yFormat) + 16),
    marginRight: Math.max(16, isTime ? 0 : widest(xs, xFormat) / 2),
    marginBottom: isTime ? 50 : 38,
    x: isTime ? { type: 'utc' } : scale,
    y: { ...scale, nice: !isLogarithmic, zero: kind !== 'scatter' },
    marks: [
      gridY({ ticks: yTicks }),
      axisY({
        ticks: yTicks,
        tickSize: 0,
        tickFormat: yFormat,
        label: label(data.yLabel, isLogarithmic),
        labelArrow: 'none',
      }),
      axisX({
        ticks: isLogarithmic && !isTime ? powersOfTen(xs, xCount) : xCount,
        tickSize: 3,
        tickFormat: isTime ? undefined : xFormat,
        label: isTime ? `${label(data.xLabel, false)} (UTC)` : label(data.xLabel, isLogarithmic),
        labelAnchor: 'center',
        labelArrow: 'none',
      }),
      kind === 'scatter' ? undefined : ruleY([0], { strokeOpacity: 0.4 }),
      ...marks,
    ],
  };
}
