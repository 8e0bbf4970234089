// Endless lists that feed on themselves: primes by trial division, and a merge of multiples.
'use strict';

/** A list whose tail is computed once, when first asked for. */
class Stream {
  constructor(head, later) {
    this.head = head;
    this.later = later;
    this.known = null;
  }
  get tail() {
    if (this.later !== null) {
      this.known = this.later();
      this.later = null;
    }
    return this.known;
  }
}

const from = (n, step) => new Stream(n, () => from(n + step, step));

function filter(wanted, stream) {
  while (!wanted(stream.head)) stream = stream.tail;
  return new Stream(stream.head, () => filter(wanted, stream.tail));
}

const primes = new Stream(2, () => filter(isPrime, from(3, 2)));

function isPrime(n) {
  for (let s = primes; s.head * s.head <= n; s = s.tail) if (n % s.head === 0) return false;
  return true;
}

function merge(a, b) {
  if (a.head < b.head) return new Stream(a.head, () => merge(a.tail, b));
  if (a.head > b.head) return new Stream(b.head, () => merge(a, b.tail));
  return new Stream(a.head, () => merge(a.tail, b.tail));
}

function checksum(count, start) {
  let hash = 0;
  for (let s = start(); count > 0; count--, s = s.tail) hash = (hash * 31 + s.head) % 1000003;
  return hash;
}

const merged = () => merge(from(3, 3), merge(from(5, 5), from(7, 7)));
console.log(`${checksum(50000, () => primes)} ${checksum(2000000, merged)}`);
