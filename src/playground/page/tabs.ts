/** A row of tabs over their panels. The arrow keys, Home and End move between them. */
import { html } from './dom.js';

export interface View {
  readonly title: string;
  readonly element: HTMLElement;
  /** Called whenever the view comes into sight, so that a hidden one need not keep up with the program. */
  onShow?(): void;
}

export interface Tabs {
  readonly element: HTMLElement;
  select(title: string): void;
  /** Tells the selected view that it is in sight. */
  refresh(): void;
}

export function createTabs(label: string, views: readonly View[]): Tabs {
  const idOf = (part: string, index: number): string => `${label.replaceAll(' ', '-')}-${part}-${index}`;
  const tabs = views.map(({ title }, index) =>
    html(
      'button',
      {
        role: 'tab',
        id: idOf('tab', index),
        'aria-controls': idOf('panel', index),
        onclick: () => show(index),
      },
      title,
    ),
  );
  const panels = views.map(({ element }, index) =>
    html(
      'div',
      { role: 'tabpanel', id: idOf('panel', index), 'aria-labelledby': idOf('tab', index) },
      element,
    ),
  );
  let selected = 0;

  function mark(): void {
    tabs.forEach((tab, index) => {
      tab.ariaSelected = String(index === selected);
      tab.tabIndex = index === selected ? 0 : -1;
      panels[index].hidden = index !== selected;
    });
  }

  function show(index: number): void {
    selected = index;
    mark();
    views[index].onShow?.();
  }

  function onkeydown(event: KeyboardEvent): void {
    const targets: Record<string, number | undefined> = {
      ArrowLeft: selected - 1,
      ArrowRight: selected + 1,
      Home: 0,
      End: -1,
    };
    const target = targets[event.key];
    if (target === undefined) return;
    event.preventDefault();
    show((target + views.length) % views.length);
    tabs[selected].focus();
  }

  mark();
  const list = html('div', { role: 'tablist', 'aria-label': label, onkeydown }, ...tabs);
  return {
    element: html('div', { class: 'tabs' }, list, ...panels),
    select: (title) => show(views.findIndex((view) => view.title === title)),
    refresh: () => show(selected),
  };
}
