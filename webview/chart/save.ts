import { act, toastFailure } from '../actions';
import { toast } from '../controls/toast';

const PNG_SCALE = 2;
const MARGIN = 16;

export function saveChart(chart: SVGSVGElement | null, format: 'svg' | 'png'): void {
  if (!chart) return toast('There is no chart to save.', 'error');
  const svg = svgText(chart);
  if (format === 'svg') act('saveChart', { format, content: svg });
  else pngOf(svg).then((content) => act('saveChart', { format, content }), toastFailure);
}

/** The chart as a file of its own, with a margin and its background. */
function svgText(chart: SVGSVGElement): string {
  const svg = chart.cloneNode(true) as SVGSVGElement;
  const [width, height] = [chart.width, chart.height].map((length) => length.baseVal.value + 2 * MARGIN);
  const backdrop = document.createElementNS(svg.namespaceURI, 'rect');
  const set = (element: Element, attributes: object): void =>
    Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, String(value)));
  set(backdrop, { x: -MARGIN, y: -MARGIN, width, height, fill: chart.style.backgroundColor });
  set(svg, { width, height, viewBox: `${-MARGIN} ${-MARGIN} ${width} ${height}` });
  svg.prepend(backdrop);
  // XML has no way to write most control characters, and a file with one does not open.
  return new XMLSerializer().serializeToString(svg).replace(/(?![\t\n\r])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, '\uFFFD');
}

async function pngOf(svg: string): Promise<string> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = Object.assign(document.createElement('canvas'), {
    width: image.width * PNG_SCALE,
    height: image.height * PNG_SCALE,
  });
  canvas.getContext('2d')!.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.toDataURL('image/png').replace(/^.*?,/, '');
}
