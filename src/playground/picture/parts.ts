/** What the two pictures share: the frame with its legend, arrows, and marks that lead to the source. */
import './picture.css';
import { html, svg, type Child } from '../page/dom.js';
import { HEAD_LENGTH, type Point } from './measures.js';

const CORNER_RADIUS = 7;

/** The picture scrolls between its legend and a line that describes the mark under the pointer or the focus. */
export function frame(legend: readonly HTMLElement[], advice: string, ...content: Child[]): HTMLElement[] {
  const details = html('p', { class: 'picture-details', 'aria-hidden': 'true' }, advice);
  const describe = ({ target }: Event): void => {
    details.textContent = (target as Element).closest('.mark')?.ariaLabel ?? advice;
  };
  return [
    html('ul', { class: 'legend', 'aria-label': 'Legend' }, ...legend),
    html('div', { class: 'picture-body', onpointerover: describe, onfocusin: describe }, ...content),
    details,
  ];
}

/** `sample` is drawn in a box of 30 by 16. */
export function legendEntry(words: string, ...sample: SVGElement[]): HTMLElement {
  return html('li', {}, svg('svg', { width: 30, height: 16, 'aria-hidden': 'true' }, ...sample), words);
}

export function sampleArrow(kind: string): SVGElement {
  return arrow(kind, 'M 1 8 H 28', { x: 1, y: 8 }, { x: 29, y: 8 });
}

/** A path with a head at `tip`, which points away from `behind`. */
export function arrow(kind: string, path: string, behind: Point, tip: Point): SVGGElement {
  const degrees = (Math.atan2(tip.y - behind.y, tip.x - behind.x) * 180) / Math.PI;
  const transform = `translate(${tip.x} ${tip.y}) rotate(${degrees})`;
  return svg(
    'g',
    { class: `arrow ${kind}` },
    svg('path', { class: 'reach', d: path }),
    svg('path', { class: 'shaft', d: path }),
    svg('path', { class: 'head', d: `M -1 0 L ${-HEAD_LENGTH} -3.5 v 7 Z`, transform }),
  );
}

/** An arrow with rounded corners, which arrives from the side. */
export function elbowedArrow(kind: string, corners: readonly Point[], tip: Point): SVGGElement {
  const last = corners[corners.length - 1];
  const neck = { x: tip.x - Math.sign(tip.x - last.x) * HEAD_LENGTH, y: tip.y };
  return arrow(kind, roundedPath([...corners, neck]), last, tip);
}

function roundedPath(points: readonly Point[]): string {
  const towards = (from: Point, to: Point): string => {
    const share = Math.min(0.5, CORNER_RADIUS / Math.hypot(to.x - from.x, to.y - from.y));
    return `${from.x + (to.x - from.x) * share} ${from.y + (to.y - from.y) * share}`;
  };
  const steps = points.map((point, at) => {
    if (at === 0 || at === points.length - 1) return `${point.x} ${point.y}`;
    return `${towards(point, points[at - 1])} Q ${point.x} ${point.y} ${towards(point, points[at + 1])}`;
  });
  return `M ${steps.join(' L ')}`;
}

export interface MarkOptions {
  readonly kind: string;
  readonly description: string;
  /** These stand out while the mark has the pointer or the focus. */
  readonly arrows: readonly Element[];
  readonly activate: () => void;
}

/** A part of a drawing that acts as a button. */
export function mark({ kind, description, arrows, activate }: MarkOptions, ...shapes: Child[]): SVGGElement {
  const emphasise = (isOn: boolean) => (): void =>
    arrows.forEach(({ classList }) => classList.toggle('emphasised', isOn));
  const onkeydown = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    activate();
  };
  const element = svg(
    'g',
    {
      class: `mark ${kind}`,
      role: 'button',
      tabindex: -1,
      'aria-label': description,
      onclick: activate,
      onkeydown,
    },
    ...shapes,
  );
  for (const name of ['pointerenter', 'focus']) element.addEventListener(name, emphasise(true));
  for (const name of ['pointerleave', 'blur']) element.addEventListener(name, emphasise(false));
  return element;
}

/** Makes the marks one stop for Tab, within which the arrow keys, Home and End move. */
export function withArrowKeys(marks: readonly SVGElement[]): SVGGElement {
  const onkeydown = (event: KeyboardEvent): void => {
    const at = marks.indexOf(event.target as SVGElement);
    const targets: Record<string, number | undefined> = {
      ArrowUp: at - 1,
      ArrowDown: at + 1,
      Home: 0,
      End: marks.length - 1,
    };
    const target = targets[event.key];
    if (target === undefined) return;
    event.preventDefault();
    marks[target]?.focus();
  };
  const onfocusin = ({ target }: Event): void =>
    marks.forEach((each) => (each.tabIndex = each === target ? 0 : -1));
  if (marks.length > 0) marks[0].tabIndex = 0;
  return svg('g', { onkeydown, onfocusin }, ...marks);
}

/** Buttons for a picture of several pages. Nothing, if there is only one. */
export function pager(words: string, page: number, pages: number, turnTo: (page: number) => void): Child {
  const button = (name: string, target: number): HTMLElement => {
    // A disabled button would drop the focus.
    const isDisabled = target < 0 || target >= pages;
    const onclick = (): void => (isDisabled ? undefined : turnTo(target));
    return html('button', { name, 'aria-disabled': String(isDisabled), onclick }, name);
  };
  return (
    pages > 1 &&
    html(
      'div',
      { class: 'pager' },
      button('Earlier', page - 1),
      button('Later', page + 1),
      html('span', {}, words),
    )
  );
}

/** Replaces what a picture shows. The focus stays on the pager's button, if it was there. */
export function redraw(picture: HTMLElement, content: readonly HTMLElement[]): void {
  const focused = picture.querySelector<HTMLButtonElement>('.pager :focus');
  picture.replaceChildren(...content);
  if (focused) picture.querySelector<HTMLElement>(`.pager [name='${focused.name}']`)?.focus();
}

export function emptyState(heading: string, words: string, example?: string): HTMLElement {
  return html(
    'div',
    { class: 'empty' },
    html('h3', {}, heading),
    html('p', {}, words),
    example && html('pre', {}, example),
  );
}
