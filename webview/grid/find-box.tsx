import type { JSX, Ref } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Found } from '../../src/core/view/find';
import { countText } from '../../src/core/view/numbers';
import { toastFailure } from '../actions';
import { Icon, IconButton } from '../controls/icon';
import { useSettled } from '../hooks';
import { ask } from '../host';
import { runBinding, shortcutText } from '../keys';
import { focusGrid } from './commands';
import type { GridModel } from './grid-model';
import { single } from './selection';

interface FindBoxProps {
  readonly model: GridModel;
  readonly text: string;
  readonly setText: (text: string) => void;
  readonly input: Ref<HTMLInputElement>;
}

/** Steps through the cells of the whole result that hold a text. */
export function FindBox({ model, text, setText, input }: FindBoxProps): JSX.Element {
  const { shown, selection, select } = model;
  const [outcome, setOutcome] = useState<{ found: Found | undefined }>();
  const latest = useRef(0);

  function find(step: -1 | 0 | 1): void {
    const turn = ++latest.current;
    if (text === '') return setOutcome(undefined);
    const from = { ...selection.focus, row: Math.max(0, selection.focus.row) };
    ask('find', { ...shown.viewRef, text, from, step }).then((found) => {
      if (turn !== latest.current) return;
      setOutcome({ found });
      if (found) select(single(found.cell));
    }, toastFailure);
  }

  useEffect(() => find(0), [useSettled(text), JSON.stringify(shown.viewRef)]);
  const bindings = { Enter: () => find(1), 'Shift+Enter': () => find(-1), Escape: () => (setText(''), focusGrid()) };
  const found = outcome?.found;
  return (
    <div class="find" role="search">
      <label class="search-box">
        <Icon name="search" />
        <input
          ref={input}
          aria-label="Find"
          placeholder={`Find (${shortcutText('Ctrl+F')})`}
          spellcheck={false}
          value={text}
          onInput={(event) => setText(event.currentTarget.value)}
          onKeyDown={(event) => runBinding(event, bindings)}
        />
      </label>
      <span class="quiet" aria-live="polite">
        {text !== '' && outcome && (found ? `${countText(found.ordinal)} of ${countText(found.total)}` : 'No match')}
      </span>
      {text !== '' && found && (
        <>
          <IconButton icon="arrow-up" label="Previous Match" onClick={() => find(-1)} />
          <IconButton icon="arrow-down" label="Next Match" onClick={() => find(1)} />
        </>
      )}
    </div>
  );
}
