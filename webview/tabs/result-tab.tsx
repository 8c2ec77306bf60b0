import type { JSX } from 'preact';
import { WHOLE_VIEW } from '../../src/core/view/view';
import type { ResultSummary } from '../../src/protocol/view';
import { act, copy } from '../actions';
import { Chart } from '../chart/chart';
import { useChartSpec } from '../chart/chart-tab';
import { Icon, IconButton } from '../controls/icon';
import { Section } from '../controls/section';
import { GLANCE_ROWS, TablePane } from '../grid/table-pane';
import type { Shown } from '../shown';
import { EngineButtons, PhaseBars } from './timings-tab';

/** An operation, a report or a short summary is shown all at once. Anything else is a table that fills the tab. */
export function ResultTab({ shown }: { shown: Shown }): JSX.Element {
  const { result } = shown;
  const [spec] = useChartSpec(shown);
  const isOverview = result.text !== undefined || (result.rowCount > 0 && result.rowCount <= GLANCE_ROWS);
  if (!isOverview) return <TablePane shown={shown} isFitted={false} />;
  return (
    <div class="page">
      {result.summary !== undefined && <ReportSummary shown={shown} />}
      {result.soleText === undefined ? (
        <div class="overview">
          <TablePane shown={shown} isFitted />
          {spec && isWorthDrawing(result) && <Chart shown={shown} spec={spec} isSmall />}
        </div>
      ) : (
        <SoleText shown={shown} text={result.soleText} />
      )}
      {result.text !== undefined && <LabText shown={shown} text={result.text} />}
      {result.summary === undefined && (
        <Section title="Timings" buttons={<EngineButtons state={shown.state} />}>
          <PhaseBars shown={shown} />
        </Section>
      )}
    </div>
  );
}

function isWorthDrawing({ chart, rowCount }: ResultSummary): boolean {
  return chart!.isHinted || (rowCount > 1 && chart!.spec.y.length > 0);
}

function SaveReport({ shown }: { shown: Shown }): JSX.Element {
  return (
    <IconButton
      icon="save"
      label="Save Report…"
      text="Save…"
      hint="Save as text or as Markdown"
      onClick={() => act('saveReport', shown.viewRef)}
    />
  );
}

function ReportSummary({ shown }: { shown: Shown }): JSX.Element {
  const { result, viewRef } = shown;
  return (
    <div class="summary">
      <p>
        <Icon name={result.hasFailures ? 'error' : 'pass'} />
        {result.summary}
      </p>
      <div class="buttons">
        <IconButton
          icon="copy"
          label="Copy as Markdown"
          text="Copy as Markdown"
          onClick={() => copy(viewRef, { kind: 'markdown' })}
        />
        <SaveReport shown={shown} />
      </div>
    </div>
  );
}

/** A cell of the grid would show only its first line. */
function SoleText({ shown: { result, viewRef }, text }: { shown: Shown; text: string }): JSX.Element {
  const copyAll = (): void => copy({ ...viewRef, view: WHOLE_VIEW }, { kind: 'value', cell: { row: 0, column: 0 } });
  const button = <IconButton icon="copy" label="Copy Value" text="Copy" onClick={copyAll} />;
  return (
    <Section title={result.schema[0]!.name} buttons={button}>
      <pre class="code wrapped" tabIndex={0} data-testid="sole-text">
        {text}
      </pre>
    </Section>
  );
}

function LabText({ shown, text }: { shown: Shown; text: string }): JSX.Element {
  const { result, viewRef } = shown;
  const buttons = (
    <>
      <IconButton icon="copy" label="Copy Text" text="Copy" onClick={() => copy(viewRef, { kind: 'text' })} />
      {result.summary === undefined && <SaveReport shown={shown} />}
    </>
  );
  return (
    <Section title="Output" buttons={buttons}>
      <pre class="code lab-text" tabIndex={0} data-testid="lab-text">
        {result.hasFailures ? text.split(/^/m).map((line) => <span class={diffClass(line)}>{line}</span>) : text}
      </pre>
      {result.isTextCut && <p class="quiet">This is the start of the text. Copy and Save give all of it.</p>}
    </Section>
  );
}

function diffClass(line: string): string | undefined {
  return line.startsWith('+ ') ? 'added' : line.startsWith('- ') ? 'removed' : undefined;
}
