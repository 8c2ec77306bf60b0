import type { Reference } from '../../../sql/expressions/expression';
import type { Feed, Pushdown } from '../feed/feed';
import type { HostFunction, InputTable } from '../program';

const LONGEST_STEM = 24;

type Unnamed<T> = T extends unknown ? Omit<T, 'name'> : never;

/** What the lowering of one query gathers. Every name in it is unique, so no column needs its table's name. */
export class Lowering {
  readonly tables: InputTable[] = [];
  readonly functions: HostFunction[] = [];
  readonly doubles: number[] = [];
  /** The SQL for the values that subqueries take from the queries around them, by id. */
  readonly parameters = new Map<number, string>();
  /** How many correlated subqueries are around what is being lowered. */
  correlationDepth = 0;
  private readonly names = new Map<number, string>();
  private readonly stemCounts = new Map<string, number>();

  constructor(readonly pushdown: Pushdown) {}

  /** Recalls `text`, needs no quotes, and is no keyword. */
  newName(text: string): string {
    const words = text.toLowerCase().match(/[a-z][a-z\d]*|(?<=_)\d+/g) ?? [];
    const joined = words.join('_').slice(0, LONGEST_STEM).replace(/_$/, '');
    // SQLite keeps the prefix `sqlite_` for itself.
    const stem = /^(\d|sqlite|$)/.test(joined) ? `x${joined}` : joined;
    const count = (this.stemCounts.get(stem) ?? 0) + 1;
    this.stemCounts.set(stem, count);
    return `${stem}_${count}`;
  }

  nameOf({ id, text }: Reference): string {
    let name = this.names.get(id);
    if (name === undefined) this.names.set(id, (name = this.newName(text)));
    return name;
  }

  addTable(feed: Feed): string {
    const name = this.newName(feed.scan.name);
    this.tables.push({ name, columnNames: feed.outputs.map((output) => this.nameOf(output)), feed });
    return name;
  }

  /** Gives the SQL that calls it. */
  callHosted(about: string, hosted: Unnamed<HostFunction>, args: readonly string[]): string {
    const name = this.newName(`spark ${about}`);
    this.functions.push({ ...hosted, name });
    return `${name}(${args.join(', ')})`;
  }
}
