/** The type of the name under the pointer, or at the cursor. */
import type { Extension } from '@codemirror/state';
import {
  activateHover,
  closeHoverTooltips,
  hoverTooltip,
  keymap,
  EditorView,
  type Tooltip,
} from '@codemirror/view';
import { html } from '../page/dom.js';
import { prose } from '../page/prose.js';
import { askAbout } from './questions.js';

async function describe(view: EditorView, offset: number): Promise<Tooltip | null> {
  const description = await askAbout(view, 'hover', { text: view.state.doc.toString(), offset });
  if (!description) return null;
  const { from, to, declaration, paragraphs } = description;
  const dom = html(
    'div',
    { class: 'description', role: 'status' },
    html('pre', {}, declaration),
    ...paragraphs.map((text) => html('p', {}, ...prose(text))),
  );
  return { pos: from, end: to, above: true, create: () => ({ dom }) };
}

function describeAtCursor(view: EditorView): boolean {
  activateHover(view, view.state.selection.main.head, 1, {
    until: ({ docChanged, selection }) => docChanged || selection !== undefined,
  });
  return true;
}

function dismiss(view: EditorView): boolean {
  view.dispatch({ effects: closeHoverTooltips });
  return false;
}

export const hover: Extension = [
  hoverTooltip(describe, { hideOnChange: true }),
  EditorView.domEventObservers({
    // A tooltip may hold the button that is taking the focus.
    blur({ relatedTarget }, view): void {
      if (!view.dom.contains(relatedTarget as Node | null)) queueMicrotask(() => dismiss(view));
    },
  }),
  keymap.of([
    { key: 'Mod-i', run: describeAtCursor },
    { key: 'Escape', run: dismiss },
  ]),
];
