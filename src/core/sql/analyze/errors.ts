import { FiresteelError, type Span } from '../../errors';
import { nearestNames } from '../../nearest';
import { backticked } from '../../schema/type-names';
import type { Call } from '../expressions/expression';

const MOST_LISTED = 8;

function withSpan(error: unknown, span: Span): unknown {
  if (!(error instanceof FiresteelError) || error.details.span) return error;
  return new FiresteelError(error.kind, error.message, { ...error.details, span });
}

/** Gives what `work` throws a position, unless it has a closer one. */
export function at<T>(span: Span, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw withSpan(error, span);
  }
}

/** The same call, whose failures on a row have a position too. */
export function failingAt(span: Span, call: Call): Call {
  return {
    ...call,
    compile(args) {
      const evaluate = at(span, () => call.compile(args));
      return (frame) => {
        try {
          return evaluate(frame);
        } catch (error) {
          throw withSpan(error, span);
        }
      };
    },
  };
}

export function unknownName(
  errorClass: string,
  what: 'column' | 'table' | 'function' | 'window',
  { text, span }: { text: string; span: Span },
  known: readonly string[],
): FiresteelError {
  const suggestions = nearestNames(text, known);
  const names = [...new Set(known)];
  let help = '';
  if (suggestions.length > 0) help = ` Did you mean ${suggestions.map(backticked).join(' or ')}?`;
  else if (names.length > 0 && what !== 'function') {
    const more = names.length > MOST_LISTED ? ` and ${names.length - MOST_LISTED} more` : '';
    help = ` The ${what}s here are ${names.slice(0, MOST_LISTED).map(backticked).join(', ')}${more}.`;
  }
  const message = `There is no ${what} ${backticked(text)}.${help}`;
  return new FiresteelError('query', message, { errorClass, span, subject: text, suggestions });
}
