import type { JSX } from 'preact';
import { counted, durationText } from '../src/core/view/numbers';
import type { PanelState } from '../src/protocol/panel';
import { act, copy } from './actions';
import { IconButton } from './controls/icon';
import { MenuButton, type MenuItem } from './controls/menu';
import type { Shown } from './shown';

interface HeaderProps {
  readonly state: PanelState;
  readonly shown?: Shown;
}

export function Header({ state, shown }: HeaderProps): JSX.Element {
  const { title, isPinned, outcome, sources } = state;
  const facts = [sources.map(({ label }) => label).join(', '), ...(shown ? runFacts(shown) : [])].filter(Boolean);
  return (
    <header>
      <h1 title={title}>{title}</h1>
      <div class="buttons">
        {outcome && <IconButton icon="refresh" label="Run Again" onClick={() => act('rerun')} />}
        {shown && <IconButton icon="desktop-download" label="Export…" onClick={() => act('export', shown.viewRef)} />}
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
        {facts.map((fact) => (
          <span title={fact}>{fact}</span>
        ))}
      </p>
    </header>
  );
}

function runFacts({ state, result, isCut }: Shown): string[] {
  const time = durationText(result.timings.totalMs);
  const rows = `${isCut ? 'first ' : ''}${counted(result.rowCount, 'row')}`;
  return [rows, state.isPreview ? time : `${time} on ${result.engine}`];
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
