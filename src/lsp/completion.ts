/**
 * What may be written at the cursor. The text there is usually unfinished, so a placeholder name is put in its
 * place and the module is checked once more: that gives the scope, and the type of what precedes a dot.
 */
import { CompletionItemKind, type CompletionItem } from 'vscode-languageserver';
import { LIBRARY_NAMES } from '../driver/library.js';
import type { CheckedModule } from '../driver/module.js';
import { KEYWORDS } from '../lexer/token.js';
import type { Id, Namespace } from '../resolve/symbols.js';
import { isOperator } from '../resolve/messages/phrases.js';
import { substitute } from '../typecheck/type-operations.js';
import { resolve, type Type } from '../typecheck/types.js';
import type { Project } from './project.js';
import { schemeOfVariable, typeText } from '../driver/symbol-text.js';

const PLACEHOLDER = "here'";
const WORD = String.raw`[\p{L}\p{M}\p{N}_']`;
// The look-behind keeps the search linear: without it, each letter of a long word would start a new attempt.
const WORD_AT_END = new RegExp(`(?<!${WORD})${WORD}*$`, 'u');
const WORD_AT_START = new RegExp(`^${WORD}*`, 'u');
const QUALIFIER_AT_END = new RegExp(String.raw`(?<!${WORD})((?:\p{Lu}${WORD}*\.)+)$`, 'u');

const KINDS: Record<Namespace, CompletionItemKind> = {
  value: CompletionItemKind.Variable,
  constructor: CompletionItemKind.Constructor,
  type: CompletionItemKind.Struct,
  selector: CompletionItemKind.Field,
} as const;

export function completionsAt(module: CheckedModule, offset: number, project: Project): CompletionItem[] {
  const { file } = module;
  const lineStart = file.lineStart(file.lineAt(offset));
  const before = file.text.slice(lineStart, offset).replace(WORD_AT_END, '');
  const start = lineStart + before.length;
  if (isInCommentOrString(before) || before.endsWith('..') || /(?<![\p{L}\p{N}_'])\d+\.$/u.test(before))
    return [];

  const qualifier = QUALIFIER_AT_END.exec(before)?.[1];
  if (/^\s*(import|use)\s/.test(before)) return moduleNames(qualifier ?? '');
  if (qualifier) return globalsIn(module, qualifier.slice(0, -1));

  const tried = withPlaceholder(module, start, before, project);
  if (before.endsWith('.')) return selectorsAfter(tried, start - 1);
  const locals = tried.names().localsAt(start) ?? [];
  const hidden = new Set(locals.map(({ name }) => name));
  return inOrder([
    ...items(tried, 'value', locals),
    ...globalsIn(tried).filter(({ label }) => !hidden.has(label)),
    ...KEYWORDS.map((label) => ({ label, kind: CompletionItemKind.Keyword })),
  ]);
}

function isInCommentOrString(before: string): boolean {
  return /--|"/.test(withoutLiterals(before));
}

function withoutLiterals(line: string): string {
  return line.replace(/"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])'/g, '');
}

/** Tries the rest of the line as it is, and then the likeliest ways to finish an unfinished one. */
function withPlaceholder(
  module: CheckedModule,
  start: number,
  before: string,
  project: Project,
): CheckedModule {
  const { text } = module.file;
  const after = text.slice(start).replace(WORD_AT_START, '');
  const laterLines = after.slice(after.search(/\n|$/));
  const open = closingBrackets(before);
  const endings = new Set([
    after,
    ...[
      '',
      ` then ${PLACEHOLDER} else ${PLACEHOLDER}`,
      ` else ${PLACEHOLDER}`,
      ` of _ -> ${PLACEHOLDER}`,
      ` = ${PLACEHOLDER}`,
    ].map((rest) => open + rest + laterLines),
  ]);
  const texts = [...endings].map((ending) => text.slice(0, start) + PLACEHOLDER + ending);
  return project.draft(module, texts, start) ?? module;
}

function closingBrackets(line: string): string {
  const closers: string[] = [];
  for (const character of withoutLiterals(line)) {
    if ('([{'.includes(character)) closers.unshift(')]}'['([{'.indexOf(character)]);
    else if (character === closers[0]) closers.shift();
  }
  return closers.join('');
}

function moduleNames(typed: string): CompletionItem[] {
  return LIBRARY_NAMES.filter((name) => name.startsWith(typed) && !name.startsWith('Prelude')).map(
    (name) => ({
      label: name.slice(typed.length),
      kind: CompletionItemKind.Module,
    }),
  );
}

function globalsIn(module: CheckedModule, qualifier?: string): CompletionItem[] {
  return (['value', 'constructor', 'type'] as const).flatMap((namespace) =>
    items(
      module,
      namespace,
      module
        .names()
        .globals.visible(namespace, qualifier)
        .filter(({ name }) => !/^prim\p{Lu}|^\[/u.test(name)),
    ),
  );
}

/** The fields of what precedes the dot if its type is known, and otherwise every field. */
function selectorsAfter(module: CheckedModule, dot: number): CompletionItem[] {
  const { environment } = module.typed;
  const { globals } = module.names();
  const type = typeEndingAt(module, dot);
  const known = type && resolve(type);
  if (
    !known ||
    known.kind === 'meta' ||
    known.kind === 'error' ||
    known.kind === 'bound' ||
    known.kind === 'rigid'
  ) {
    return items(module, 'selector', globals.visible('selector'));
  }
  const selectors = known.kind === 'named' ? environment.selectorsOf(known.id) : [];
  return items(
    module,
    'selector',
    selectors.filter(({ id }) => globals.withId('selector', id)),
  );
}

/** The type of a variable, or of a chain of selections from one, such as `env.stdout`. */
function typeEndingAt(module: CheckedModule, end: number): Type | undefined {
  const { environment } = module.typed;
  const mention = module.names().mentions.findLast(({ span }) => span.end === end);
  if (mention?.namespace === 'value') return schemeOfVariable(module, mention.id)?.type;
  const selector = mention?.namespace === 'selector' && environment.selectorInfo(mention.id);
  if (!selector) return undefined;
  const target = typeEndingAt(module, mention.span.start - 1);
  const struct = target && resolve(target);
  const owner = struct?.kind === 'named' && environment.viewAs(struct, selector.owner.id);
  return owner ? substitute(selector.scheme.type, selector.parameters, owner.args) : selector.scheme.type;
}

function items(
  module: CheckedModule,
  namespace: Namespace,
  names: readonly { id: Id; name: string }[],
): CompletionItem[] {
  return names
    .filter(({ name }) => !isOperator(name))
    .map(({ id, name }) => {
      const detail = typeText(module, { namespace, id });
      const isFunction = namespace === 'value' && detail?.includes('->');
      return { label: name, detail, kind: isFunction ? CompletionItemKind.Function : KINDS[namespace] };
    });
}

/** Editors sort by label unless they are told otherwise. */
function inOrder(completions: readonly CompletionItem[]): CompletionItem[] {
  return completions.map((item, rank) => ({ ...item, sortText: String(rank).padStart(6, '0') }));
}
