import { expect, test } from 'vitest';
import { stronglyConnected } from '../src/resolve/dependency.js';

test('independent nodes keep their written order', () => {
  expect(stronglyConnected([[], [], []])).toEqual([[0], [1], [2]]);
});

test('a component follows those that it uses', () => {
  expect(stronglyConnected([[2], [], [1]])).toEqual([[1], [2], [0]]);
});

test('the members of a cycle keep their written order, wherever the cycle is entered', () => {
  expect(stronglyConnected([[3], [2], [3], [1]])).toEqual([[1, 2, 3], [0]]);
});

test('cycles that share a node are one component, and a cycle that is only used is another', () => {
  expect(stronglyConnected([[1, 2], [0], [1, 3], [4], [3]])).toEqual([
    [3, 4],
    [0, 1, 2],
  ]);
});
