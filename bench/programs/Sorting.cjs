// A merge sort and a quicksort on linked lists of pairs, given the order as a function.
'use strict';

const cons = (head, tail) => ({ head, tail });
const less = (p, q) => p.a < q.a || (p.a === q.a && p.b < q.b);

const length = (xs) => (xs === null ? 0 : 1 + length(xs.tail));
const take = (n, xs) => (n === 0 ? null : cons(xs.head, take(n - 1, xs.tail)));
const drop = (n, xs) => (n === 0 ? xs : drop(n - 1, xs.tail));
const append = (xs, ys) => (xs === null ? ys : cons(xs.head, append(xs.tail, ys)));

function filter(wanted, xs) {
  while (xs !== null && !wanted(xs.head)) xs = xs.tail;
  return xs === null ? null : cons(xs.head, filter(wanted, xs.tail));
}

function mergeSort(less, xs) {
  if (xs === null || xs.tail === null) return xs;
  const half = length(xs) >> 1;
  return merge(less, mergeSort(less, take(half, xs)), mergeSort(less, drop(half, xs)));
}

function merge(less, xs, ys) {
  if (xs === null || ys === null) return xs ?? ys;
  if (less(ys.head, xs.head)) return cons(ys.head, merge(less, xs, ys.tail));
  return cons(xs.head, merge(less, xs.tail, ys));
}

function quickSort(less, xs) {
  if (xs === null) return null;
  const below = filter((y) => less(y, xs.head), xs.tail);
  const above = filter((y) => !less(y, xs.head), xs.tail);
  return append(quickSort(less, below), cons(xs.head, quickSort(less, above)));
}

function pairs(n, seed) {
  return n === 0 ? null : cons({ a: seed % 100, b: seed }, pairs(n - 1, (seed * 1103 + 12345) % 1000003));
}

function checksum(hash, xs) {
  for (; xs !== null; xs = xs.tail) hash = (hash * 31 + xs.head.a + xs.head.b) % 1000003;
  return hash;
}

let hash = 1;
for (let seed = 1; seed <= 200; seed++) {
  hash = checksum(checksum(hash, mergeSort(less, pairs(2000, seed))), quickSort(less, pairs(2000, hash)));
}
console.log(String(hash));
