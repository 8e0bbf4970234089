/** A short message over the page, which a screen reader speaks. A new one replaces the last. */
import { type Child, html } from './dom.js';

export const noticeArea = html('div', { class: 'notice-area', role: 'status' });

export function showNotice(message: string, ...controls: Child[]): void {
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
  noticeArea.replaceChildren();
}
