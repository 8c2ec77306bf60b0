import type { Column, NumberColumn } from '../../../columns/column';
import { gather, rangeOf } from '../../../columns/gather';
import { PairInterner } from '../../../columns/interners';
import { keyIds } from '../../../columns/key-ids';
import { withRoom } from '../../../columns/words';
import type { Aggregate, AggregateCall } from '../../../sql/plan/plan';
import { countedRows } from '../counted-rows';
import { columnEvaluator } from './evaluate';
import { rowFilter } from './filter';
import { type Fold, foldOf, resultColumn } from './folds';
import { Rows } from './rows';
import type { Stage } from './stage';

/** Past this many groups, SQLite's sorting needs less memory than our tables do. */
const MOST_GROUPS = 4_000_000;
const FEW_VALUES = 16;
const MOST_DIRECT_PAIRS = 1 << 22;
const GROUPS_PER_BATCH = 65_536;
/** The id under which each row's group goes along as a column. Real ids start at 1. */
const GROUP_COLUMN = 0;

/** Thrown when a grouping is better left to SQLite. */
export class TooManyGroups extends Error {}

export function groupStage({ keys, calls }: Aggregate, next: Stage): Stage {
  const grouper = new Grouper(keys);
  const folds = calls.map(filteredFold);
  return {
    add(rows) {
      rows.set(GROUP_COLUMN, { layout: 'number', data: grouper.groupsOf(rows), nulls: undefined });
      if (grouper.count > MOST_GROUPS) throw new TooManyGroups();
      for (const { add } of folds) add(rows, grouper.count);
    },
    end() {
      const keysOf = grouper.keyReader();
      for (let first = 0; first < grouper.count; first += GROUPS_PER_BATCH) {
        const groups = rangeOf(first, Math.min(GROUPS_PER_BATCH, grouper.count - first));
        const rows = new Rows(groups.length);
        keysOf(groups).forEach((column, at) => rows.set(keys[at]!.output.id, column));
        calls.forEach(({ output }, at) => rows.set(output.id, resultColumn(folds[at]!.fold, output.type, groups)));
        next.add(rows);
      }
      next.end();
    },
  };
}

function filteredFold(call: AggregateCall): { fold: Fold; add: (rows: Rows, groupCount: number) => void } {
  const { aggregate, conditions } = countedRows(call);
  const fold = foldOf(aggregate);
  const filters = conditions.map(rowFilter);
  const evaluators = aggregate.args.map(columnEvaluator);
  return {
    fold,
    add(all, groupCount) {
      const rows = filters.reduce((kept, filter) => filter(kept), all);
      const groups = (): Int32Array => (rows.column(GROUP_COLUMN) as NumberColumn).data as Int32Array;
      fold.add({ args: evaluators.map((evaluate) => evaluate(rows)), rowCount: rows.count, groupCount, groups });
    },
  };
}

/** Where one side has few values, most pairs are found by position. */
class Pairing extends PairInterner {
  private direct = new Int32Array();

  /** Puts each pair's id in place of its first member. */
  pair(firsts: Int32Array, firstCount: number, seconds: Int32Array, secondCount: number): void {
    if (secondCount > FEW_VALUES || firstCount * FEW_VALUES > MOST_DIRECT_PAIRS) {
      for (let row = 0; row < firsts.length; row++) firsts[row] = this.idOf(firsts[row]!, seconds[row]!);
      return;
    }
    const direct = (this.direct = withRoom(this.direct, firstCount * FEW_VALUES));
    for (let row = 0; row < firsts.length; row++) {
      const slot = firsts[row]! * FEW_VALUES + seconds[row]!;
      firsts[row] = (direct[slot] ||= this.idOf(firsts[row]!, seconds[row]!) + 1) - 1;
    }
  }
}

/** Numbers the groups. Each key's values are numbered, and then each key is paired with the groups of those before. */
class Grouper {
  private readonly keys;
  private readonly pairings: Pairing[];
  private zeros = new Int32Array();

  constructor(bindings: Aggregate['keys']) {
    this.keys = bindings.map(({ expression }) => ({ of: columnEvaluator(expression), ids: keyIds(expression.type) }));
    this.pairings = bindings.slice(1).map(() => new Pairing());
  }

  get count(): number {
    return (this.pairings.at(-1) ?? this.keys[0]?.ids)?.count ?? 1;
  }

  groupsOf(rows: Rows): Int32Array {
    const [groups, ...others] = this.keys.map(({ of, ids }) => ids.idsOf(of(rows), rows.count));
    if (!groups) return (this.zeros = withRoom(this.zeros, rows.count)).subarray(0, rows.count);
    others.forEach((ids, at) => {
      const earlierCount = (this.pairings[at - 1] ?? this.keys[0]!.ids).count;
      this.pairings[at]!.pair(groups, earlierCount, ids, this.keys[at + 1]!.ids.count);
    });
    return groups;
  }

  /** Gives the key columns of some groups. */
  keyReader(): (groups: Int32Array) => Column[] {
    const values = this.keys.map(({ ids }) => ids.keys());
    return (groups) => {
      const columns: Column[] = [];
      for (let at = values.length - 1; at >= 0; at--) {
        const words = this.pairings[at - 1]?.words;
        columns[at] = gather(values[at]!, words ? groups.map((group) => words[2 * group + 1]!) : groups);
        if (words) groups = groups.map((group) => words[2 * group]!);
      }
      return columns;
    };
  }
}
