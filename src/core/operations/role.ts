/** What a role's column must hold. */
export type RoleKind = 'key' | 'number' | 'time' | 'text' | 'tags' | 'any';

/** A column that an operation needs, whatever a file calls it. */
export interface Role {
  /** What `--column` and the choices in a request call it. */
  readonly name: string;
  /** A noun phrase: `the response code`. */
  readonly description: string;
  readonly kind: RoleKind;
  /** The column names that fill it, best first. A dot leads into a struct. */
  readonly names: readonly string[];
  /** Where the lab has it in a file with no header, and how many columns such a file has. */
  readonly position?: { readonly at: number; readonly of: readonly [least: number, most: number] };
}
