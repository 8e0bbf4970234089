/**
 * Completion. A list that opens by itself has nothing selected, so Enter at the end of a word still starts a line.
 */
import {
  acceptCompletion,
  autocompletion,
  currentCompletions,
  selectedCompletionIndex,
  setSelectedCompletion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import { Prec, type Extension } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { askAbout } from './questions.js';

const WORD = /^[\p{L}\p{M}\p{N}_']*$/u;
/** A name has been started, or a dot has been put after one. */
const WORTH_ASKING = /(?:[\p{L}_][\p{M}\p{N}']*|[\p{L}\p{N}_')]\.)$/u;

function selectFirst(view: EditorView): void {
  if (currentCompletions(view.state).length > 0 && selectedCompletionIndex(view.state) === null)
    view.dispatch({ effects: setSelectedCompletion(0) });
}

function acceptBest(view: EditorView): boolean {
  selectFirst(view);
  return acceptCompletion(view);
}

export function completion(): Extension {
  let wasAskedFor = false;

  async function source({ view, state, pos, explicit }: CompletionContext): Promise<CompletionResult | null> {
    wasAskedFor = explicit;
    const before = state.sliceDoc(state.doc.lineAt(pos).from, pos);
    if (!view || !(explicit || WORTH_ASKING.test(before))) return null;
    const found = await askAbout(view, 'complete', { text: state.doc.toString(), offset: pos });
    if (!found) return null;
    const options = found.options.map((option, rank) => ({
      ...option,
      sortText: String(rank).padStart(6, '0'),
    }));
    return { from: found.from, options, validFor: WORD };
  }

  return [
    autocompletion({
      override: [source],
      selectOnOpen: false,
      icons: false,
      optionClass: ({ type }) => `token-${type}`,
    }),
    EditorView.updateListener.of(({ view }) => wasAskedFor && selectFirst(view)),
    Prec.high(keymap.of([{ key: 'Tab', run: acceptBest }])),
  ];
}
