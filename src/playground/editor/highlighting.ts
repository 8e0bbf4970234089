/** Colours come from the compiler's own lexer and resolver. Until it answers, the old ones move with the text. */
import { StateEffect, StateField, type Extension } from '@codemirror/state';
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view';
import { afterEdits, askAbout } from './questions.js';

const PAUSE_MILLISECONDS = 30;

const recolour = StateEffect.define<DecorationSet>();

const colours = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (marks, { effects, changes }) =>
    effects.find((effect) => effect.is(recolour))?.value ?? marks.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

async function highlight(view: EditorView): Promise<void> {
  const tokens = await askAbout(view, 'tokens', view.state.doc.toString());
  if (!tokens) return;
  const marks = tokens
    .filter(({ start, end }) => start < end)
    // What is typed at the end of a token is most likely more of it.
    .map(({ start, end, kind }) =>
      Decoration.mark({ class: `token-${kind}`, inclusiveEnd: true }).range(start, end),
    );
  view.dispatch({ effects: recolour.of(Decoration.set(marks)) });
}

export const highlighting: Extension = [colours, afterEdits(PAUSE_MILLISECONDS, highlight)];
