/**
 * Editors ask for colours and hints after every edit, and those need a check of the whole module. In a long file
 * they wait for a pause in the typing, so that they do not hold up diagnostics and completion.
 */
import { LSPErrorCodes, ResponseError } from 'vscode-languageserver';

/** A shorter text is checked in full too quickly for anyone to notice. */
const LONG_TEXT = 20_000;
const PAUSE_MILLISECONDS = 700;

export class TypingPauses {
  /** For each long text, the pause that follows its latest edit. */
  private readonly pauses = new Map<string, Promise<void>>();

  noteEdit(uri: string, text: string): void {
    if (text.length < LONG_TEXT) this.pauses.delete(uri);
    else this.pauses.set(uri, new Promise((resolve) => setTimeout(resolve, PAUSE_MILLISECONDS)));
  }

  /** If an edit comes first, the editor is told so, and asks again. */
  async after<Answer>(uri: string, answer: () => Answer): Promise<Answer | ResponseError> {
    const pause = this.pauses.get(uri);
    if (!pause) return answer();
    await pause;
    if (this.pauses.get(uri) === pause) return answer();
    return new ResponseError(LSPErrorCodes.ContentModified, 'The file has changed since this request.');
  }
}
