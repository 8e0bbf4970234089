/** Draws a placed figure: a numbered band for each group, a box for each binding, and the arrows. */
import type { Span } from '../../source/span.js';
import { html, svg } from '../page/dom.js';
import { prose } from '../page/prose.js';
import { HEAD_LENGTH, type Point } from '../picture/measures.js';
import { arrow, elbowedArrow, legendEntry, mark, sampleArrow, withArrowKeys } from '../picture/parts.js';
import type { Box, PlacedFigure, Route } from './layout.js';

/** The room at the left for the groups' numbers. */
const GUTTER = 96;
const MARGINS = 32;
const WIDEST_FIGURE = 832;
const BAND_PADDING = 11;

/** How wide a graph can be in a pane, beside the gutter and the margins. */
export function roomIn({ clientWidth }: HTMLElement): number {
  return Math.min(clientWidth, WIDEST_FIGURE) - GUTTER - MARGINS;
}

export function legend(): HTMLElement[] {
  const sampleBox = (kind: string, rx: number): SVGElement =>
    svg('g', { class: kind }, svg('rect', { x: 1, y: 1, width: 28, height: 14, rx }));
  return [
    legendEntry('evaluated in order', sampleBox('ordered', 3)),
    legendEntry('always ready', sampleBox('ready', 7)),
    legendEntry('reference', sampleArrow('plain')),
    legendEntry('forward reference', sampleArrow('forward')),
    legendEntry('illegal look', sampleArrow('illegal')),
  ];
}

export function drawFigure(figure: PlacedFigure, reveal: (span: Span) => void): HTMLElement {
  const { title, rows, references, omitted, mistakes, width, height } = figure;
  const arrows = references.map((route) => drawRoute(route, () => reveal(rows[route.from].span)));
  const boxes = rows.map((box, index) => {
    const own = arrows.filter((_, at) => references[at].from === index || references[at].to === index);
    return drawBox(box, own, () => reveal(box.span));
  });
  const graph = svg(
    'g',
    { transform: `translate(${(GUTTER - width) / 2} 0)` },
    ...arrows,
    withArrowKeys(boxes),
  );
  const drawing = svg(
    'svg',
    { width: '100%', height, role: 'group', 'aria-label': title.replaceAll('`', '') },
    ...[...new Set(rows.map(({ step }) => step))].map((step) =>
      drawBand(rows.filter((row) => row.step === step)),
    ),
    svg('svg', { x: '50%' }, graph),
  );
  drawing.style.minWidth = `${GUTTER + width}px`;
  const omission = `${omitted} more ${omitted === 1 ? 'reference is' : 'references are'} not drawn.`;
  return html(
    'figure',
    {},
    html('figcaption', {}, ...prose(title)),
    ...mistakes.map((message) => html('p', { class: 'mistake' }, ...prose(message))),
    html('div', { class: 'drawing' }, drawing),
    omitted > 0 && html('p', {}, `${omission} Point at a binding to read what it uses.`),
  );
}

function drawBand(members: readonly Box[]): SVGElement {
  const [first, last] = [members[0], members[members.length - 1]];
  const reach = first.height / 2 + BAND_PADDING;
  return svg(
    'g',
    { class: first.isRecursive ? 'band recursive' : 'band', 'aria-hidden': 'true' },
    svg('rect', { y: first.y - reach, width: '100%', height: last.y - first.y + 2 * reach, rx: 8 }),
    svg('circle', { cx: 22, cy: first.y, r: 11 }),
    svg('text', { class: 'step', x: 22, y: first.y }, `${first.step}`),
    first.isRecursive && svg('text', { x: 39, y: first.y }, 'recursive'),
  );
}

function drawBox(box: Box, arrows: readonly Element[], activate: () => void): SVGElement {
  const { name, role, description, isLooker, x, y, width, height } = box;
  const isOrdered = role === 'value' || role === 'object';
  return mark(
    { kind: `${isOrdered ? 'ordered' : 'ready'}${isLooker ? ' looker' : ''}`, description, arrows, activate },
    svg('rect', { x: x - width / 2, y: y - height / 2, width, height, rx: isOrdered ? 5 : height / 2 }),
    svg('text', { x, y }, svg('tspan', { class: 'code' }, name), svg('tspan', { dx: 8 }, role)),
  );
}

function drawRoute({ shape, kind, label, points, labelAt }: Route, activate: () => void): SVGElement {
  const drawn = { curve, loop, elbows }[shape](kind, points);
  if (label) drawn.append(svg('text', { ...labelAt, stroke: 'none' }, label));
  drawn.addEventListener('click', activate);
  return drawn;
}

/** It is upright at each point, and straight where its head is. */
function curve(kind: string, points: readonly Point[]): SVGElement {
  const [start, tip] = [points[0], points[points.length - 1]];
  const neck = { x: tip.x, y: tip.y - Math.sign(tip.y - start.y) * HEAD_LENGTH };
  const stretches = [...points.slice(1, -1), neck].map(({ x, y }, index) => {
    const middle = (points[index].y + y) / 2;
    return `C ${points[index].x} ${middle} ${x} ${middle} ${x} ${y}`;
  });
  return arrow(kind, `M ${start.x} ${start.y} ${stretches.join(' ')}`, neck, tip);
}

function elbows(kind: string, points: readonly Point[]): SVGElement {
  return elbowedArrow(kind, points.slice(0, -1), points[points.length - 1]);
}

function loop(kind: string, [start, far, tip]: readonly Point[]): SVGElement {
  const radius = far.y - tip.y;
  const path = `M ${start.x} ${start.y} H ${far.x - radius} a ${radius} ${radius} 0 0 0 0 ${-2 * radius} H ${tip.x + HEAD_LENGTH}`;
  return arrow(kind, path, { x: far.x, y: tip.y }, tip);
}
