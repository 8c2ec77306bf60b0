import type { JSX } from 'preact';
import { type View, WHOLE_VIEW } from '../src/core/view/view';
import type { PanelState, TabName } from '../src/protocol/panel';
import type { OutputSummary, ViewRef } from '../src/protocol/view';
import { Banners } from './banners';
import { ChartTab } from './chart/chart-tab';
import { useChoice } from './choices';
import { Tabs } from './controls/tabs';
import { Header } from './header';
import { useAnswer, useSettled } from './hooks';
import { ask } from './host';
import type { Shown } from './shown';
import { ProfileTab } from './tabs/profile-tab';
import { ResultTab } from './tabs/result-tab';
import { SchemaTab } from './tabs/schema-tab';
import { SqlTab } from './tabs/sql-tab';
import { TimingsTab } from './tabs/timings-tab';

const TABS: Record<TabName, { label: string; Content: (props: { shown: Shown }) => JSX.Element }> = {
  result: { label: 'Result', Content: ResultTab },
  chart: { label: 'Chart', Content: ChartTab },
  profile: { label: 'Profile', Content: ProfileTab },
  schema: { label: 'Schema', Content: SchemaTab },
  sql: { label: 'SQL', Content: SqlTab },
  timings: { label: 'Timings', Content: TimingsTab },
};

interface OutputProps {
  readonly state: PanelState;
  readonly output: OutputSummary;
}

/** A finished run. Of a script's several results, the last is shown first. */
export function Output({ state, output }: OutputProps): JSX.Element {
  const last = output.results.length - 1;
  const [chosen, choose] = useChoice('result', last);
  const position = Math.min(chosen, last);
  return <OneResult key={position} state={state} output={output} position={position} choose={choose} />;
}

function OneResult(props: OutputProps & { position: number; choose: (position: number) => void }): JSX.Element {
  const { state, output, position, choose } = props;
  const shown = useShown(state, output, position);
  const [tab, setTab] = useChoice('tab', state.firstTab);
  const { Content } = TABS[tab];
  const hasSqlTab = shown.result.sparkSql !== undefined || state.otherEngines.includes('sql');
  const names = (Object.keys(TABS) as TabName[]).filter((name) => name !== 'sql' || hasSqlTab);
  return (
    <>
      <Header state={state} shown={shown} />
      {output.results.length > 1 && <ResultChoice output={output} position={position} choose={choose} />}
      <Banners shown={shown} />
      <Tabs tabs={names.map((name) => ({ name, label: TABS[name].label }))} current={tab} onSelect={setTab}>
        <Content shown={shown} />
      </Tabs>
    </>
  );
}

function ResultChoice(props: {
  output: OutputSummary;
  position: number;
  choose: (position: number) => void;
}): JSX.Element {
  return (
    <div class="result-choice" role="group" aria-label="Results of the script">
      {props.output.results.map(({ schema, sparkSql }, position) => (
        <button aria-pressed={position === props.position} title={sparkSql} onClick={() => props.choose(position)}>
          <b>{position + 1}</b> {schema.map(({ name }) => name).join(', ')}
        </button>
      ))}
    </div>
  );
}

function useShown(state: PanelState, output: OutputSummary, position: number): Shown {
  const result = output.results[position]!;
  const scope = `${position}:${hashOf(JSON.stringify(result.schema))}`;
  const [view, setView] = useChoice<View>(`${scope}:view`, WHOLE_VIEW);
  const refTo = (wanted: View): ViewRef => ({ runId: state.runId, result: position, view: wanted });
  const filters = useSettled(view.filters).filter(({ text }) => text.trim() !== '');
  const { value, error, isPending } = useAnswer(
    async (viewRef) => ({ viewRef, rowCount: await ask('rowCount', viewRef) }),
    refTo({ sort: view.sort, filters }),
  );
  const applied = value ?? { viewRef: refTo(WHOLE_VIEW), rowCount: result.rowCount };
  const isCut = state.cuts[position] !== 'whole';
  return { state, output, result, isCut, ...applied, view, setView, viewError: error, isBusy: isPending, scope };
}

function hashOf(text: string): number {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = (Math.imul(hash, 31) + text.charCodeAt(at)) | 0;
  return hash;
}
