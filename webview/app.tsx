import type { JSX } from 'preact';
import { useErrorBoundary } from 'preact/hooks';
import { toFailure } from '../src/core/errors';
import type { Progress } from '../src/core/run-context';
import type { PanelState } from '../src/protocol/panel';
import { forgetChoices } from './choices';
import { Menus } from './controls/menu';
import { Message } from './controls/message';
import { Toasts } from './controls/toast';
import { Button } from './controls/toolkit';
import { Header } from './header';
import { Output } from './output';
import { Running, Unfinished } from './run-status';

export function App({ state, progress }: { state: PanelState; progress: Progress | undefined }): JSX.Element {
  const [fault, recover] = useErrorBoundary() as [unknown, () => void];
  const { outcome, output } = state;
  const reset = (): void => {
    forgetChoices();
    recover();
  };
  return (
    <main data-status={outcome?.status ?? 'running'}>
      {fault ? (
        <Message icon="error" text={toFailure(fault).message}>
          <Button onClick={reset}>Reset the View</Button>
        </Message>
      ) : output?.results.length ? (
        <Output key={state.runId} state={state} output={output} />
      ) : (
        <>
          <Header state={state} />
          {outcome ? <Unfinished state={state} outcome={outcome} /> : <Running state={state} progress={progress} />}
        </>
      )}
      <Menus />
      <Toasts />
    </main>
  );
}
