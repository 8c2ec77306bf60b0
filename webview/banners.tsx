import type { ComponentChildren, JSX } from 'preact';
import type { Notice } from '../src/core/result';
import { countText } from '../src/core/view/numbers';
import { act } from './actions';
import { Icon } from './controls/icon';
import type { Shown } from './shown';

/** What the user must know before trusting the result. */
export function Banners({ shown: { state, output, result, isCut, viewRef } }: { shown: Shown }): JSX.Element {
  const { isStale, cuts, sources, isPreview } = state;
  // The editor cannot show the lines of an archive.
  const archives = new Set(output.inputs.flatMap(({ files, compression }) => (compression ? files : [])));
  return (
    <div class="banners" role="status">
      {isStale && (
        <Banner icon="history" isWarning text={`${sources.length > 1 ? 'A' : 'The'} file has changed since this run.`}>
          <button class="link" onClick={() => act('rerun')}>
            Run again
          </button>
        </Banner>
      )}
      {sources.map(
        ({ label, isUnsaved }) =>
          isUnsaved && (
            <Banner icon="warning" isWarning text={`${label} was read from disk, without its unsaved edits.`} />
          ),
      )}
      {isCut && (
        <Banner icon="info" isWarning={!isPreview} text={`Only the first ${countText(result.rowCount)} rows are here.`}>
          {cuts[viewRef.result] === 'liftable' && (
            <button class="link" onClick={() => act('loadAllRows')}>
              Load all rows
            </button>
          )}
          {isPreview && (
            <button class="link" onClick={() => act('editAsQuery')}>
              Query the file
            </button>
          )}
        </Banner>
      )}
      {result.notices.map(({ message, location }) => (
        <Banner icon="warning" isWarning text={message}>
          {location && !archives.has(location.path) && <LineLinks location={location} />}
        </Banner>
      ))}
    </div>
  );
}

const MOST_LINKS = 5;

function LineLinks({ location }: Required<Pick<Notice, 'location'>>): JSX.Element {
  return (
    <>
      {location.lines.slice(0, MOST_LINKS).map((line, at) => (
        <button
          class="link"
          aria-label={`Go to line ${line}`}
          onClick={() => act('openLine', { path: location.path, line })}
        >
          {at === 0 ? `Go to line ${line}` : line}
        </button>
      ))}
    </>
  );
}

function Banner(props: { icon: string; text: string; isWarning: boolean; children?: ComponentChildren }): JSX.Element {
  return (
    <div class={props.isWarning ? 'banner warning' : 'banner'}>
      <Icon name={props.icon} />
      <p>
        {props.text} {props.children}
      </p>
    </div>
  );
}
