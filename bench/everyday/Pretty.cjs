// Prints nested JSON by concatenation. Uses native strings and arrays, but not JSON.stringify.
'use strict';
const quote = (s) => '"' + s.replace(/["\n]/g, (c) => (c === '"' ? '\\"' : '\\n')) + '"';
function compact(v) {
  if (typeof v === 'string') return quote(v);
  if (v === null || typeof v !== 'object') return String(v);
  if (Array.isArray(v)) return '[' + v.map(compact).join(',') + ']';
  return '{' + v.fields.map(([k, x]) => quote(k) + ':' + compact(x)).join(',') + '}';
}
const margin = (n) => ' '.repeat(2 * n);
function pretty(depth, v) {
  if (v === null || typeof v !== 'object') return compact(v);
  const nest = (open, close, items) =>
    open + '\n' + items.map((item) => margin(depth + 1) + item).join(',\n') + '\n' + margin(depth) + close;
  if (Array.isArray(v))
    return nest(
      '[',
      ']',
      v.map((x) => pretty(depth + 1, x)),
    );
  return nest(
    '{',
    '}',
    v.fields.map(([k, x]) => quote(k) + ': ' + pretty(depth + 1, x)),
  );
}
function sample(depth, seed) {
  if (depth === 0)
    switch (seed % 4) {
      case 0:
        return null;
      case 1:
        return seed % 3 === 0;
      case 2:
        return seed;
      default:
        return `say "${seed}"\n`;
    }
  const child = (k) => sample(depth - 1, (seed * 1103 + k * 12345) % 1000003);
  return depth % 2 === 0
    ? { fields: [1, 2, 3].map((k) => ['field' + k, child(k)]) }
    : [1, 2, 3, 4].map(child);
}
function checksum(s) {
  let h = 0;
  for (let i = 0; i < s.length; i++) h = (h * 31 + s.charCodeAt(i)) % 1000003;
  return h;
}
let total = 0;
for (let seed = 1; seed <= 200; seed++) {
  const v = sample(5, seed);
  total += checksum(compact(v)) + checksum(pretty(0, v));
}
console.log(String(total));
