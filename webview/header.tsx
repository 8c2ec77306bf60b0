import type { JSX } from 'preact';
import { counted, durationText } from '../src/core/view/numbers';
import { optionText } from '../src/core/view/read-options';
import type { PanelState } from '../src/protocol/panel';
import { act, copy } from './actions';
import { IconButton } from './controls/icon';
import { Link } from './controls/link';
import { MenuButton, type MenuItem } from './controls/menu';
import type { Shown } from './shown';

interface HeaderProps {
  readonly state: PanelState;
  readonly shown?: Shown;
}

export function Header({ state, shown }: HeaderProps): JSX.Element {
  const { title, isPinned, outcome, sources } = state;
  const files = sources.map(({ label }) => label).join(', ');
  return (
    <header>
      <h1 title={title}>{title}</h1>
      <div class="buttons">
        {outcome && <IconButton icon="refresh" label="Run Again" onClick={() => act('rerun')} />}
        {state.isPreview && (
          <IconButton
            icon="code"
            label="Query"
            text="Query"
            hint="Write a query on this file"
            onClick={() => act('editAsQuery')}
          />
        )}
        {shown && (
          <IconButton icon="export" label="Export…" text="Export" onClick={() => act('export', shown.viewRef)} />
        )}
        {isPinned !== undefined && (
          <IconButton
            icon={isPinned ? 'pinned' : 'pin'}
            label="Pin"
            hint={
              isPinned
                ? 'Unpin, so that the next run replaces this result'
                : 'Pin, so that the next run opens beside this result'
            }
            isPressed={isPinned}
            onClick={() => act('pin', !isPinned)}
          />
        )}
        <MenuButton icon="ellipsis" label="More Actions" items={() => moreActions({ state, shown })} />
      </div>
      <p class="facts">
        {files && <span title={files}>{files}</span>}
        {shown && <RunFacts shown={shown} />}
      </p>
    </header>
  );
}

function RunFacts({ shown: { state, output, result, isCut, viewRef } }: { shown: Shown }): JSX.Element {
  const format = output.inputs[0]?.options.inputFormat;
  const rows = <span>{(isCut ? 'first ' : '') + counted(result.rowCount, 'row')}</span>;
  if (!state.isPreview) {
    return (
      <>
        {rows}
        <span>
          {durationText(result.timings.totalMs) + (result.summary === undefined ? ` on ${result.engine}` : '')}
        </span>
      </>
    );
  }
  return (
    <>
      {format && (
        <span>
          <Link hint="Change how the file is read" onClick={() => act('changeReadOptions', 0)}>
            {optionText('inputFormat', format)}
          </Link>
        </span>
      )}
      {rows}
      {state.cuts[viewRef.result] === 'liftable' && (
        <span>
          <Link onClick={() => act('loadAllRows')}>Load all rows</Link>
        </span>
      )}
    </>
  );
}

function moreActions({ state, shown }: HeaderProps): MenuItem[][] {
  const { hasParameters, otherEngines, sources } = state;
  const readOptions = sources.map(({ label }, source) => ({
    label: sources.length > 1 ? `Read Options of ${label}…` : 'Read Options…',
    run: () => act('changeReadOptions', source),
  }));
  return [
    [
      ...(hasParameters ? [{ label: 'Change Arguments…', run: () => act('changeArguments') }] : []),
      ...otherEngines.map((engine) => ({ label: `Run on ${engine}`, run: () => act('runOn', engine) })),
      ...readOptions,
    ],
    [
      { label: 'Edit as Query', run: () => act('editAsQuery', shown?.result.sparkSql) },
      { label: 'Save as Configuration…', run: () => act('saveConfiguration') },
    ],
    shown ? sharing(shown) : [],
  ];
}

function sharing({ isCut, result, viewRef }: Shown): MenuItem[] {
  const confirmation = isCut ? `Copied, from the first ${counted(result.rowCount, 'row')} only` : undefined;
  return [
    { label: 'Copy as Markdown', run: () => copy(viewRef, { kind: 'markdown' }, confirmation) },
    ...(result.text === undefined ? [] : [{ label: 'Save Report…', run: () => act('saveReport', viewRef) }]),
  ];
}
