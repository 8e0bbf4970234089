// The sieve of Eratosthenes in an array.
'use strict';

function sieve(limit) {
  const isPrime = new Array(limit + 1).fill(true);
  let found = 0;
  for (let n = 2; n <= limit; n++) {
    if (!isPrime[n]) continue;
    found++;
    for (let multiple = 2 * n; multiple <= limit; multiple += n) isPrime[multiple] = false;
  }
  return found;
}

let total = 0;
for (let round = 0; round < 30; round++) total += sieve(500000);
console.log(String(total));
