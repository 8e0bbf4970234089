/**
 * "Did you mean …?": finds the names with the least edit distance from a misspelt one. The distance is the
 * restricted Damerau-Levenshtein one (optimal string alignment), so `lenght` is one edit from `length`.
 */
const MOST_SUGGESTIONS = 3;
/** Comparing two names takes the product of their lengths. */
const LONGEST_NAME = 200;

/** The candidates that `name` is most likely a misspelling of, all equally near. */
export function nearNames(name: string, candidates: Iterable<string>): string[] {
  if (name.length > LONGEST_NAME) return [];
  const folded = name.toLowerCase();
  let best = name.length < 3 ? 0 : Math.min(3, Math.floor(name.length / 3));
  let nearest = new Set<string>();
  for (const candidate of candidates) {
    if (candidate === name || Math.abs(candidate.length - name.length) > best) continue;
    const distance = editDistance(folded, candidate.toLowerCase());
    if (distance < best) [best, nearest] = [distance, new Set()];
    if (distance === best) nearest.add(candidate);
  }
  return [...nearest].slice(0, MOST_SUGGESTIONS);
}

/** Levenshtein distance in which swapping two neighbours is one edit: `widht` is one from `width`. */
function editDistance(from: string, to: string): number {
  let twoAbove: number[] = [];
  let above = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let i = 1; i <= from.length; i++) {
    const row = [i];
    for (let j = 1; j <= to.length; j++) {
      row[j] = Math.min(above[j] + 1, row[j - 1] + 1, above[j - 1] + (from[i - 1] === to[j - 1] ? 0 : 1));
      const swapped = i > 1 && j > 1 && from[i - 1] === to[j - 2] && from[i - 2] === to[j - 1];
      if (swapped) row[j] = Math.min(row[j], twoAbove[j - 2] + 1);
    }
    [twoAbove, above] = [above, row];
  }
  return above[to.length];
}
