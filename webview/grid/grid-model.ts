import { useState } from 'preact/hooks';
import type { Cell } from '../../src/core/view/view';
import { useChoice } from '../choices';
import type { Shown } from '../shown';
import { type Columns, useColumns } from './columns';
import { type Extent, type Selection, single, within } from './selection';
import { type Pages, usePages } from './use-pages';

type Part = 'filters' | 'summaries' | 'inspector';

/** What the grid, its menus, its toolbar and the inspector share. */
export interface GridModel {
  readonly shown: Shown;
  readonly columns: Columns;
  readonly pages: Pages;
  readonly extent: Extent;
  readonly selection: Selection;
  /** Scrolls to `target`, which is the cursor unless it is given; null leaves the grid where it is. */
  readonly select: (selection: Selection, target?: Cell | null) => void;
  /** Replaced whenever a cell is to be scrolled into view. */
  readonly reveal: { readonly cell: Cell } | undefined;
  readonly isOpen: Readonly<Record<Part, boolean>>;
  readonly setOpen: (part: Part, isOpen: boolean) => void;
}

/** Summaries say little of a few rows, and of very many they take long enough to hold up scrolling. */
const SUMMARIZED_ROWS = { least: 100, most: 300_000 };

export function useGridModel(shown: Shown): GridModel {
  const { result, rowCount, scope } = shown;
  const isSummarized = result.rowCount >= SUMMARIZED_ROWS.least && result.rowCount <= SUMMARIZED_ROWS.most;
  const [chosen, choose] = useChoice<Partial<Record<Part, boolean>>>(`${scope}:open`, {});
  const isOpen = { filters: false, inspector: false, summaries: isSummarized && result.text === undefined, ...chosen };
  const [{ anchor, focus }, setSelection] = useState(single({ row: 0, column: 0 }));
  const [reveal, setReveal] = useState<GridModel['reveal']>();
  const extent = { row: rowCount, column: result.schema.length };
  return {
    shown,
    columns: useColumns(shown, isOpen.summaries),
    pages: usePages(shown.viewRef),
    extent,
    selection: { anchor: within(anchor, extent), focus: within(focus, extent) },
    select(selection, target = selection.focus) {
      setSelection(selection);
      if (target) setReveal({ cell: target });
    },
    reveal,
    isOpen,
    setOpen: (part, value) => choose({ ...chosen, [part]: value }),
  };
}
