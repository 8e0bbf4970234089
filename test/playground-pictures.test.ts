/** What the playground's pictures show, as data. test/browser/pictures.test.ts has the drawings. */
import { describe, expect, test } from 'vitest';
import { bindingsPicture } from '../src/playground/bindings/request.js';
import { inOrderOfRunning, rowsOf } from '../src/playground/timeline/rows.js';
import { laneNames, timeText } from '../src/playground/timeline/words.js';
import { filesIn, readText } from './support/corpus.js';

const figuresOf = (...lines: string[]) =>
  bindingsPicture({ text: lines.join('\n'), page: 0, room: Infinity }).figures;

function arrowsIn(...lines: string[]) {
  const [{ rows, references }] = figuresOf(...lines);
  return references.map(({ from, to, kind, label }) =>
    [rows[from].name, rows[to].name, kind, label].join(' ').trim(),
  );
}

describe('bindings', () => {
  test.each([
    ['a function', ['a = f 1 : []', 'f n = n + head b', 'b = 2 : a'], 'a b illegal looks into, through f'],
    [
      'earlier data',
      ['box = [b]', 'a = head (head box) + 1', 'b = [a]'],
      'a b illegal looks into, through box',
    ],
    [
      'one of two ways',
      ['a = [f 1, g 1]', 'f n = n + 0 * (const 1 b)', 'g n = head b', 'b = 2 : a'],
      'a b illegal looks into, indirectly',
    ],
    [
      'a pattern binding',
      ['a = x', '  where (x, c) = (head b + 1, 1)', '        b = [x]'],
      '(x, c) b illegal looks into',
    ],
    ['its own value', ['a = a + 1'], 'a a illegal looks into'],
  ])('an illegal look through %s', (_, lines, expected) => {
    expect(arrowsIn(...lines, 'main = a').filter((arrow) => arrow.includes('illegal'))).toEqual([expected]);
  });

  test('a pattern binding does not refer to itself', () => {
    const [, { rows, references }] = figuresOf('main = a', '  where (a, b) = (1, 2)', '        c = b : c');
    expect(references.map(({ from, to }) => `${rows[from].name} ${rows[to].name}`)).toEqual([
      'c (a, b)',
      'c c',
    ]);
  });

  test('an instance without a name goes by its head', () => {
    const lines = ['data T = T', 'instance Show T where', '  show _ = a', 'a = "x"', 'main = show T'];
    expect(arrowsIn(...lines)).toEqual(expect.arrayContaining(['Show T a plain', 'main Show T plain']));
  });

  test('an illegal look comes first and whole, in a group too long for one figure', () => {
    const ring = Array.from(
      { length: 60 },
      (_, n) => `v${n} = ${n === 30 ? 'head v59' : n} : v${(n + 1) % 60}`,
    );
    expect(arrowsIn(...ring, 'main = take 3 v0').at(-1)).toBe('v30 v59 illegal looks into');
  });

  test('a graph too wide for its pane becomes a column, with the same arrows', () => {
    const text = readText('examples/Json.t');
    const [graph, column] = [Infinity, 400].map(
      (room) => bindingsPicture({ text, page: 0, room }).figures[0],
    );
    expect(graph.width).toBeGreaterThan(400);
    expect(column.width).toBeLessThanOrEqual(400);
    expect(column.references).toHaveLength(graph.references.length);
  });

  test('a dense group loses arrows, and says how many', () => {
    const names = Array.from({ length: 20 }, (_, n) => `f${n}`);
    const [{ references, omitted }] = figuresOf(...names.map((name) => `${name} () = length [${names}]`));
    expect([references.length, omitted]).toEqual([60, 340]);
  });

  test.each(filesIn(['examples']))('%s goes down the page in order', (path) => {
    const figures = figuresOf(readText(path));
    expect(figures).not.toEqual([]);
    for (const { rows, references } of figures) {
      expect(rows.filter(({ y }, at) => at > 0 && !(y > rows[at - 1].y))).toEqual([]);
      expect(references.filter(({ from, to }) => rows[to].step > rows[from].step)).toEqual([]);
      expect(references.flatMap(({ points }) => points).filter(({ x, y }) => !isFinite(x + y))).toEqual([]);
    }
  });
});

describe('timeline', () => {
  test('messages stand in the order of running, with deadlines and aborted ones among them', () => {
    const messages = [
      { method: 'late', baseline: 9, turn: 2 },
      { method: 'aborted', baseline: 5 },
      { method: 'second', baseline: 0, turn: 1, deadline: 7 },
      { method: 'first', baseline: 0, turn: 0, deadline: 3 },
    ].map((message) => ({ kind: 'action', ...message }));
    const rows = rowsOf(inOrderOfRunning(messages as never));
    expect(rows.map((row) => (row.kind === 'message' ? row.message.method : row.time))).toEqual([
      'first',
      'second',
      3,
      'aborted',
      7,
      'late',
    ]);
  });

  test('times are in the units that suit them', () => {
    expect([0, 250, 1500e3, 90e6, 120e6, 125.5e6, 3660e6, 3690e6, 7200e6].map(timeText)).toEqual([
      '0 s',
      '0.25 ms',
      '1.5 s',
      '90 s',
      '2 min',
      '2 min 5.5 s',
      '1 h 1 min',
      '1 h 1 min 30 s',
      '2 h',
    ]);
  });

  test('objects of one name are numbered', () => {
    expect(laneNames(['cell', 'log', 'cell'].map((name) => ({ name })))).toEqual(['cell 1', 'log', 'cell 2']);
  });
});
