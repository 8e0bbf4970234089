// Integer arithmetic: many steps on small numbers, and fewer on a very large one.
'use strict';

function collatz(n) {
  let steps = 0;
  for (; n !== 1n; steps++) n = n % 2n === 0n ? n / 2n : 3n * n + 1n;
  return steps;
}

function digitSum(n) {
  let total = 0n;
  for (; n !== 0n; n /= 10n) total += n % 10n;
  return total;
}

let steps = 0;
for (let n = 1n; n <= 100000n; n++) steps += collatz(n);
let factorial = 1n;
for (let n = 1n; n <= 8000n; n++) factorial *= n;
console.log(`(${steps},${digitSum(factorial)})`);
