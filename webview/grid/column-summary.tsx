import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { DataType } from '../../src/core/schema/types';
import { countText } from '../../src/core/view/numbers';
import type { ColumnProfile } from '../../src/core/view/profile';
import type { ViewRef } from '../../src/protocol/view';
import { Distribution, shareText } from '../controls/distribution';
import { ask } from '../host';

/** Profiles `columns` one at a time, so that the pages of a scroll never wait for more than one. */
export function useSummaries(viewRef: ViewRef, columns: readonly number[]): ReadonlyMap<number, ColumnProfile> {
  const [, redraw] = useState({});
  const known = useMemo(
    () => ({ profiles: new Map<number, ColumnProfile>(), isAsking: false }),
    [JSON.stringify(viewRef.view.filters)],
  );
  const next = columns.find((column) => !known.profiles.has(column));
  useEffect(() => {
    if (next === undefined || known.isAsking) return;
    known.isAsking = true;
    ask('profileColumn', { ...viewRef, column: next }).then(
      (profile) => {
        known.profiles.set(next, profile);
        known.isAsking = false;
        redraw({});
      },
      // The pages fail for the same cause, and the grid shows it.
      () => {},
    );
  });
  return known.profiles;
}

export function ColumnSummary({
  profile,
  type,
}: {
  profile: ColumnProfile | undefined;
  type: DataType;
}): JSX.Element | null {
  if (!profile) return null;
  const { nullCount, rowCount, distinctCount, isOfSizes } = profile;
  const facts = [
    distinctCount > 0 && !isOfSizes && `${countText(distinctCount)} distinct`,
    nullCount > 0 && `${shareText(nullCount, rowCount)} null`,
  ];
  const text = facts.filter(Boolean).join(' · ');
  return (
    <>
      {type.kind === 'struct' ? (
        <div class="members quiet">{type.fields.map(({ name }) => name).join(', ')}</div>
      ) : (
        <Distribution profile={profile} mostValues={2} />
      )}
      <p title={text}>{text}</p>
    </>
  );
}
