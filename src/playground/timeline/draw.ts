/** Draws some messages as a sequence diagram: a lane for each object, with time going down. */
import type { Span } from '../../source/span.js';
import { html, svg } from '../page/dom.js';
import { arrow, legendEntry, mark, sampleArrow, withArrowKeys } from '../picture/parts.js';
import { CODE_CHARACTER_WIDTH, NOTE_CHARACTER_WIDTH, shortened, type Point } from '../picture/measures.js';
import type { TimelineObject } from '../run/outcome.js';
import { rowsOf, type Numbered, type Row } from './rows.js';
import { describe, fateOf, laneNames, timeText } from './words.js';

const ROW_HEIGHT = 28;
/** The room above the first row, where arrows start that have no row of their own. */
const TOP = 20;
const HEADING_HEIGHT = 38;
const LONGEST_NAME = 16;
const DOT_RADIUS = 4.5;
/** How far an arrow to the sender's own lane swings out. */
const SWING = 30;

export function legend(): HTMLElement[] {
  return [
    legendEntry('action', sampleArrow('action')),
    legendEntry('action with a later baseline', sampleArrow('delayed')),
    legendEntry('request', sampleArrow('request')),
    legendEntry(
      'time until the deadline',
      svg('rect', { class: 'window', x: 1, y: 3, width: 26, height: 10 }),
      svg('path', { class: 'deadline', d: 'M 27 0 V 16' }),
    ),
  ];
}

export class Diagram {
  private readonly rows: readonly Row[];
  private readonly names: readonly string[];
  /** The positions of the objects that these messages involve, and of the messages, by their indices. */
  private readonly xs = new Map<number, number>();
  private readonly ys = new Map<number, number>();
  private readonly gutter: number;
  private readonly width: number;

  constructor(
    private readonly objects: readonly TimelineObject[],
    private readonly messages: readonly Numbered[],
    private readonly reveal: (span: Span | undefined) => void,
  ) {
    this.rows = rowsOf(messages);
    this.names = laneNames(objects);
    this.rows.forEach((row, at) => row.kind === 'message' && this.ys.set(row.message.index, yOf(at)));
    this.gutter =
      Math.max(8, ...this.rows.map(({ time }) => timeText(time).length)) * NOTE_CHARACTER_WIDTH + 20;

    const lanes = [...new Set(messages.flatMap(({ sender, receiver }) => [sender, receiver]))].sort(
      (a, b) => a - b,
    );
    let [x, room] = [this.gutter, SWING];
    for (const lane of lanes) {
      const half = this.headingWidth(lane) / 2;
      x += Math.max(room, half) + (this.xs.size > 0 ? Math.max(half, SWING) : 4);
      this.xs.set(lane, x);
      const labels = messages.filter(({ receiver }) => receiver === lane).map(labelWidth);
      room = Math.max(half, ...labels) + 16;
    }
    this.width = x + room;
  }

  draw(): HTMLElement {
    const height = yOf(this.rows.length);
    const arrows = this.messages.map((message) => this.arrowFor(message));
    const element = html(
      'div',
      { class: 'diagram' },
      svg(
        'svg',
        { class: 'headings', width: '100%', height: HEADING_HEIGHT, role: 'group', 'aria-label': 'Objects' },
        svg('text', { class: 'time', x: this.gutter - 8, y: HEADING_HEIGHT / 2 }, 'baseline'),
        withArrowKeys([...this.xs.keys()].map((lane) => this.heading(lane))),
      ),
      svg(
        'svg',
        { width: '100%', height, role: 'group', 'aria-label': 'Messages' },
        svg(
          'g',
          { 'aria-hidden': 'true' },
          ...this.rows.map((row, at) => this.timeMark(row, at)),
          ...[...this.xs.values()].map((x) => svg('path', { class: 'lane', d: `M ${x} 0 V ${height}` })),
          ...this.rows.flatMap((row, at) => (row.kind === 'deadline' ? this.windows(row.due, yOf(at)) : [])),
          ...this.messages.flatMap((message) => this.waiting(message)),
          ...arrows,
        ),
        withArrowKeys(this.messages.map((message, at) => this.messageMark(message, arrows[at]))),
      ),
    );
    element.style.minWidth = `${this.width}px`;
    return element;
  }

  private headingWidth(lane: number): number {
    return shortened(this.names[lane], LONGEST_NAME).length * CODE_CHARACTER_WIDTH + 20;
  }

  private heading(lane: number): SVGElement {
    const [x, y, width] = [this.xs.get(lane)!, HEADING_HEIGHT / 2, this.headingWidth(lane)];
    const description =
      lane === 0 ? 'The program itself, which starts the others.' : `The object ${this.names[lane]}.`;
    return mark(
      { kind: 'object', description, arrows: [], activate: () => this.reveal(this.objects[lane].span) },
      svg('rect', { x: x - width / 2, y: y - 12, width, height: 24, rx: 5 }),
      svg('text', { class: 'code', x, y }, shortened(this.names[lane], LONGEST_NAME)),
    );
  }

