/** A key press by name: `Ctrl+Shift+c`, `Enter`. Cmd counts as Ctrl. */
export function chordOf({ key, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): string {
  const name = key.length === 1 ? key.toLowerCase() : key;
  return `${ctrlKey || metaKey ? 'Ctrl+' : ''}${altKey ? 'Alt+' : ''}${shiftKey ? 'Shift+' : ''}${name}`;
}

/** Keeps an event from the browser, and from VS Code, which runs its own bindings for all that reaches the window. */
export function consume(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

/** Runs the binding for a key press, if there is one, and tells whether there was. */
export function runBinding(
  event: KeyboardEvent,
  bindings: Readonly<Record<string, (() => void) | undefined>>,
): boolean {
  const run = bindings[chordOf(event)];
  if (!run) return false;
  consume(event);
  run();
  return true;
}

/** A shortcut as this platform writes it. */
export function shortcutText(chord: string): string {
  return navigator.userAgent.includes('Mac') ? chord.replace('Ctrl+', '⌘').replace('Shift+', '⇧') : chord;
}
