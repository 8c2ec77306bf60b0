import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import {
  type ChartColumns,
  type ChartKind,
  type ChartSpec,
  columnsOnScales,
  withKind,
  xChoices,
} from '../../src/core/view/chart-spec';
import { useChoice } from '../choices';
import { IconButton } from '../controls/icon';
import { openMenuBelow } from '../controls/menu';
import { Message } from '../controls/message';
import { Select } from '../controls/select';
import type { Shown } from '../shown';
import { Chart } from './chart';
import { saveChart } from './save';

const KINDS: Record<ChartKind, string> = {
  bars: 'Bars',
  'grouped-bars': 'Grouped bars',
  line: 'Line',
  scatter: 'Scatter',
  histogram: 'Histogram',
};

export function useChartSpec({ result, scope }: Shown): [ChartSpec | undefined, (spec: ChartSpec) => void] {
  return useChoice(`${scope}:chart`, result.chart?.spec);
}

export function ChartTab({ shown }: { shown: Shown }): JSX.Element {
  const [spec, setSpec] = useChartSpec(shown);
  const page = useRef<HTMLDivElement>(null);
  const { chart } = shown.result;
  if (!chart || !spec) return <Message icon="info" text="No column of this result can be drawn." />;
  const saveButton = (format: 'svg' | 'png'): JSX.Element => (
    <IconButton
      icon="save"
      label={`Save as ${format.toUpperCase()}`}
      text={format.toUpperCase()}
      onClick={() => saveChart(page.current!.querySelector('svg'), format)}
    />
  );
  return (
    <>
      <div class="toolbar chart-controls">
        <Controls spec={spec} setSpec={setSpec} columns={chart.columns} />
        <div class="buttons">{[saveButton('svg'), saveButton('png')]}</div>
      </div>
      <div class="page chart-page" ref={page} tabIndex={0}>
        <Chart shown={shown} spec={spec} isSmall={false} />
      </div>
    </>
  );
}

interface ControlsProps {
  readonly spec: ChartSpec;
  readonly setSpec: (spec: ChartSpec) => void;
  readonly columns: ChartColumns;
}

function Controls({ spec, setSpec, columns }: ControlsProps): JSX.Element {
  const { kind, x, y, series, aggregate } = spec;
  const change = (changes: Partial<ChartSpec>): void => setSpec({ ...spec, ...changes });
  const named = (positions: number[]): [number | undefined, string][] => positions.map((at) => [at, columns[at]!.name]);
  const kinds = (Object.keys(KINDS) as ChartKind[]).filter((each) => withKind(spec, each, columns));
  const numbers = named(columnsOnScales(columns, ['number']));
  const hasSeveral = (kind === 'grouped-bars' || kind === 'line') && series === undefined;
  return (
    <>
      <Select
        label="Chart"
        options={kinds.map((each) => [each, KINDS[each]])}
        value={kind}
        onChange={(each) => setSpec(withKind(spec, each, columns)!)}
      />
      <Select
        label={kind === 'histogram' ? 'Of' : kind.endsWith('bars') ? 'By' : 'X'}
        options={named(xChoices(columns, kind))}
        value={x}
        onChange={(at) => change({ x: at! })}
      />
      {hasSeveral && <Measures spec={spec} setSpec={setSpec} columns={columns} />}
      {!hasSeveral && kind !== 'histogram' && (
        <Select
          label={kind === 'scatter' ? 'Y' : 'Values'}
          options={kind === 'scatter' ? numbers : [[undefined, 'Row count'], ...numbers]}
          value={y[0]}
          onChange={(at) => change({ y: at === undefined ? [] : [at] })}
        />
      )}
      {y.length > 0 && kind !== 'scatter' && (
        <Select<ChartSpec['aggregate']>
          label="Combine"
          options={[
            ['sum', 'Sum'],
            ['mean', 'Mean'],
          ]}
          value={aggregate}
          onChange={(how) => change({ aggregate: how })}
        />
      )}
      {kind !== 'bars' && kind !== 'histogram' && (
        <Select
          label="Split by"
          options={[[undefined, 'Nothing'], ...named(xChoices(columns, 'bars'))]}
          value={series}
          onChange={(at) => change({ series: at })}
        />
      )}
      {kind === 'scatter' && (
        <Select
          label="Scale"
          options={[
            [undefined, 'Automatic'],
            [false, 'Linear'],
            [true, 'Logarithmic'],
          ]}
          value={spec.isLogarithmic}
          onChange={(isLogarithmic) => change({ isLogarithmic })}
        />
      )}
    </>
  );
}

/** Any number of columns, each a series of its own. */
function Measures({ spec, setSpec, columns }: ControlsProps): JSX.Element {
  const { y } = spec;
  const items = columnsOnScales(columns, ['number']).map((at) => ({
    label: columns[at]!.name,
    isChecked: y.includes(at),
    run: () => setSpec({ ...spec, y: y.includes(at) ? y.filter((each) => each !== at) : [...y, at] }),
  }));
  const rowCount = { label: 'Row count', isChecked: y.length === 0, run: () => setSpec({ ...spec, y: [] }) };
  const text = y.map((at) => columns[at]!.name).join(', ') || rowCount.label;
  return (
    <div class="field">
      <span>Values</span>
      <button
        class="select"
        aria-label={`Values: ${text}`}
        aria-haspopup="menu"
        onClick={(event) => openMenuBelow([[rowCount], items], event.currentTarget)}
      >
        {text}
      </button>
    </div>
  );
}
