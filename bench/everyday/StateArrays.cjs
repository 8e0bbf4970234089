// A union-find class and a matrix product, on plain native arrays.
'use strict';
class UnionFind {
  constructor(n) {
    this.parent = Array.from({ length: n }, (_, i) => i);
    this.weight = new Array(n).fill(1);
    this.count = n;
  }
  find(i) {
    return this.parent[i] === i ? i : (this.parent[i] = this.find(this.parent[i]));
  }
  link(small, big) {
    this.parent[small] = big;
    this.weight[big] += this.weight[small];
    this.count--;
  }
  join(i, j) {
    const a = this.find(i),
      b = this.find(j);
    if (a !== b) {
      if (this.weight[a] < this.weight[b]) this.link(a, b);
      else this.link(b, a);
    }
    return a !== b;
  }
}
function product(n) {
  const matrix = (f) => Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => f(i, j)));
  const a = matrix((i, j) => (i * j + 1) % 10),
    b = matrix((i, j) => (i + 2 * j) % 7),
    c = matrix(() => 0);
  for (let i = 0; i < n; i++)
    for (let j = 0; j < n; j++) for (let k = 0; k < n; k++) c[i][j] += a[i][k] * b[k][j];
  return c.reduce((total, row, i) => total + row[i], 0);
}
const sets = new UnionFind(300007);
for (let k = 1; k <= 300000; k++)
  sets.join((k * 1103 + 12345) % 300007, ((k % 30011) * (k % 29989)) % 300007);
console.log(`${sets.count} ${product(250)}`);
