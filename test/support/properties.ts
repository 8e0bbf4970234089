/** Properties are seeded and quick. `RUNS=20000 SEED=7 npx vitest run` searches for longer, and elsewhere. */
export function propertySettings(quickRuns: number) {
  return { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? quickRuns) };
}
