/**
 * Places a figure with dagre. Each binding gets a rank of its own, so that down the page is the order of evaluation,
 * and dagre chooses the sideways positions that keep arrows clear of boxes and of each other.
 */
import { Graph, layout } from '@dagrejs/dagre';
import { CODE_CHARACTER_WIDTH, NOTE_CHARACTER_WIDTH, type Point } from '../picture/measures.js';
import type { Figure, Reference, Row } from './figures.js';

export const BOX_HEIGHT = 28;
const BOX_PADDING = 32;
export const GAP = 30;
const PORT_SPACING = 13;
const LABEL_HEIGHT = 12;
/** The room beside a box for an arrow to itself. */
const LOOP_WIDTH = 28;

/** `x` and `y` are its centre. */
export interface Box extends Row, Point {
  readonly width: number;
  readonly height: number;
}

export interface Route extends Reference {
  readonly shape: 'curve' | 'loop' | 'elbows';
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
  const whole = {
    ranksep: GAP,
    nodesep: 16,
    edgesep: PORT_SPACING,
    marginy: GAP / 2 + 4,
    width: 0,
    height: 0,
  };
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
  const ports = new Ports(boxes, spans, edges);
  const routes = references.map((reference, index): Route => {
    const { from, to } = reference;
    if (from === to) return loopOn(boxes[from], reference);
    const [upper, lower] = spans[index];
    const { points, x, y } = edges[index];
    const passes = boxes.slice(upper + 1, lower).flatMap((box) => {
      const { x } = points.reduce((a, b) => (Math.abs(a.y - box.y) < Math.abs(b.y - box.y) ? a : b));
      return [-1, 1].map((side) => ({ x, y: box.y + (side * BOX_HEIGHT) / 4 }));
    });
    const downwards = [ports.at(upper, 1, index), ...passes, ports.at(lower, -1, index)];
    // An arrow between neighbours goes from port to port, and its label follows it.
    const [left, right] = [downwards[0].x, downwards[1].x].sort((a, b) => a - b);
    const half = labelWidth(reference) / 2 + 2;
    const beside = right > points[1].x + PORT_SPACING ? left - half : right + half;
    const labelAt = { x: passes.length > 0 ? x : beside, y };
    return { ...reference, shape: 'curve', points: from < to ? downwards : downwards.reverse(), labelAt };
  });
  return { ...figure, rows: boxes, references: routes, width: whole.width, height: whole.height };
}

export function boxWidth({ name, role }: Row): number {
  return name.length * CODE_CHARACTER_WIDTH + role.length * NOTE_CHARACTER_WIDTH + BOX_PADDING;
}

export function labelWidth({ label }: Reference): number {
  return label ? label.length * NOTE_CHARACTER_WIDTH + 8 : 0;
}

/** Where arrows meet boxes: as near as may be to where dagre sends them, but apart, and away from the corners. */
class Ports {
  constructor(
    private readonly boxes: readonly Box[],
    private readonly spans: readonly (readonly number[])[],
    private readonly edges: readonly { readonly points: readonly Point[] }[],
  ) {}

  /** `side` is -1 for the top of the box, and 1 for its bottom. */
  at(row: number, side: -1 | 1, edge: number): Point {
    const { x, y, width, height } = this.boxes[row];
    const wanted = (index: number): number => this.edges[index].points.at(side === 1 ? 1 : -2)!.x;
    const sharing = this.spans
      .flatMap(([upper, lower], index) =>
        upper < lower && (side === 1 ? upper : lower) === row ? index : [],
      )
      .sort((a, b) => wanted(a) - wanted(b));
    const reach = (width - height) / 2;
    const spacing = Math.min(PORT_SPACING, (2 * reach) / sharing.length);
    const place = sharing.indexOf(edge);
    const [least, most] = [x - reach + place * spacing, x + reach - (sharing.length - 1 - place) * spacing];
    return { x: Math.min(Math.max(wanted(edge), least), most), y: y + (side * height) / 2 };
  }
}

function loopOn({ x, y, width }: Box, reference: Reference): Route {
  const [near, far] = [x + width / 2, x + width / 2 + LOOP_WIDTH - 4];
  const points = [
    { x: near, y: y + 7 },
    { x: far, y },
    { x: near, y: y - 7 },
  ];
  return { ...reference, shape: 'loop', points, labelAt: { x: far + 4 + labelWidth(reference) / 2, y } };
}
