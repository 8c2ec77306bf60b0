import type { JSX } from 'preact';
import type { Histogram } from '../../src/core/view/measure';
import { countText, counted, measureText } from '../../src/core/view/numbers';
import type { ColumnProfile } from '../../src/core/view/profile';

/** Never rounds some to none, or nearly all to all. */
export function shareText(count: number, total: number): string {
  const percent = Math.round((100 * count) / total);
  if (percent === 0 && count > 0) return '<1%';
  return percent === 100 && count < total ? '>99%' : `${percent}%`;
}

/** A column's histogram, or its most frequent values. */
export function Distribution({ profile, mostValues }: { profile: ColumnProfile; mostValues?: number }): JSX.Element {
  const { histogram, top = [], rowCount, isOfSizes } = profile;
  if (histogram) return <Bins profile={profile} histogram={histogram} />;
  return (
    <ol class="top-values">
      {top.slice(0, mostValues).map(({ text, count }) => (
        <li style={{ '--share': `${(100 * count) / rowCount}%` }} title={`${text}: ${counted(count, 'row')}`}>
          <span>{isOfSizes ? counted(Number(text), 'item') : text || '""'}</span>
          <span>{mostValues ? shareText(count, rowCount) : countText(count)}</span>
        </li>
      ))}
    </ol>
  );
}

function Bins({ profile, histogram }: { profile: ColumnProfile; histogram: Histogram }): JSX.Element {
  const { start, width, counts } = histogram;
  const tallest = Math.max(...counts);
  const edge = (bin: number): string => measureText(start + bin * width, profile.scale === 'time');
  return (
    <div class="bins" role="img" aria-label={`Histogram from ${profile.min} to ${profile.max}`}>
      {counts.map((count, bin) => (
        <div
          style={{ '--height': count > 0 ? `max(1px, ${(100 * count) / tallest}%)` : '0' }}
          title={`${edge(bin)} to ${edge(bin + 1)}: ${counted(count, 'row')}`}
        />
      ))}
    </div>
  );
}
