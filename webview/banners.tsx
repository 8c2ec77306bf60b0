import type { ComponentChildren, JSX } from 'preact';
import type { Notice } from '../src/core/result';
import { countText } from '../src/core/view/numbers';
import { act } from './actions';
import { Icon } from './controls/icon';
import { Link } from './controls/link';
import type { Shown } from './shown';

/** What the user must know before trusting the result. */
export function Banners({ shown: { state, output, result, viewRef } }: { shown: Shown }): JSX.Element {
  const { isStale, cuts, sources, isPreview } = state;
  const cut = cuts[viewRef.result];
  const rows = `${countText(result.rowCount)} rows`;
  // The editor cannot show the lines of an archive.
  const archives = new Set(output.inputs.flatMap(({ files, compression }) => (compression ? files : [])));
  return (
    <div class="banners" role="status">
      {isStale && (
        <Banner icon="history" text={`${sources.length > 1 ? 'A' : 'The'} file has changed since this run.`}>
          <Link onClick={() => act('rerun')}>Run again</Link>
        </Banner>
      )}
      {sources.map(
        ({ label, isUnsaved }) =>
          isUnsaved && <Banner text={`${label} was read from disk, without its unsaved edits.`} />,
      )}
      {cut === 'liftable' && !isPreview && (
        <Banner text={`The result was cut at the limit of ${rows}.`}>
          <Link onClick={() => act('loadAllRows')}>Load all rows</Link>
        </Banner>
      )}
      {cut === 'final' && <Banner text={`Only the first ${rows} fit in the panel. A query reads the whole file.`} />}
      {result.notices.map(({ message, location, isInfo }) => (
        <Banner icon={isInfo ? 'info' : 'warning'} text={message}>
          {location && !archives.has(location.path) && <LineLinks location={location} />}
        </Banner>
      ))}
    </div>
  );
}

const MOST_LINKS = 5;

function LineLinks({ location: { path, lines } }: Required<Pick<Notice, 'location'>>): JSX.Element {
  return (
    <>
      {lines.slice(0, MOST_LINKS).map((line, at) => (
        <Link label={`Go to line ${line}`} onClick={() => act('openLine', { path, line })}>
          {at === 0 ? `Go to line ${line}` : line}
        </Link>
      ))}
    </>
  );
}

function Banner({
  icon = 'warning',
  text,
  children,
}: {
  icon?: string;
  text: string;
  children?: ComponentChildren;
}): JSX.Element {
  return (
    <div class={`banner ${icon}`}>
      <Icon name={icon} />
      <p>
        {text} {children}
      </p>
    </div>
  );
}
