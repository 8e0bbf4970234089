/**
 * Places a figure with dagre. Each binding gets a rank of its own, so that down the page is the order of evaluation,
 * and dagre chooses the sideways positions that keep arrows clear of boxes and of each other.
 */
import { Graph, layout } from '@dagrejs/dagre';
import { CODE_CHARACTER_WIDTH, NOTE_CHARACTER_WIDTH, type Point } from '../picture/measures.js';
import type { Figure, Reference, Row } from './figures.js';

const BOX_HEIGHT = 28;
const BOX_PADDING = 32;
const GAP = 30;
const LABEL_HEIGHT = 12;
/** The room beside a box for an arrow to itself. */
const LOOP_WIDTH = 28;

/** `x` and `y` are its centre. */
export interface Box extends Row, Point {
  readonly width: number;
  readonly height: number;
}

export interface Route extends Reference {
  /** From the edge of one box to the edge of the other. */
  readonly points: readonly Point[];
  readonly labelAt: Point;
}

export interface PlacedFigure extends Figure {
  readonly rows: readonly Box[];
  readonly references: readonly Route[];
  readonly width: number;
  readonly height: number;
}

/** What is used of dagre, whose own declarations do not resolve under Node's rules. It fills in the labels given. */
interface Dagre {
  Graph: new (options: { multigraph: true }) => {
    setGraph(label: object): void;
    setNode(name: string, label: object): void;
    setEdge(from: string, to: string, label: object, name?: string): void;
  };
  layout(graph: object): void;
}

const dagre = { Graph, layout } as Dagre;

export function place(figure: Figure): PlacedFigure {
  const { rows, references } = figure;
  const graph = new dagre.Graph({ multigraph: true });
  const whole = { ranksep: GAP, nodesep: 16, edgesep: 14, marginy: GAP / 2 + 4, width: 0, height: 0 };
  graph.setGraph(whole);

  const nodes = rows.map((row, index) => {
    const loop = references.find(({ from, to }) => from === index && to === index);
    const room = loop ? LOOP_WIDTH + labelWidth(loop) : 0;
    const node = { x: 0, y: 0, width: boxWidth(row) + 2 * room, height: BOX_HEIGHT };
    graph.setNode(`${index}`, node);
    return node;
  });
  // Every edge goes down, or dagre would choose which of a cycle to turn round.
  const spans = references.map(({ from, to }) => [Math.min(from, to), Math.max(from, to)]);
  const edges = references.map((reference, index) => {
    const [upper, lower] = spans[index];
    const label = reference.label && { width: labelWidth(reference), height: LABEL_HEIGHT, labeloffset: 4 };
    const edge = { x: 0, y: 0, points: [] as Point[], ...label };
    if (upper < lower) graph.setEdge(`${upper}`, `${lower}`, edge, `${index}`);
    return edge;
  });
  // Where no arrow joins two neighbours, an edge that is not drawn keeps their order.
  for (let index = 1; index < rows.length; index++) {
    const isJoined = spans.some(([upper, lower]) => upper === index - 1 && lower === index);
    if (!isJoined) graph.setEdge(`${index - 1}`, `${index}`, {});
  }
  dagre.layout(graph);

  const boxes = rows.map((row, index): Box => ({ ...row, ...nodes[index], width: boxWidth(row) }));
  const routes = references.map((reference, index): Route => {
    const { from, to } = reference;
    if (from === to) return loopOn(boxes[from], reference);
    const { points, x, y } = edges[index];
    const bends = from < to ? points.slice(1, -1) : points.slice(1, -1).reverse();
    const ends = [portOf(boxes[from], bends[0]), portOf(boxes[to], bends[bends.length - 1])];
    return { ...reference, points: [ends[0], ...bends, ends[1]], labelAt: { x, y } };
  });
  return { ...figure, rows: boxes, references: routes, width: whole.width, height: whole.height };
}

function boxWidth({ name, role }: Row): number {
  return name.length * CODE_CHARACTER_WIDTH + role.length * NOTE_CHARACTER_WIDTH + BOX_PADDING;
}

function labelWidth({ label }: Reference): number {
  return label ? label.length * NOTE_CHARACTER_WIDTH + 8 : 0;
}

/** Where an arrow from `bend` meets a box. Those from further to the side arrive further out, and none at a corner. */
function portOf({ x, y, width, height }: Box, bend: Point): Point {
  const reach = width / 2 - 10;
  return { x: x + reach * Math.tanh((bend.x - x) / reach), y: y + (Math.sign(bend.y - y) * height) / 2 };
}

function loopOn({ x, y, width }: Box, reference: Reference): Route {
  const [near, far] = [x + width / 2, x + width / 2 + LOOP_WIDTH - 4];
  const points = [
    { x: near, y: y + 7 },
    { x: far, y: y + 12 },
    { x: far, y: y - 12 },
    { x: near, y: y - 7 },
  ];
  return { ...reference, points, labelAt: { x: far + 4 + labelWidth(reference) / 2, y } };
}
