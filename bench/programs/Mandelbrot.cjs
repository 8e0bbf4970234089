// Escape times over the Mandelbrot set: Double arithmetic in a tight loop.
'use strict';

function escapeTime(cx, cy) {
  let n = 0;
  for (let x = 0, y = 0; n !== 250 && x * x + y * y <= 4; n++) {
    const next = x * x - y * y + cx;
    y = 2 * x * y + cy;
    x = next;
  }
  return n;
}

let total = 0;
for (let i = 0; i < 1500; i++)
  for (let j = 0; j < 1500; j++) total += escapeTime(i / 600 - 2, j / 600 - 1.25);
console.log(String(total));
