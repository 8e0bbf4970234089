/** A handle between two panes, moved by dragging or with the arrow keys. */
import { html } from './dom.js';

/** In percent of the container. */
const LEAST = 15;
const MOST = 85;
const STEP = 4;

/** It sets `--before` on its parent to the share that `pane`, which comes before it, should have. */
export function createDivider(label: string, pane: HTMLElement): HTMLElement {
  const divider = html('div', {
    class: 'divider',
    role: 'separator',
    tabindex: 0,
    'aria-label': label,
    onfocus: () => (divider.ariaValueNow = shareAt(edge()).toFixed()),
    onpointerdown(event) {
      event.preventDefault();
      divider.setPointerCapture(event.pointerId);
    },
    onpointermove: (event) => divider.hasPointerCapture(event.pointerId) && resize(shareAt(event)),
    onkeydown(event) {
      const step = { ArrowLeft: -STEP, ArrowUp: -STEP, ArrowRight: STEP, ArrowDown: STEP }[event.key];
      if (step === undefined) return;
      event.preventDefault();
      resize(shareAt(edge()) + step);
    },
  });

  function edge(): DOMPoint {
    const { right, bottom } = pane.getBoundingClientRect();
    return new DOMPoint(right, bottom);
  }

  /** The style sheet decides whether the panes are side by side, and the handle's shape tells which. */
  function shareAt({ x, y }: { x: number; y: number }): number {
    const box = divider.parentElement!.getBoundingClientRect();
    const isUpright = divider.offsetHeight > divider.offsetWidth;
    divider.ariaOrientation = isUpright ? 'vertical' : 'horizontal';
    return 100 * (isUpright ? (x - box.left) / box.width : (y - box.top) / box.height);
  }

  function resize(wanted: number): void {
    const share = Math.min(Math.max(wanted, LEAST), MOST);
    divider.parentElement!.style.setProperty('--before', `${share}%`);
    divider.ariaValueNow = share.toFixed();
  }

  return divider;
}
