/** The language server's answers, with offsets in the place of its protocol's lines and columns. */
import { CompletionItemKind, MarkupContent, type TextEdit } from 'vscode-languageserver';
import { completionsAt } from '../../lsp/completion.js';
import { formattingEdits } from '../../lsp/formatting.js';
import { hoverAt } from '../../lsp/hover.js';
import { offsetOf, Places, rangeOf } from '../../lsp/places.js';
import { quickFixesIn } from '../../lsp/quick-fixes.js';
import { classify, type Classified, type Kind } from '../../lsp/semantic-tokens.js';
import { wordAt } from '../../lsp/unfinished.js';
import type { SourceFile } from '../../source/source-file.js';
import type { Change, QuickFix } from './problems.js';
import { PROGRAM_PATH } from './program-path.js';
import { checked, project, sourceOf } from './program.js';

export interface Cursor {
  readonly text: string;
  readonly offset: number;
}

export interface Description {
  readonly from: number;
  readonly to: number;
  readonly declaration: string;
  /** Code in them is between backticks. */
  readonly paragraphs: readonly string[];
}

export interface Completions {
  /** Where the word that they replace starts. */
  readonly from: number;
  /** The nearest names come first. */
  readonly options: readonly { readonly label: string; readonly detail?: string; readonly type: Kind }[];
}

const COMPLETION_KINDS: Partial<Record<CompletionItemKind, Kind>> = {
  [CompletionItemKind.Constructor]: 'enumMember',
  [CompletionItemKind.Field]: 'property',
  [CompletionItemKind.Function]: 'function',
  [CompletionItemKind.Keyword]: 'keyword',
  [CompletionItemKind.Module]: 'namespace',
  [CompletionItemKind.Struct]: 'type',
};

/** A path serves as its own URI. */
const places = new Places('lib', (path) => path);

export function tokensIn(text: string): Classified[] {
  return classify(checked(text));
}

export function hover({ text, offset }: Cursor): Description | undefined {
  const module = checked(text);
  const { range, contents } = hoverAt(module, offset) ?? {};
  if (!range || !MarkupContent.is(contents)) return undefined;
  // The Markdown is a block of code, and then prose.
  const [, declaration, ...prose] = contents.value.split(/^```.*$/m);
  return {
    from: offsetOf(module.file, range.start),
    to: offsetOf(module.file, range.end),
    declaration: declaration.trim(),
    paragraphs: prose
      .join('')
      .split('\n\n')
      .filter((paragraph) => paragraph.trim()),
  };
}

export function complete({ text, offset }: Cursor): Completions {
  const module = checked(text);
  const options = completionsAt(module, offset, project).map(({ label, detail, kind }) => ({
    label,
    detail,
    type: (kind && COMPLETION_KINDS[kind]) ?? 'variable',
  }));
  return { from: wordAt(module, offset).start, options };
}

/** Those of the cursor's line. */
export function fixesAt({ text, offset }: Cursor): QuickFix[] {
  const module = checked(text);
  const cursor = rangeOf(module.file, { start: offset, end: offset });
  return quickFixesIn(module, cursor, project, places).map(({ title, edit }) => ({
    title,
    changes: changesOf(edit?.changes?.[PROGRAM_PATH] ?? [], module.file),
  }));
}

export function format(text: string): Change[] | 'syntax-error' {
  const file = sourceOf(text);
  const edits = formattingEdits(file);
  return edits ? changesOf(edits, file) : 'syntax-error';
}

function changesOf(edits: readonly TextEdit[], file: SourceFile): Change[] {
  return edits.map(({ range, newText }) => ({
    from: offsetOf(file, range.start),
    to: offsetOf(file, range.end),
    insert: newText,
  }));
}
