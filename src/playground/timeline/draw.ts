/** Draws some messages as a sequence diagram: a lane for each object, with time going down. */
import type { Span } from '../../source/span.js';
import { html, svg } from '../page/dom.js';
import { elbowedArrow, legendEntry, mark, sampleArrow, withArrowKeys } from '../picture/parts.js';
import { CODE_CHARACTER_WIDTH, NOTE_CHARACTER_WIDTH, shortened, type Point } from '../picture/measures.js';
import type { TimelineObject } from '../run/outcome.js';
import { rowsOf, type Numbered, type Row } from './rows.js';
import { describe, fateOf, laneNames, timeText } from './words.js';

const ROW_HEIGHT = 30;
/** The room above the first row, where arrows start that have no row of their own. */
const TOP = 22;
const HEADING_HEIGHT = 38;
const LONGEST_NAME = 16;
const DOT_RADIUS = 4.5;
const CROSSING_DROP = 12;
/** Arrows run down the left of a lane in these tracks. */
const [TRACKS, FIRST_TRACK, TRACK_SPACING] = [4, 22, 5];
const TRACKS_WIDTH = FIRST_TRACK + TRACKS * TRACK_SPACING;
/** How much further apart lanes may stand where there is room. */
const MOST_SLACK = 90;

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
  private readonly waits: { lane: number; track: number; bottom: number }[] = [];
  private readonly gutter: number;
  private readonly width: number;

  constructor(
    private readonly objects: readonly TimelineObject[],
    private readonly messages: readonly Numbered[],
    availableWidth: number,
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
    const extents = lanes.map((lane) => {
      const half = this.headingWidth(lane) / 2 + 4;
      const labels = messages.filter(({ receiver }) => receiver === lane).map(labelWidth);
      const isReceiver = labels.length > 0;
      return {
        left: Math.max(half, isReceiver ? TRACKS_WIDTH : 0),
        right: Math.max(half, 14 + Math.max(0, ...labels)),
      };
    });
    this.width = extents.reduce((sum, { left, right }) => sum + left + right, this.gutter);
    const slack = Math.max(0, Math.min(MOST_SLACK, (availableWidth - this.width) / (lanes.length + 1)));
    let x = this.gutter;
    extents.forEach(({ left, right }, at) => {
      this.xs.set(lanes[at], x + slack / 2 + left);
      x += left + right + slack;
    });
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
  private waiting({ kind, cause, sender, receiver, index }: Numbered): SVGElement[] {
    if (kind !== 'request') return [];
    const y = this.ys.get(index)!;
    const top = (cause === undefined ? undefined : this.ys.get(cause)) ?? y - ROW_HEIGHT;
    const x = this.xs.get(sender)!;
    const bottom = x < this.xs.get(receiver)! ? y : y - ROW_HEIGHT;
    return [svg('path', { class: 'running', d: `M ${x} ${top} V ${bottom}` })];
  }

  /** It crosses to the receiver when it is sent, and waits beside that lane until it runs. */
  private arrowFor(message: Numbered): SVGElement {
    const { kind, sender, receiver, index, isDelayed } = message;
    const [fromX, toX, toY] = [this.xs.get(sender)!, this.xs.get(receiver)!, this.ys.get(index)!];
    const tip = { x: toX - DOT_RADIUS - 1, y: toY };
    const along = (...corners: Point[]): SVGElement =>
      elbowedArrow(isDelayed ? 'delayed' : kind, corners, tip);
    if (kind === 'request' && fromX < toX) return along({ x: fromX, y: toY });

    const fromY = this.sendingHeight(message);
    // Names stand to the right of the dots, so an arrow crosses below its row.
    const level = fromY + CROSSING_DROP;
    const x = toX - FIRST_TRACK - TRACK_SPACING * this.freeTrack(receiver, level, toY);
    return along({ x: fromX, y: fromY }, { x: fromX, y: level }, { x, y: level }, { x, y: toY });
  }

  /** Messages that wait for one object at the same time do so side by side, as far as there is room. */
  private freeTrack(lane: number, top: number, bottom: number): number {
    const busy = this.waits.filter((wait) => wait.lane === lane && wait.bottom >= top);
    let track = 0;
    while (track < TRACKS - 1 && busy.some((wait) => wait.track === track)) track++;
    this.waits.push({ lane, track, bottom });
    return track;
  }

  /** An action leaves from the row of the message that sent it, or else from when it was sent. */
  private sendingHeight({ kind, index, cause, sent }: Numbered): number {
    const latest = this.ys.get(index)! - ROW_HEIGHT;
    if (kind === 'request') return latest;
    if (cause !== undefined) return Math.min(latest, this.ys.get(cause) ?? yOf(-1));
    const next = this.messages.find(({ started }) => started !== undefined && started >= sent);
    return Math.min(latest, this.ys.get(next?.index ?? index)! - ROW_HEIGHT);
  }

  private messageMark(message: Numbered, own: SVGElement): SVGElement {
    const { receiver, index, span } = message;
    const [x, y] = [this.xs.get(receiver)!, this.ys.get(index)!];
    const fate = fateOf(message);
    const description = describe(message, this.names);
    own.addEventListener('click', () => this.reveal(span));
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
        { class: 'haloed', x: x + 14, y },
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
