/** Buttons that apply fixes, and the menu of those on the cursor's line. */
import { StateEffect, StateField, type Extension, type Text } from '@codemirror/state';
import { keymap, showTooltip, type EditorView, type Tooltip } from '@codemirror/view';
import type { QuickFix } from '../compiler/problems.js';
import { html } from '../page/dom.js';
import { prose } from '../page/prose.js';
import { askAbout } from './questions.js';

/** The fixes were made for `doc`, and do nothing to any other text. */
export function fixButtons(view: EditorView, doc: Text, fixes: readonly QuickFix[]): HTMLButtonElement[] {
  return fixes.map(({ title, changes }) => {
    const onclick = (): void => {
      if (view.state.doc.eq(doc)) view.dispatch({ changes, scrollIntoView: true, userEvent: 'fix' });
      view.focus();
    };
    return html('button', { class: 'fix', onclick }, ...prose(title));
  });
}

const setMenu = StateEffect.define<Tooltip | null>();

const menu = StateField.define<Tooltip | null>({
  create: () => null,
  update(shown, { effects, docChanged }) {
    const effect = effects.find((each) => each.is(setMenu));
    if (effect) return effect.value;
    return docChanged ? null : shown;
  },
  provide: (field) => showTooltip.from(field),
});

function menuOf(view: EditorView, fixes: readonly QuickFix[]): Tooltip {
  const buttons = fixButtons(view, view.state.doc, fixes);
  const dom = html('div', { class: 'fix-menu', role: 'group', 'aria-label': 'Quick fixes' }, ...buttons);
  dom.addEventListener('keydown', (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const focused = buttons.findIndex((button) => button === event.target);
    if (step) buttons.at((focused + step) % buttons.length)?.focus();
    else if (event.key === 'Escape') view.focus();
    else return;
    event.preventDefault();
  });
  dom.addEventListener('focusout', ({ relatedTarget }) => {
    // The editor may be in the middle of an update, which must end first.
    if (!dom.contains(relatedTarget as Node | null))
      queueMicrotask(() => view.dispatch({ effects: setMenu.of(null) }));
  });
  const mount = (): void => void requestAnimationFrame(() => buttons[0].focus({ preventScroll: true }));
  return { pos: view.state.selection.main.head, create: () => ({ dom, mount }) };
}

export function quickFixMenu(announce: (message: string) => void): Extension {
  async function open(view: EditorView): Promise<void> {
    const cursor = { text: view.state.doc.toString(), offset: view.state.selection.main.head };
    const fixes = await askAbout(view, 'fixes', cursor, announce);
    if (fixes?.length === 0) announce('There is no quick fix for this line.');
    else if (fixes) view.dispatch({ effects: setMenu.of(menuOf(view, fixes)) });
  }
  const run = (view: EditorView): boolean => {
    void open(view);
    return true;
  };
  return [menu, keymap.of([{ key: 'Mod-.', run }])];
}
