const MOST_ENTRIES = 4096;

/** Remembers what `prepare` gave for each key, so that a pattern or a zone is worked out once and not once a row. */
export function memoized<Key, Result>(prepare: (key: Key) => Result): (key: Key) => Result {
  const known = new Map<Key, Result>();
  return (key) => {
    let result = known.get(key);
    if (result === undefined) {
      if (known.size >= MOST_ENTRIES) known.clear();
      known.set(key, (result = prepare(key)));
    }
    return result;
  };
}
