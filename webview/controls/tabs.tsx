import type { ComponentChildren, JSX } from 'preact';
import { runBinding } from '../keys';

interface TabsProps<Name extends string> {
  readonly tabs: readonly { readonly name: Name; readonly label: string }[];
  readonly current: Name;
  readonly onSelect: (name: Name) => void;
  /** The current tab's content. */
  readonly children: ComponentChildren;
}

export function Tabs<Name extends string>({ tabs, current, onSelect, children }: TabsProps<Name>): JSX.Element {
  const at = tabs.findIndex(({ name }) => name === current);
  const go = (position: number) => (): void => {
    const { name } = tabs.at(position % tabs.length)!;
    onSelect(name);
    document.getElementById(`tab-${name}`)?.focus();
  };
  const bindings = { ArrowLeft: go(at - 1), ArrowRight: go(at + 1), Home: go(0), End: go(-1) };
  return (
    <>
      <div role="tablist" onKeyDown={(event) => runBinding(event, bindings)}>
        {tabs.map(({ name, label }, position) => (
          <button
            role="tab"
            id={`tab-${name}`}
            aria-selected={position === at}
            tabIndex={position === at ? 0 : -1}
            onClick={go(position)}
          >
            {label}
          </button>
        ))}
      </div>
      <div role="tabpanel" aria-labelledby={`tab-${current}`}>
        {children}
      </div>
    </>
  );
}