  /** A rule and a time wherever the baseline changes, and the time of each deadline. */
  private timeMark({ kind, time }: Row, at: number): SVGElement | false {
    const before = this.rows[at - 1] as Row | undefined;
    if (before?.kind === kind && before.time === time) return false;
    const y = yOf(at) - ROW_HEIGHT / 2;
    return svg(
      'g',
      { class: `${kind}-time` },
      kind === 'message' && at > 0 && svg('line', { x2: '100%', y1: y, y2: y }),
      svg('text', { class: 'time', x: this.gutter - 8, y: yOf(at) }, timeText(time)),
    );
  }

  /** On each lane, a strip from the first message that is due to the deadline. */
  private windows(due: readonly Numbered[], y: number): SVGElement[] {
    const firsts = due.filter(
      (message, at) => due.findIndex(({ receiver }) => receiver === message.receiver) === at,
    );
    return firsts.flatMap(({ index, receiver }) => {
      const [x, top] = [this.xs.get(receiver)!, this.ys.get(index)! - ROW_HEIGHT / 2];
      return [
        svg('rect', { class: 'window', x: x - 7, y: top, width: 14, height: y - top }),
        svg('path', { class: 'deadline', d: `M ${x - 10} ${y} h 20` }),
        svg('text', { class: 'due haloed', x: x + 14, y }, 'deadline'),
      ];
    });
  }

  /** A bar on the lane of a method that is still running when it makes a request. */
  private waiting({ kind, cause, sender, index }: Numbered): SVGElement[] {
    if (kind !== 'request') return [];
    const y = this.ys.get(index)!;
    const top = (cause === undefined ? undefined : this.ys.get(cause)) ?? y - ROW_HEIGHT / 4;
    return [svg('path', { class: 'running', d: `M ${this.xs.get(sender)} ${top} V ${y}` })];
  }

  private arrowFor(message: Numbered): SVGElement {
    const { kind, sender, receiver, index, isDelayed } = message;
    const from = { x: this.xs.get(sender)!, y: this.sendingHeight(message) };
    const to = { x: this.xs.get(receiver)!, y: this.ys.get(index)! };
    const style = isDelayed ? 'delayed' : kind;
    // Names stand to the right of the dots, so an arrow from the right passes above the name.
    const isFromRight = from.x > to.x;
    const tip: Point = isFromRight
      ? { x: to.x + 3, y: to.y - DOT_RADIUS }
      : { x: to.x - DOT_RADIUS - 1, y: to.y };
    if (isFromRight) {
      const level = to.y - ROW_HEIGHT / 2 + 1;
      const top = Math.min(from.y, level);
      const side = from.x - Math.min(SWING, (from.x - to.x) / 3);
      const path = `M ${from.x} ${top} C ${side} ${top} ${side + 12} ${level} ${side - 12} ${level} H ${to.x + 22} Q ${to.x + 12} ${level} ${tip.x} ${tip.y}`;
      return arrow(style, path, { x: to.x + 12, y: level + 2 }, tip);
    }
    if (sender === receiver) {
      const side = from.x - SWING - Math.min(12, (to.y - from.y) / 12);
      const path = `M ${from.x} ${from.y + 3} C ${side} ${from.y + 8} ${side} ${to.y} ${tip.x - 6} ${to.y} H ${tip.x}`;
      return arrow(style, path, { x: side, y: to.y }, tip);
    }
    const path = `M ${from.x} ${from.y} C ${from.x + 6} ${to.y} ${from.x + 6} ${to.y} ${Math.min(from.x + 3 * SWING, tip.x - 10)} ${to.y} H ${tip.x}`;
    return arrow(style, path, { x: from.x, y: to.y }, tip);
  }

  /** A request leaves on its own row. An action leaves from the message that sent it, or from when it was sent. */
  private sendingHeight({ kind, index, cause, sent }: Numbered): number {
    const own = this.ys.get(index)!;
    if (kind === 'request') return own;
    if (cause !== undefined) return Math.min(own, this.ys.get(cause) ?? 0);
    const next = this.messages.find(({ started }) => started !== undefined && started >= sent);
    return Math.min(own, this.ys.get(next?.index ?? index)!) - ROW_HEIGHT * 0.75;
  }

  private messageMark(message: Numbered, own: SVGElement): SVGElement {
    const { receiver, index, span } = message;
    const [x, y] = [this.xs.get(receiver)!, this.ys.get(index)!];
    const fate = fateOf(message);
    const description = describe(message, this.names);
    return mark(
      {
        kind: `message ${fate.replace(' ', '-')}`,
        description,
        arrows: [own],
        activate: () => this.reveal(span),
      },
      svg('rect', { x: x - 12, y: y - 12, width: labelWidth(message) + 30, height: 24, rx: 5 }),
      svg('circle', { cx: x, cy: y, r: DOT_RADIUS }),
      svg(
        'text',
        { class: 'haloed', x: x + 14, y: y + 1 },
        svg('tspan', { class: 'code' }, methodOf(message)),
        fate !== 'ran' && svg('tspan', { class: 'fate', dx: 6 }, fate),
      ),
    );
  }
}

function yOf(row: number): number {
  return TOP + (row + 0.5) * ROW_HEIGHT;
}

function methodOf({ method, kind }: Numbered): string {
  return shortened(method ?? kind, LONGEST_NAME);
}

function labelWidth(message: Numbered): number {
  const fate = fateOf(message);
  return (
    methodOf(message).length * CODE_CHARACTER_WIDTH +
    (fate === 'ran' ? 0 : (fate.length + 1) * NOTE_CHARACTER_WIDTH)
  );
}
