export interface Command {
  readonly command: string;
  readonly title: string;
  readonly category: string;
  readonly icon?: string;
  readonly enablement?: string;
}

export interface MenuItem {
  readonly command?: string;
  readonly submenu?: string;
  readonly when?: string;
  readonly group?: string;
}

/** One feature's share of package.json. Lists are joined, and objects merged, in the order of the fragments. */
export interface Fragment {
  readonly activationEvents?: readonly string[];
  /** By full name. One with `restricted: true` is not taken from an untrusted workspace. */
  readonly settings?: Readonly<Record<string, { readonly restricted?: boolean; readonly [field: string]: unknown }>>;
  readonly commands?: readonly Command[];
  readonly menus?: Readonly<Record<string, readonly MenuItem[]>>;
  /** Any other contribution point, as VS Code spells it. */
  readonly [point: string]: object | undefined;
}

export function command(name: string, title: string, icon?: string): Command {
  return { command: `firesteel.${name}`, title, category: 'Firesteel', icon };
}

export function menuItem(name: string, group?: string, when?: string): MenuItem {
  return { command: `firesteel.${name}`, when, group };
}

/** For `menus.commandPalette`: commands that make no sense without an argument. */
export function notInPalette(...names: string[]): MenuItem[] {
  return names.map((name) => menuItem(name, undefined, 'false'));
}
