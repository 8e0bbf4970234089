/** The editor: CodeMirror, with the list of problems and a status line beneath it. */
import './editor.css';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { bracketMatching } from '@codemirror/language';
import { EditorState } from '@codemirror/state';
import {
  EditorView,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
} from '@codemirror/view';
import type { Span } from '../../source/span.js';
import { html } from '../page/dom.js';
import { completion } from './completion.js';
import { highlighting } from './highlighting.js';
import { hover } from './hover.js';
import { indentation } from './indentation.js';
import { createProblems } from './problems.js';
import { askAbout } from './questions.js';
import { quickFixMenu } from './quick-fixes.js';

const LANGUAGE = { commentTokens: { line: '--', block: { open: '{-', close: '-}' } }, wordChars: "'" };
const HOW_TO_LEAVE = 'Esc, then Tab, leaves the editor';

/** Mod-Enter is left for the page, which runs the program. */
const STANDARD_KEYS = [...defaultKeymap, ...historyKeymap].filter(({ key }) => key !== 'Mod-Enter');

export interface Editor {
  readonly element: HTMLElement;
  /** For the page to put in its toolbar. */
  readonly formatButton: HTMLButtonElement;
  text(): string;
  /** Starts on another program. Undo does not lead back to the one before. */
  setText(text: string): void;
  /** Selects a stretch of the text, and takes the focus. */
  reveal(span: Pick<Span, 'start' | 'end'>): void;
}

/** `onChange` is called after each edit, and after `setText`. */
export function createEditor(onChange: () => void): Editor {
  const problems = createProblems();
  const notice = html('span', { class: 'editor-notice', role: 'status' });
  const announce = (message: string): void => void (notice.textContent = message);

  function changed(): void {
    announce('');
    onChange();
  }

  async function format(): Promise<void> {
    const result = await askAbout(view, 'format', view.state.doc.toString(), announce);
    if (!result) return;
    if (result === 'syntax-error') return announce('Mend the syntax errors before formatting.');
    view.dispatch({ changes: result, userEvent: 'format' });
    announce(result.length === 0 ? 'Already formatted.' : 'Formatted.');
  }

  function formatByKey(): boolean {
    void format();
    return true;
  }

  const extensions = [
    lineNumbers(),
    highlightActiveLineGutter(),
    highlightSpecialChars(),
    bracketMatching(),
    history(),
    placeholder('main = "Hello, Timber"'),
    highlighting,
    problems.extension,
    hover,
    completion(),
    quickFixMenu(announce),
    indentation(),
    keymap.of([{ key: 'Shift-Alt-f', run: formatByKey }, ...STANDARD_KEYS]),
    EditorState.languageData.of(() => [LANGUAGE]),
    EditorView.clipboardInputFilter.of(withoutByteOrderMark),
    EditorView.contentAttributes.of({ 'aria-label': 'Program', 'aria-description': HOW_TO_LEAVE }),
    EditorView.updateListener.of(({ docChanged }) => docChanged && changed()),
  ];
  const view = new EditorView({ extensions });
  const keys = html('span', { class: 'editor-keys' }, HOW_TO_LEAVE);
  const status = html('div', { class: 'editor-status' }, problems.summary, notice, keys);

  return {
    element: html('div', { class: 'editor' }, view.dom, problems.list, status),
    formatButton: html('button', { title: 'Format the program (Shift+Alt+F)', onclick: format }, 'Format'),
    text: () => view.state.doc.toString(),
    setText(text): void {
      view.setState(EditorState.create({ doc: withoutByteOrderMark(text), extensions }));
      view.scrollDOM.scrollTo(0, 0);
      problems.clear();
      changed();
    },
    reveal({ start, end }): void {
      const [anchor, head] = [start, end].map((offset) => Math.min(offset, view.state.doc.length));
      view.dispatch({
        selection: { anchor, head },
        effects: EditorView.scrollIntoView(anchor, { y: 'center' }),
      });
      view.focus();
    },
  };
}

/** The compiler drops it, which would put all its offsets out by one. */
function withoutByteOrderMark(text: string): string {
  return text.replace(/^\uFEFF+/, '');
}
