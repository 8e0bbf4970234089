/** Diagnostics as you type: underlined in the text, and written out in a list beneath it. */
import { nextDiagnostic, previousDiagnostic, setDiagnostics } from '@codemirror/lint';
import type { Extension, Text } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import type { Painted, Problem } from '../compiler/problems.js';
import { html } from '../page/dom.js';
import { afterEdits, askAbout } from './questions.js';
import { fixButtons } from './quick-fixes.js';

/** Longer than the gap between keystrokes, so that half a word is not called a mistake. */
const PAUSE_MILLISECONDS = 400;

export interface Problems {
  readonly extension: Extension;
  readonly list: HTMLElement;
  /** Counts the errors and the warnings. */
  readonly summary: HTMLElement;
  /** Forgets those of a text that has been replaced. */
  clear(): void;
}

export function createProblems(): Problems {
  const list = html('ul', { class: 'problems', 'aria-label': 'Problems', hidden: true });
  const summary = html('span', { class: 'problem-summary', role: 'status' });

  function show(state: string, words: string, items: readonly HTMLElement[] = []): void {
    summary.dataset.state = state;
    summary.textContent = words;
    list.replaceChildren(...items);
    list.hidden = items.length === 0;
    list.inert = false;
  }

  async function check(view: EditorView): Promise<void> {
    const { doc } = view.state;
    const problems = await askAbout(view, 'problems', doc.toString(), (message) => {
      underline(view, []);
      show('error', 'Not checked', [html('li', { class: 'problem' }, html('pre', {}, message))]);
    });
    if (!problems) return;
    const listed = problems.filter(({ severity }) => severity !== 'hint');
    const worst = listed.find(({ severity }) => severity === 'error') ?? listed.at(0);
    const heightBefore = list.offsetHeight;
    show(
      worst?.severity ?? 'sound',
      count(listed),
      listed.map((problem) => listItem(view, doc, problem)),
    );
    underline(view, problems);
    // A list that has grown may have covered the line that is being written.
    if (list.offsetHeight > heightBefore && view.hasFocus) view.dispatch({ scrollIntoView: true });
  }

  const extension = [
    afterEdits(PAUSE_MILLISECONDS, check),
    // The places and fixes in the list are those of the text that was checked.
    EditorView.updateListener.of(({ docChanged }) => void (list.inert ||= docChanged)),
    keymap.of([{ key: 'F8', run: nextDiagnostic, shift: previousDiagnostic }]),
  ];
  const clear = (): void => show('checking', 'Checking…');
  clear();
  return { extension, list, summary, clear };
}

function underline(view: EditorView, problems: readonly Problem[]): void {
  const { doc } = view.state;
  const diagnostics = problems.map((problem) => ({
    ...problem,
    renderMessage: () =>
      html('div', { class: 'problem' }, reportOf(problem), actions(fixButtons(view, doc, problem.fixes))),
  }));
  view.dispatch(setDiagnostics(view.state, diagnostics));
}

function listItem(view: EditorView, doc: Text, problem: Problem): HTMLElement {
  const { from, to, fixes } = problem;
  const onclick = (): void => {
    view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
    view.focus();
  };
  const goTo = html('button', { onclick }, `Go to line ${doc.lineAt(from).number}`);
  return html(
    'li',
    { class: 'problem' },
    reportOf(problem),
    actions([...fixButtons(view, doc, fixes), goTo]),
  );
}

function reportOf({ report }: Problem): HTMLElement {
  return html('pre', {}, ...report.map(lineOf));
}

/** Sentences wrap, but a line of source must stay above its underline. */
function lineOf(parts: readonly Painted[]): HTMLElement {
  const isExcerpt = parts.some(({ paint }) => paint === 'gutter');
  const spans = parts.map(({ text, paint }) => html('span', { class: paint && `paint-${paint}` }, text));
  return html('span', { class: isExcerpt && 'problem-excerpt' }, ...spans);
}

function actions(buttons: readonly HTMLElement[]): HTMLElement {
  return html('div', { class: 'problem-actions', hidden: buttons.length === 0 }, ...buttons);
}

function count(problems: readonly Problem[]): string {
  const counts = ['error', 'warning'].flatMap((noun) => {
    const { length } = problems.filter(({ severity }) => severity === noun);
    return length === 0 ? [] : `${length} ${noun}${length === 1 ? '' : 's'}`;
  });
  return counts.join(', ') || 'No problems';
}
