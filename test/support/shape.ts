const INCIDENTAL = new Set(['span', 'chain', 'parenthesised', 'withAliases', 'written', 'asCall']);

/** A surface tree without what depends on how it was laid out. */
export function shapeOf(tree: unknown) {
  return JSON.parse(
    JSON.stringify(tree, (key, value) =>
      INCIDENTAL.has(key) ? undefined : typeof value === 'bigint' ? String(value) : value,
    ),
  );
}
