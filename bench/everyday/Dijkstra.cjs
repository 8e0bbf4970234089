// Breadth first, then Dijkstra. Uses native Map and Set on "x,y" string keys, and a binary heap.
'use strict';
const side = 220,
  key = ([x, y]) => `${x},${y}`;
const noise = (x, y) => (x * x * 31 + y * y * 17 + x * y * 7 + x * 3 + y) % 1009;
const grid = new Map();
for (let x = 0; x < side; x++)
  for (let y = 0; y < side; y++) if (noise(x, y) % 11 !== 10) grid.set(key([x, y]), 1 + (noise(x, y) % 9));
const around = ([x, y]) => [
  [x + 1, y],
  [x - 1, y],
  [x, y + 1],
  [x, y - 1],
];
function flood(start) {
  const seen = new Set([key(start)]);
  let depth = 0;
  for (let frontier = [start]; frontier.length > 0; depth++) {
    const next = [];
    for (const p of frontier.flatMap(around)) {
      const k = key(p);
      if (grid.has(k) && !seen.has(k)) {
        seen.add(k);
        next.push(p);
      }
    }
    frontier = next;
  }
  return [seen.size, depth];
}
function push(h, e) {
  let i = h.length;
  for (; i > 0 && h[(i - 1) >> 1].d > e.d; i = (i - 1) >> 1) h[i] = h[(i - 1) >> 1];
  h[i] = e;
}
function pop(h) {
  const top = h[0],
    e = h.pop();
  if (h.length === 0) return top;
  let i = 0;
  for (let c = 1; c < h.length; i = c, c = 2 * i + 1) {
    if (c + 1 < h.length && h[c + 1].d < h[c].d) c++;
    if (h[c].d >= e.d) break;
    h[i] = h[c];
  }
  h[i] = e;
  return top;
}
function shortest(start) {
  const done = new Map(),
    queue = [{ d: 0, p: start }];
  while (queue.length > 0) {
    const { d, p } = pop(queue),
      k = key(p);
    if (done.has(k)) continue;
    done.set(k, d);
    for (const q of around(p)) {
      const kq = key(q);
      if (!done.has(kq) && grid.has(kq)) push(queue, { d: d + grid.get(kq), p: q });
    }
  }
  return done;
}
const costs = [...shortest([0, 0]).values()];
console.log(
  [...flood([0, 0]), costs.reduce((a, b) => Math.max(a, b)), costs.reduce((a, b) => a + b)].join(' '),
);
