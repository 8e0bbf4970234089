// The commonest words of a generated text. Uses native strings, regular expressions and Map.
'use strict';
const syllables = 'ta ri mo ken sa lu the ing or an pre con di ve st el'.split(' ');
const hash = (n) => ((n % 30011) * (n % 29989) + n) % 1000003;
function word(n) {
  const rank = 1 + (hash(n) % (1 + (hash(n + 7) % 3000)));
  return [rank, rank >> 4, rank >> 8]
    .filter((k) => k > 0)
    .map((k) => syllables[k % 16])
    .join('');
}
function sentence(n) {
  const s = Array.from({ length: 12 }, (_, k) => word(n * 12 + k)).join(' ');
  return s[0].toUpperCase() + s.slice(1) + '.';
}
const text = Array.from({ length: 15000 }, (_, n) => sentence(n + 1) + '\n').join('');
const words = (s) => s.split(/\s+/).filter((w) => w !== '');
const normalise = (w) => w.replace(/\P{L}/gu, '').toLowerCase();
function tally(ws) {
  const counts = new Map();
  for (const w of ws) counts.set(w, (counts.get(w) ?? 0) + 1);
  return counts;
}
const top = (n, counts) =>
  [...counts]
    .sort(([v, j], [w, k]) => k - j || (v < w ? -1 : 1))
    .slice(0, n)
    .map(([w, k]) => `${w} ${k}`);
const counts = tally(words(text).map(normalise));
const openings = tally(
  text
    .trimEnd()
    .split('\n')
    .map((line) => words(line).slice(0, 2).join(' ')),
);
console.log([counts.size, ...top(10, counts), ...top(5, openings)].join('\n'));
