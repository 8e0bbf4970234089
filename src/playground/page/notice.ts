/** A short message over the page, which a screen reader speaks. A new one replaces the last. */
import { type Child, html } from './dom.js';

export const noticeArea = html('div', { class: 'notice-area', role: 'status' });

/** Where the keyboard goes back to, if it is in the notice when that closes. */
let focusBefore: Element | null = null;

export function showNotice(message: string, ...controls: Child[]): void {
  if (!hasFocus()) focusBefore = document.activeElement;
  const close = html(
    'button',
    { class: 'quiet', 'aria-label': 'Close the message', onclick: hideNotice },
    '×',
  );
  noticeArea.replaceChildren(
    html(
      'div',
      { class: 'notice', onkeydown: ({ key }) => key === 'Escape' && hideNotice() },
      html('p', {}, message),
      ...controls,
      close,
    ),
  );
}

export function hideNotice(): void {
  if (hasFocus() && focusBefore instanceof HTMLElement) focusBefore.focus();
  noticeArea.replaceChildren();
}

function hasFocus(): boolean {
  return noticeArea.contains(document.activeElement);
}
