/** Enter and Tab, in a language where indentation has a meaning. */
import { indentLess, indentMore, insertNewlineKeepIndent } from '@codemirror/commands';
import { indentUnit } from '@codemirror/language';
import { EditorState, type Extension } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';

const INDENT = '  ';
/** As the layout rule counts. */
const TAB_SIZE = 8;
const PASSING_KEYS = ['Tab', 'Shift', 'Control', 'Alt', 'Meta'];

function indent(view: EditorView): boolean {
  if (!view.state.selection.main.empty) return indentMore(view);
  view.dispatch(view.state.replaceSelection(INDENT), { scrollIntoView: true, userEvent: 'input' });
  return true;
}

/** Tab indents only for someone who has typed or clicked here. It moves on for one passing through, and after Escape. */
export function indentation(): Extension {
  let isEditing = false;
  return [
    indentUnit.of(INDENT),
    EditorState.tabSize.of(TAB_SIZE),
    EditorView.domEventObservers({
      keydown({ key }): void {
        if (!PASSING_KEYS.includes(key)) isEditing = key !== 'Escape';
      },
      mousedown: () => void (isEditing = true),
      blur: () => void (isEditing &&= !document.hasFocus()),
    }),
    keymap.of([
      { key: 'Enter', run: insertNewlineKeepIndent, shift: insertNewlineKeepIndent },
      {
        key: 'Tab',
        run: (view) => isEditing && indent(view),
        shift: (view) => isEditing && indentLess(view),
      },
    ]),
  ];
}
