import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { counted, countText, measureText } from '../../src/core/view/numbers';
import type { ColumnProfile } from '../../src/core/view/profile';
import type { ViewRef } from '../../src/protocol/view';
import { act } from '../actions';
import { Distribution, shareText } from '../controls/distribution';
import { Icon } from '../controls/icon';
import { Link } from '../controls/link';
import { useAnswer, useSettled } from '../hooks';
import { ask } from '../host';
import type { Shown } from '../shown';

const COLUMNS_AT_ONCE = 6;

export function ProfileTab({ shown: { state, viewRef, rowCount, result, isCut } }: { shown: Shown }): JSX.Element {
  const [typed, setTyped] = useState('');
  const search = useSettled(typed);
  const all = (isCut ? 'the first ' : state.isPreview ? 'all ' : "the result's ") + counted(result.rowCount, 'row');
  const rows = viewRef.view.filters.length > 0 ? `the ${counted(rowCount, 'row')} left by the filters` : all;
  return (
    <>
      <div class="toolbar">
        <label class="search-box">
          <Icon name="search" />
          <input
            aria-label="Find a column"
            placeholder="Find a column"
            value={typed}
            onInput={(event) => setTyped(event.currentTarget.value)}
          />
        </label>
        <span class="quiet">
          Of {rows}.{' '}
          {!state.isPreview && state.sources.length === 1 && (
            <Link onClick={() => act('profileSource', 0)}>Profile the file</Link>
          )}
        </span>
      </div>
      <div class="page" tabIndex={0}>
        <div class="profiles">
          <Profiles key={search + JSON.stringify(viewRef)} viewRef={viewRef} search={search} start={0} />
        </div>
      </div>
    </>
  );
}

/** The columns from `start` on. The next few are profiled once the end of these comes into view. */
function Profiles({ viewRef, search, start }: { viewRef: ViewRef; search: string; start: number }): JSX.Element {
  const request = { ...viewRef, search, start, count: COLUMNS_AT_ONCE };
  const { value, error } = useAnswer((params) => ask('profile', params), request);
  const end = useRef<HTMLDivElement>(null);
  const [wantsMore, setWantsMore] = useState(false);
  useEffect(() => {
    if (!end.current) return;
    const onSeen: IntersectionObserverCallback = (entries) => entries.at(-1)!.isIntersecting && setWantsMore(true);
    const observer = new IntersectionObserver(onSeen, { root: end.current.closest('.page'), rootMargin: '400px' });
    observer.observe(end.current);
    return () => observer.disconnect();
  }, [value]);

  if (!value)
    return (
      <p class="quiet" role={error ? 'alert' : undefined}>
        {error ?? 'Profiling…'}
      </p>
    );
  if (value.total === 0) return <p class="quiet">No column has that in its name.</p>;
  const next = start + COLUMNS_AT_ONCE;
  return (
    <>
      {value.columns.map((profile) => (
        <Profile profile={profile} />
      ))}
      {next < value.total &&
        (wantsMore ? <Profiles viewRef={viewRef} search={search} start={next} /> : <div ref={end} />)}
    </>
  );
}

function Profile({ profile }: { profile: ColumnProfile }): JSX.Element {
  const { name, type, rowCount, nullCount, distinctCount, min, max, mean, isOfSizes } = profile;
  const sized = (label: string): string => (isOfSizes ? `${label} size` : label);
  const facts: [label: string, text: string | undefined][] = [
    ['Null', nullCount > 0 ? `${countText(nullCount)} (${shareText(nullCount, rowCount)})` : '0'],
    ['Distinct', isOfSizes ? undefined : countText(distinctCount)],
    [sized('Min'), min],
    [sized('Max'), max],
    [sized('Mean'), mean === undefined ? undefined : measureText(mean)],
  ];
  return (
    <article class="profile" aria-label={name}>
      <h2>
        <span>{name.split(/(?<=[._])/).flatMap((part) => [part, <wbr />])}</span> <span class="quiet">{type}</span>
      </h2>
      <Distribution profile={profile} />
      <dl>
        {facts.map(
          ([label, text]) =>
            text !== undefined && (
              <div>
                <dt>{label}</dt>
                <dd title={text}>{text || '""'}</dd>
              </div>
            ),
        )}
      </dl>
    </article>
  );
}
