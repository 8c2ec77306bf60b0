import type { Span } from '../../core/errors';

/** Puts `text` in place of a span of the script. */
export interface Edit extends Span {
  readonly text: string;
}

/** A statement as it is sent, with the way back to the script for the places in Spark's errors. */
export class EditedText {
  readonly text: string;
  private readonly edits: readonly Edit[];

  constructor(
    script: string,
    private readonly span: Span,
    edits: readonly Edit[],
  ) {
    this.edits = edits.toSorted((a, b) => a.start - b.start);
    let text = '';
    let from = span.start;
    for (const edit of this.edits) {
      text += script.slice(from, edit.start) + edit.text;
      from = edit.end;
    }
    this.text = text + script.slice(from, span.end);
  }

  /** A place within an edit's text stands for the `side` of what it replaced. */
  scriptOffset(offset: number, side: keyof Span): number {
    let shift = this.span.start;
    for (const edit of this.edits) {
      const editStart = edit.start - shift;
      if (offset <= editStart) break;
      if (offset < editStart + edit.text.length) return edit[side];
      shift += edit.end - edit.start - edit.text.length;
    }
    return offset + shift;
  }
}
