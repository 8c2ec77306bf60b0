import type { DataType } from '../schema/types';

/** What a role's column must hold. `reading.ts` says which types qualify, and how each is read. */
export type RoleKind = 'key' | 'code' | 'number' | 'money' | 'time' | 'text' | 'tags';

/** A lab's file that has no header. */
export interface Layout {
  readonly columnCount: readonly [least: number, most: number];
  /** Tells it from other such files: for each of its first columns `n` (a number), `t` (no number) or `?`. */
  readonly kinds: string;
}

/** A column that an operation needs, whatever a file calls it. */
export interface Role {
  /** What `--column` and the choices in a request call it. */
  readonly name: string;
  /** A noun phrase: `the response code`. */
  readonly description: string;
  readonly kind: RoleKind;
  /** The column names that fill it, best first. A dot leads into a struct. */
  readonly names: readonly string[];
  /** Where the lab has it in a file with no header. */
  readonly position?: { readonly at: number; readonly layout: Layout };
  /** For a `number` that a file holds as text: the type to read it as; double by default. */
  readonly textAs?: DataType;
  /** For a `number` that a file holds as text: a dash means 0, as in access logs. */
  readonly dashIsZero?: boolean;
}
