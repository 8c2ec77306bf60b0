import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { counted, countText } from '../../src/core/view/numbers';
import type { ValueNode } from '../../src/core/view/value-tree';
import { copy } from '../actions';
import { IconButton } from '../controls/icon';
import { Section } from '../controls/section';
import { useAnswer } from '../hooks';
import { ask } from '../host';
import type { GridModel } from './grid-model';

/** The value at the cursor, whole. */
export function Inspector({ model, onClose }: { model: GridModel; onClose: () => void }): JSX.Element {
  const { viewRef } = model.shown;
  const cell = model.selection.focus;
  const { value, error } = useAnswer((request) => (cell.row < 0 ? Promise.resolve(undefined) : ask('value', request)), {
    ...viewRef,
    cell,
  });
  const buttons = (
    <>
      {value && <IconButton icon="copy" label="Copy Value" onClick={() => copy(viewRef, { kind: 'value', cell })} />}
      <IconButton icon="close" label="Close Inspector" onClick={onClose} />
    </>
  );
  return (
    <aside class="inspector" aria-label="Inspector">
      <Section title={value ? `${value.label}, row ${countText(cell.row + 1)}` : 'Inspector'} buttons={buttons}>
        <div class="value" tabIndex={0}>
          {error ??
            (!value ? (
              <p class="quiet">Choose a cell.</p>
            ) : value.children ? (
              <Members node={value} depth={0} />
            ) : (
              <Leaf node={value} />
            ))}
        </div>
      </Section>
    </aside>
  );
}

const OPEN_DEPTH = 2;

function Members({ node: { children = [], size = 0 }, depth }: { node: ValueNode; depth: number }): JSX.Element {
  return (
    <ul class="tree">
      {children.map((child) => (
        <li>
          {child.children?.length ? (
            <Branch node={child} depth={depth + 1} />
          ) : (
            <div class="leaf">
              <span class="key">{child.label}</span> <Leaf node={child} />
            </div>
          )}
        </li>
      ))}
      {size === 0 && <li class="quiet">empty</li>}
      {size > children.length && <li class="quiet">and {countText(size - children.length)} more</li>}
    </ul>
  );
}

function Branch({ node, depth }: { node: ValueNode; depth: number }): JSX.Element {
  const [isOpen, setOpen] = useState(depth <= OPEN_DEPTH && node.size! <= 20);
  return (
    <details open={isOpen} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        <span class="key">{node.label}</span>{' '}
        <span class="quiet">{counted(node.size!, node.type === 'struct' ? 'field' : 'item')}</span>
      </summary>
      {isOpen && <Members node={node} depth={depth} />}
    </details>
  );
}

function Leaf({ node: { text, type } }: { node: ValueNode }): JSX.Element {
  if (text === null || text === undefined) return <span class="null">{text === null ? 'null' : 'empty'}</span>;
  return text === '' ? <span class="null">empty text</span> : <bdi title={type}>{text}</bdi>;
}
