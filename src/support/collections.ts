/** Small tools for maps, which every phase needs. */

/** Adds a value to the list that is kept under `key`. */
export function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  if (!lists.get(key)?.push(value)) lists.set(key, [value]);
}

/** The value under `key`, which is computed and kept if there is none yet. */
export function memoise<Key, Value>(known: Map<Key, Value>, key: Key, compute: () => Value): Value {
  const kept = known.get(key);
  if (kept !== undefined || known.has(key)) return kept as Value;
  const value = compute();
  known.set(key, value);
  return value;
}
