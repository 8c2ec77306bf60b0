import * as vscode from 'vscode';
import { plainText } from '../commands';

export interface Offer extends vscode.QuickPickItem {
  readonly value: string;
}

export interface Question {
  readonly title: string;
  readonly placeholder: string;
  readonly offers: readonly Offer[];
  /** The value that Enter takes at first. */
  readonly active?: string;
  /** What is wrong with a value, in a sentence. */
  readonly problem: (value: string) => string | undefined;
  /** Says what a typed value means. */
  readonly describe?: (value: string) => string | undefined;
}

/** A list to pick from that also takes any valid value typed into it. */
export function pickOrType({
  title,
  placeholder,
  offers,
  active,
  problem,
  describe,
}: Question): Promise<string | undefined> {
  const pick = vscode.window.createQuickPick<Offer>();
  Object.assign(pick, { title: plainText(title), placeholder, items: offers, ignoreFocusOut: true });
  pick.activeItems = offers.filter(({ value }) => value === active).slice(0, 1);

  function typedOffer(value: string): Offer {
    const complaint = problem(value);
    const label = `${complaint ? '$(error) ' : ''}${plainText(value)}`;
    return {
      label,
      value,
      description: complaint ? undefined : describe?.(value),
      detail: complaint && plainText(complaint),
      alwaysShow: true,
    };
  }

  pick.onDidChangeValue((text) => {
    const value = text.trim();
    const isOffered = value === '' || offers.some((offer) => offer.value === value);
    pick.items = isOffered ? offers : [typedOffer(value), ...offers];
  });
  return new Promise((resolve) => {
    pick.onDidAccept(() => {
      const value = pick.selectedItems[0]?.value ?? pick.value.trim();
      if (problem(value)) return;
      resolve(value);
      pick.hide();
    });
    pick.onDidHide(() => {
      resolve(undefined);
      pick.dispose();
    });
    pick.show();
  });
}
