// Edit distance, memoised on demand as the lazy array is. Uses native strings and an Int32Array.
'use strict';
function strand(seed, n) {
  let s = '';
  for (let i = 0; i < n; i++) {
    seed = (seed * 1103 + 12345) % 1000003;
    s += 'ACGT'[Math.trunc(seed / 7) % 4];
  }
  return s;
}
function distance(from, to) {
  const m = from.length,
    n = to.length,
    table = new Int32Array((m + 1) * (n + 1)).fill(-1);
  function at(i, j) {
    const k = i * (n + 1) + j;
    return table[k] >= 0 ? table[k] : (table[k] = cell(i, j));
  }
  function cell(i, j) {
    if (j === 0) return i;
    if (i === 0) return j;
    if (from[i - 1] === to[j - 1]) return at(i - 1, j - 1);
    return 1 + Math.min(at(i - 1, j), at(i, j - 1), at(i - 1, j - 1));
  }
  return at(m, n);
}
const pool = Array.from({ length: 20 }, (_, k) => strand((k + 1) * 7919, 281 + k));
for (let p = 1; p <= 5; p++) {
  const probe = strand((p * 104729) % 1000003, 300);
  const ds = pool.map((s) => distance(probe, s)),
    d = Math.min(...ds);
  console.log(`probe ${p}: strand ${ds.indexOf(d)} at ${d}`);
}
