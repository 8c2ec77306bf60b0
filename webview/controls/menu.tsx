import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { consume, runBinding, shortcutText } from '../keys';
import { Icon, IconButton, type IconButtonProps } from './icon';

export interface MenuItem {
  readonly label: string;
  readonly run: () => void;
  readonly shortcut?: string;
  readonly isChecked?: boolean;
}

interface OpenMenu {
  /** A line is drawn between groups. */
  readonly groups: readonly (readonly MenuItem[])[];
  readonly x: number;
  readonly y: number;
}

const MARGIN = 4;

let show: ((menu: OpenMenu) => void) | undefined;

export function openMenu(groups: OpenMenu['groups'], { x, y }: { x: number; y: number }): void {
  show?.({ groups: groups.filter((group) => group.length > 0), x, y });
}

export function openMenuBelow(groups: OpenMenu['groups'], element: Element): void {
  const { left, bottom } = element.getBoundingClientRect();
  openMenu(groups, { x: left, y: bottom + 2 });
}

export function MenuButton(props: Omit<IconButtonProps, 'onClick'> & { items: () => OpenMenu['groups'] }): JSX.Element {
  return <IconButton {...props} opensMenu onClick={(button) => openMenuBelow(props.items(), button)} />;
}

/** Holds the one menu that can be open. */
export function Menus(): JSX.Element | null {
  const [menu, setMenu] = useState<OpenMenu>();
  show = setMenu;
  return menu ? <Menu menu={menu} close={() => setMenu(undefined)} /> : null;
}

function Menu({ menu: { groups, x, y }, close }: { menu: OpenMenu; close: () => void }): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  const opener = useRef(document.activeElement as HTMLElement | null);
  const items = (): HTMLElement[] => [...element.current!.querySelectorAll('button')];
  useLayoutEffect(() => {
    const { style, offsetWidth, offsetHeight } = element.current!;
    style.left = `${Math.max(MARGIN, Math.min(x, innerWidth - offsetWidth - MARGIN))}px`;
    style.top = `${Math.max(MARGIN, Math.min(y, innerHeight - offsetHeight - MARGIN))}px`;
    items()[0]?.focus();
    addEventListener('blur', close);
    return () => removeEventListener('blur', close);
  }, []);

  const leave = (): void => {
    close();
    opener.current?.focus({ preventScroll: true });
  };
  const step = (by: number) => (): void => {
    const all = items();
    all.at((all.indexOf(document.activeElement as HTMLElement) + by) % all.length)?.focus();
  };
  const bindings = { Escape: leave, Tab: leave, 'Shift+Tab': leave, ArrowDown: step(1), ArrowUp: step(-1) };
  const dismiss = (event: Event): void => {
    consume(event);
    if (event.type === 'mousedown' && event.target === event.currentTarget) leave();
  };
  return (
    <div class="menu-backdrop" onMouseDown={dismiss} onContextMenu={dismiss}>
      <div role="menu" ref={element} onKeyDown={(event) => runBinding(event, bindings)}>
        {groups.map((group) => (
          <div role="group">
            {group.map(({ label, run, shortcut, isChecked }) => (
              <button
                role={isChecked === undefined ? 'menuitem' : 'menuitemcheckbox'}
                aria-checked={isChecked}
                onMouseMove={(event) => event.currentTarget.focus()}
                onClick={() => (leave(), run())}
              >
                {isChecked && <Icon name="check" />}
                <span class="label">{label}</span>
                {shortcut && <kbd aria-hidden="true">{shortcutText(shortcut)}</kbd>}
              </button>
            ))}
          </div>
        ))}
      </div>
    </div>
  );
}
