import { distance } from 'fastest-levenshtein';

/** The candidates that `name` could be a slip for, nearest first. */
export function nearestNames(name: string, candidates: Iterable<string>, most = 3): string[] {
  const typed = name.toLowerCase();
  const tolerance = Math.max(2, Math.ceil(typed.length / 3));
  return [...new Set(candidates)]
    .map((candidate) => {
      const lower = candidate.toLowerCase();
      const isPart = typed.length > 2 && lower.length > 2 && (lower.includes(typed) || typed.includes(lower));
      return { candidate, edits: distance(typed, lower), isPart };
    })
    .filter(({ edits, isPart }) => isPart || (edits <= tolerance && edits < typed.length))
    .sort((a, b) => a.edits - b.edits)
    .slice(0, most)
    .map(({ candidate }) => candidate);
}
