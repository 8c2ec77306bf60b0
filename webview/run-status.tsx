import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Failure } from '../src/core/errors';
import type { Phase } from '../src/core/result';
import type { Progress } from '../src/core/run-context';
import type { Outcome } from '../src/protocol/job';
import type { PanelState } from '../src/protocol/panel';
import { act } from './actions';
import { Link } from './controls/link';
import { Message } from './controls/message';
import { Button, ProgressRing } from './controls/toolkit';

const DOING: Record<Phase, string> = { read: 'Reading', load: 'Loading', query: 'Running', write: 'Writing' };

export function Running({ state, progress }: { state: PanelState; progress: Progress | undefined }): JSX.Element {
  const [seconds, setSeconds] = useState(0);
  useEffect(() => {
    // Counted here, since a remote host's clock may differ from this one.
    const timer = setInterval(() => setSeconds((count) => count + 1), 1000);
    setSeconds(0);
    return () => clearInterval(timer);
  }, [state.runId]);
  const doing = progress ? `${DOING[progress.phase]}…` : 'Waiting for an earlier run…';
  const fraction = progress?.fraction;
  const details = [fraction !== undefined && `${Math.floor(fraction * 100)}%`, seconds > 0 && `${seconds} s`];
  return (
    <div class="running">
      {fraction === undefined ? <ProgressRing label={doing} /> : <progress aria-label={doing} value={fraction} />}
      <p>
        {doing} <span class="quiet">{details.filter(Boolean).join(' · ')}</span>
      </p>
      <Button isSecondary onClick={() => act('cancel')}>
        Cancel
      </Button>
      {!progress && <Link onClick={() => act('cancelOthers')}>Stop the other runs</Link>}
    </div>
  );
}

/** A run that has ended with no rows to show. */
export function Unfinished({ state, outcome }: { state: PanelState; outcome: Outcome }): JSX.Element {
  if (outcome.status === 'failed') return <Failed state={state} failure={outcome.failure} />;
  if (state.output) return <Message icon="pass" text="The script ran. None of its statements gives rows." />;
  return (
    <Message
      icon={outcome.status === 'cancelled' ? 'circle-slash' : 'history'}
      text={outcome.status === 'cancelled' ? 'The run was cancelled.' : 'The rows of this run are no longer kept.'}
    >
      <Button onClick={() => act('rerun')}>Run Again</Button>
    </Message>
  );
}

function Failed({ state, failure }: { state: PanelState; failure: Failure }): JSX.Element {
  const { culprit } = state;
  const excerpt = culprit && (
    <pre class="code wrapped">
      {culprit.before}
      <span class="culprit">{culprit.text || ' '}</span>
      {culprit.after}
    </pre>
  );
  return (
    <Message icon="error" text={failure.message} detail={excerpt}>
      {remedies(state, failure).map(([label, run], at) => (
        <Button key={label} isSecondary={at > 0} onClick={run}>
          {label}
        </Button>
      ))}
    </Message>
  );
}

/** The likeliest first. */
function remedies(state: PanelState, { kind }: Failure): [label: string, run: () => void][] {
  const isRefused = kind === 'unsupported' || kind === 'too-large';
  const isAboutInput = kind === 'input' || kind === 'missing-column';
  const all: [applies: boolean, label: string, run: () => void][] = [
    [isRefused && state.canRunOnSpark, 'Run on Spark', () => act('runOn', 'spark')],
    [kind === 'missing-column', 'Choose the Column…', () => act('chooseColumn')],
    [kind === 'usage' && state.hasParameters, 'Change Arguments…', () => act('changeArguments')],
    [true, 'Run Again', () => act('rerun')],
    [isAboutInput && state.sources.length === 1, 'Read Options…', () => act('changeReadOptions', 0)],
  ];
  return all.filter(([applies]) => applies).map(([, label, run]) => [label, run]);
}
