/** A button that opens a list of choices. The browser's popover closes it on Escape or a click elsewhere. */
import { html } from './dom.js';

export interface Choice {
  readonly title: string;
  readonly detail: string;
  choose(): void;
}

/** `choices` is asked each time the menu opens. */
export function createMenu(label: string, choices: () => readonly Choice[]): HTMLElement {
  const id = `${label.replaceAll(' ', '-')}-menu`;
  const list = html('div', {
    id,
    class: 'menu',
    popover: 'auto',
    role: 'menu',
    'aria-label': label,
    onkeydown,
  });
  const button = html(
    'button',
    { class: 'quiet opens-menu', popovertarget: id, 'aria-haspopup': 'menu' },
    label,
  );
  let items: HTMLElement[] = [];

  function item({ title, detail, choose }: Choice, index: number): HTMLElement {
    function onclick(): void {
      list.hidePopover();
      choose();
    }
    const attributes = { role: 'menuitem', autofocus: index === 0, onclick };
    return html('button', attributes, html('strong', {}, title), html('span', {}, detail));
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Tab') return list.hidePopover();
    const at = items.findIndex((item) => item === document.activeElement);
    const target = { ArrowUp: at - 1, ArrowDown: at + 1, Home: 0, End: -1 }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    items.at(target % items.length)?.focus();
  }

  list.addEventListener('beforetoggle', ({ newState }) => {
    if (newState !== 'open') return;
    items = choices().map(item);
    list.replaceChildren(...items);
  });
  return html('div', {}, button, list);
}
