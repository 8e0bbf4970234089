/** How the editor's parts ask the compiler, so that none of them acts on an answer about older text. */
import type { Extension } from '@codemirror/state';
import { ViewPlugin, type EditorView } from '@codemirror/view';
import { compiler, CompilerFailure } from '../compiler/client.js';
import type { Answer, Question, RequestName } from '../compiler/protocol.js';

/** Gives nothing if the text has changed by the time of the answer. A failure goes to `onFailure`, if there is one. */
export async function askAbout<Name extends RequestName>(
  view: EditorView,
  name: Name,
  question: Question<Name>,
  onFailure?: (message: string) => void,
): Promise<Answer<Name> | undefined> {
  const { doc } = view.state;
  try {
    const answer = await compiler.askLatest(name, question);
    return view.state.doc === doc ? answer : undefined;
  } catch (error) {
    if (!(error instanceof CompilerFailure)) throw error;
    if (view.state.doc === doc) onFailure?.(error.message);
    return undefined;
  }
}

/** Does `work` for a new text at once, and again whenever typing has paused for so many milliseconds. */
export function afterEdits(pause: number, work: (view: EditorView) => void): Extension {
  return ViewPlugin.define((view) => {
    let timer = setTimeout(() => work(view));
    return {
      update({ docChanged }): void {
        if (!docChanged) return;
        clearTimeout(timer);
        timer = setTimeout(() => work(view), pause);
      },
      destroy: () => clearTimeout(timer),
    };
  });
}
