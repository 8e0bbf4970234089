// A persistent weight-balanced map: count pseudo-random keys, then look them up.
'use strict';

const size = (m) => (m === null ? 0 : m.size);
const node = (key, value, left, right) => ({ size: size(left) + size(right) + 1, key, value, left, right });
const outweighs = (a, b, ratio) => size(a) + 1 > ratio * (size(b) + 1);

function balance(key, value, left, right) {
  if (outweighs(right, left, 3)) {
    const { left: inner, right: outer } = right;
    if (size(inner) + 1 < 2 * (size(outer) + 1)) {
      return node(right.key, right.value, node(key, value, left, inner), outer);
    }
    const above = node(right.key, right.value, inner.right, outer);
    return node(inner.key, inner.value, node(key, value, left, inner.left), above);
  }
  if (outweighs(left, right, 3)) {
    const { right: inner, left: outer } = left;
    if (size(inner) + 1 < 2 * (size(outer) + 1)) {
      return node(left.key, left.value, outer, node(key, value, inner, right));
    }
    const below = node(left.key, left.value, outer, inner.left);
    return node(inner.key, inner.value, below, node(key, value, inner.right, right));
  }
  return node(key, value, left, right);
}

function insertWith(combine, key, value, m) {
  if (m === null) return node(key, value, null, null);
  if (key < m.key) return balance(m.key, m.value, insertWith(combine, key, value, m.left), m.right);
  if (key > m.key) return balance(m.key, m.value, m.left, insertWith(combine, key, value, m.right));
  return node(key, combine(value, m.value), m.left, m.right);
}

function findWithDefault(none, key, m) {
  while (m !== null && key !== m.key) m = key < m.key ? m.left : m.right;
  return m === null ? none : m.value;
}

function main() {
  const plus = (a, b) => a + b;
  let m = null;
  for (let n = 0, seed = 1; n < 1000000; n++, seed = (seed * 1103 + 12345) % 1000003) {
    m = insertWith(plus, seed % 20000, 1, m);
  }
  let hash = 0;
  for (let key = 1; key <= 1000000; key++) hash = (hash * 31 + findWithDefault(0, key % 30000, m)) % 1000003;
  console.log(`${size(m)} ${hash}`);
}

main();
