export const CORRUPT_RECORD = '_corrupt_record';

/** Names as Spark makes a header safe: an empty one is `_c2`, and those that clash in any letter case get their position. */
export function uniqueNames(names: readonly string[]): string[] {
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name.toLowerCase(), (counts.get(name.toLowerCase()) ?? 0) + 1);
  const taken = new Set(counts.keys());
  return names.map((name, position) => {
    if (name !== '' && counts.get(name.toLowerCase()) === 1) return name;
    const fresh = freeName(name === '' ? `_c${position}` : `${name}${position}`, taken);
    taken.add(fresh.toLowerCase());
    return fresh;
  });
}

/** `taken` is in lower case. */
export function freeName(name: string, taken: Pick<ReadonlySet<string>, 'has'>): string {
  let free = name;
  for (let number = 1; taken.has(free.toLowerCase()); number++) free = `${name}_${number}`;
  return free;
}
