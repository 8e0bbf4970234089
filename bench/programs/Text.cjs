// Building and taking apart strings: render a table, split it into lines and words, and join it again.
// This twin uses JavaScript's own strings, where Timber and Haskell use lists of characters.
'use strict';

const upTo = (n) => Array.from({ length: n }, (_, i) => i + 1);
const unlines = (lines) => lines.map((line) => `${line}\n`).join('');
const lines = (text) => text.split('\n').slice(0, -1);
const words = (text) => text.split(' ').filter((word) => word !== '');
const reverse = (text) => [...text].reverse().join('');

const cell = (n) => String(n).padStart(8);
const table = (seed) =>
  unlines(
    upTo(50).map((row) =>
      upTo(20)
        .map((column) => cell(row * column + seed))
        .join(''),
    ),
  );
const mirror = (text) => unlines(lines(text).map((line) => words(line).map(reverse).join(', ')));

function checksum(hash, text) {
  for (let i = 0; i < text.length; i++) hash = (hash * 31 + text.charCodeAt(i)) % 1000003;
  return hash;
}

console.log(String(upTo(600).reduce((hash, seed) => checksum(hash, mirror(table(seed))), 0)));
