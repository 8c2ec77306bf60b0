import type { JSX } from 'preact';
import type { EngineName, Phase, Timings } from '../../src/core/result';
import { countText, durationText, sizeText } from '../../src/core/view/numbers';
import type { PanelState } from '../../src/protocol/panel';
import { act } from '../actions';
import { IconButton } from '../controls/icon';
import { Section } from '../controls/section';
import type { Shown } from '../shown';

const PHASES: Record<Phase, string> = {
  read: 'Decoding the files',
  load: 'Filling SQLite',
  query: 'Computing the result',
  write: 'Writing the output',
};

interface TimedRun {
  readonly engine: EngineName;
  readonly timings: Timings;
}

function runsOf({ state, result }: Shown): TimedRun[] {
  return state.baseline ? [state.baseline, result] : [result];
}

function phasesOf(runs: readonly TimedRun[]): Phase[] {
  const all = Object.keys(PHASES) as Phase[];
  return all.filter((phase) => phase !== 'write' || runs.some(({ timings }) => timings.phaseMs.write > 0));
}

function rateText({ rowsRead, totalMs }: Timings): string {
  return countText(Number(((rowsRead * 1000) / Math.max(totalMs, 0.1)).toPrecision(3)));
}

export function EngineButtons({ state }: { state: PanelState }): JSX.Element {
  return (
    <>
      {state.otherEngines.map((engine) => (
        <IconButton
          icon="play"
          label={`Run on ${engine}`}
          text={`Run on ${engine}`}
          hint={`Run on the ${engine} engine, and show both timings`}
          onClick={() => act('runOn', engine)}
        />
      ))}
    </>
  );
}

/** A bar for each run, divided by phase, on one scale. */
export function PhaseBars({ shown }: { shown: Shown }): JSX.Element {
  const runs = runsOf(shown);
  const phases = phasesOf(runs);
  const longest = Math.max(...runs.map(({ timings }) => timings.totalMs));
  return (
    <div class="phase-bars" data-testid="timings">
      {runs.map(({ engine, timings }) => (
        <>
          <span>{engine}</span>
          <div class="track" aria-hidden="true">
            {phases.map((phase) => (
              <div
                class={phase}
                title={PHASES[phase]}
                style={{ width: `${(100 * timings.phaseMs[phase]) / longest}%` }}
              />
            ))}
          </div>
          <b>{durationText(timings.totalMs)}</b>
          <p class="legend quiet">
            {phases.map((phase) => (
              <span class={phase}>
                {phase} {durationText(timings.phaseMs[phase])}{' '}
              </span>
            ))}
            {timings.rowsRead > 0 && (
              <span>
                {rateText(timings)} rows/s{timings.bytesRead === 0 && engine !== 'spark' && ', from memory'}
              </span>
            )}
          </p>
        </>
      ))}
    </div>
  );
}

export function TimingsTab({ shown }: { shown: Shown }): JSX.Element {
  const runs = runsOf(shown);
  const lines: [label: string, text: (timings: Timings) => string, hint?: string][] = [
    ...phasesOf(runs).map((phase): (typeof lines)[0] => [
      phase,
      ({ phaseMs }) => durationText(phaseMs[phase]),
      PHASES[phase],
    ]),
    ['total', ({ totalMs }) => durationText(totalMs)],
    ['rows read', ({ rowsRead }) => countText(rowsRead)],
    ['rows a second', rateText],
    ['bytes from disk', ({ bytesRead }) => sizeText(bytesRead)],
  ];
  const isUneven =
    new Set(runs.filter(({ engine }) => engine !== 'spark').map(({ timings }) => timings.bytesRead === 0)).size > 1;
  return (
    <div class="page">
      <Section title="By phase" buttons={<EngineButtons state={shown.state} />}>
        <PhaseBars shown={shown} />
      </Section>
      <table class="figures">
        <thead>
          <tr>
            <th scope="col">Engine</th>
            {runs.map(({ engine }) => (
              <th scope="col">{engine}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {lines.map(([label, text, hint]) => (
            <tr class={label === 'total' ? 'total' : undefined}>
              <th scope="row" title={hint}>
                {label}
              </th>
              {runs.map(({ timings }) => (
                <td>{text(timings)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {isUneven && (
        <p class="quiet">
          One run read the file and the other found it in memory. Run on the other engine again to compare like with
          like.
        </p>
      )}
    </div>
  );
}
