import type { Span } from '../../core/errors';
import type { Position } from '../connect/errors';
import type { EditedText } from './edits';
import type { Statement } from './statement';

function unitsIn(text: string, codePoints: number): number {
  return [...text].slice(0, codePoints).join('').length;
}

/** The span of the script that Spark means by a position in a statement that it was sent. */
export function scriptSpan(position: Position, sent: EditedText, { tokens }: Statement): Span {
  const { text } = sent;
  if ('start' in position) {
    return {
      start: sent.scriptOffset(unitsIn(text, position.start), 'start'),
      end: sent.scriptOffset(unitsIn(text, position.end), 'end'),
    };
  }
  const lineStart = text.split('\n', position.line - 1).reduce((length, line) => length + line.length + 1, 0);
  const start = sent.scriptOffset(lineStart + unitsIn(text.slice(lineStart), position.column), 'start');
  return { start, end: tokens.find((token) => token.start === start)?.end ?? start };
}
