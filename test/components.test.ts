import { expect, test } from 'vitest';
import { stronglyConnectedComponents } from '../src/support/strongly-connected-components.js';

/** Node `n` points to `edges[n]`. */
function componentsOf(edges: number[][]) {
  return stronglyConnectedComponents(
    edges.keys(),
    (node) => edges[node],
    (node) => node,
  ).map(({ members }) => members);
}

test('independent nodes keep their written order', () => {
  expect(componentsOf([[], [], []])).toEqual([[0], [1], [2]]);
});

test('a component follows those that it uses', () => {
  expect(componentsOf([[2], [], [1]])).toEqual([[1], [2], [0]]);
});

test('the members of a cycle keep their written order, wherever the cycle is entered', () => {
  expect(componentsOf([[3], [2], [3], [1]])).toEqual([[1, 2, 3], [0]]);
});

test('cycles that share a node are one component, and a cycle that is only used is another', () => {
  expect(componentsOf([[1, 2], [0], [1, 3], [4], [3]])).toEqual([
    [3, 4],
    [0, 1, 2],
  ]);
});
