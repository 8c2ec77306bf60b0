import type { Source } from '../read/dataset';
import type { RunRequest } from './api';

/** The sources that a request names itself. A script or a program's output may name more. */
export function sourcesOf(request: RunRequest): readonly Source[] {
  if (request.kind === 'query') return request.sources;
  return request.source ? [request.source] : [];
}

const LONGEST_TITLE = 60;

/** What a request does, in a few words and without its source. */
export function titleOf(request: RunRequest): string {
  switch (request.kind) {
    case 'operation':
      return [request.operation, ...request.args].join(' ');
    case 'query': {
      const line = request.script
        .replace(/^\s*--.*$/gm, '')
        .replace(/\s+/g, ' ')
        .trim();
      return line.length > LONGEST_TITLE ? `${line.slice(0, LONGEST_TITLE - 1).toWellFormed()}…` : line || 'Query';
    }
    case 'convert':
      return `Convert to ${request.format}`;
    case 'run-all':
      return 'Run All Operations';
    case 'compare-formats':
      return 'Compare Formats';
    case 'compare-output':
      return 'Compare with My Output';
  }
}
