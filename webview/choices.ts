// What the user has chosen in a panel. VS Code keeps it across a reload.
import { useState } from 'preact/hooks';
import type { PanelState, SavedPanel } from '../src/protocol/panel';
import { vscode } from './host';

let saved = vscode.getState();

function save(panel: SavedPanel): void {
  saved = vscode.setState(panel);
}

/** Notes the run that is shown. Another subject starts with no choices. */
export function rememberRun({ runId, subject, firstTab, isPinned = false }: PanelState): void {
  const choices = saved?.version === 1 && saved.subject === subject ? saved.choices : {};
  save({ version: 1, runId, isPinned, firstTab, subject, choices });
}

export function recall<T>(key: string): T | undefined {
  return saved?.choices?.[key] as T | undefined;
}

export function remember(key: string, value: unknown): void {
  if (saved) save({ ...saved, choices: { ...saved.choices, [key]: value } });
}

export function forgetChoices(): void {
  if (saved) save({ ...saved, choices: {} });
}

/** Like `useState`, for a value that survives JSON. Until it is set, it follows `initial`. */
export function useChoice<T>(key: string, initial: T): [T, (value: T) => void] {
  const [, redraw] = useState({});
  const choose = (value: T): void => {
    remember(key, value);
    redraw({});
  };
  return [recall<T>(key) ?? initial, choose];
}
