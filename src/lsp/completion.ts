/**
 * What may be written at the cursor. The text there is usually unfinished, so a placeholder name is put in its
 * place and the module is checked once more: that gives the scope, and the type of what precedes a dot.
 */
import { CompletionItemKind, type CompletionItem } from 'vscode-languageserver';
import { fieldsOf } from '../driver/fields.js';
import { LIBRARY_NAMES } from '../driver/library.js';
import { topLevelOf, type CheckedModule } from '../driver/module.js';
import { KEYWORDS } from '../lexer/token.js';
import type { Id, Namespace } from '../resolve/symbols.js';
import { isOperator } from '../resolve/messages/phrases.js';
import { substitute } from '../typecheck/type-operations.js';
import { resolve, type Type } from '../typecheck/types.js';
import { contextAt } from './cursor-context.js';
import type { Project } from './project.js';
import { withPlaceholder, WORD, wordAt } from './unfinished.js';
import { schemeOfVariable, typeText } from '../driver/symbol-text.js';

const QUALIFIER_AT_END = new RegExp(String.raw`(?<!${WORD})((?:\p{Lu}${WORD}*\.)+)$`, 'u');

const KINDS: Record<Namespace, CompletionItemKind> = {
  value: CompletionItemKind.Variable,
  constructor: CompletionItemKind.Constructor,
  type: CompletionItemKind.Struct,
  selector: CompletionItemKind.Field,
} as const;

export function completionsAt(module: CheckedModule, offset: number, project: Project): CompletionItem[] {
  const { place } = contextAt(module, offset);
  if (place === 'comment' || place === 'literal' || place === 'import') return [];
  const { before, start } = wordAt(module, offset);
  if (before.endsWith('..') || /(?<![\p{L}\p{N}_'])\d+\.$/u.test(before)) return [];

  const qualifier = QUALIFIER_AT_END.exec(before)?.[1];
  if (place === 'module-name') return moduleNames(qualifier ?? '', project.importableBy(topLevelOf(module)));
  if (place === 'type') return globalsIn(topLevelOf(module), qualifier?.slice(0, -1), ['type']);
  if (qualifier) return globalsIn(topLevelOf(module), qualifier.slice(0, -1));

  const tried = withPlaceholder(module, start, before, project);
  if (before.endsWith('.')) return items(tried, 'selector', fieldsOf(tried, typeEndingAt(tried, start - 1)));
  const locals = tried.names().localsAt(start) ?? [];
  const hidden = new Set(locals.map(({ name }) => name));
  return inOrder([
    ...items(tried, 'value', locals),
    ...globalsIn(tried).filter(({ label }) => !hidden.has(label)),
    ...KEYWORDS.map((label) => ({ label, kind: CompletionItemKind.Keyword })),
  ]);
}

/** `typed` is the start of the name, up to its last dot. */
function moduleNames(typed: string, own: readonly string[]): CompletionItem[] {
  const names = new Set([...own, ...LIBRARY_NAMES.filter((name) => !name.startsWith('Prelude'))]);
  return inOrder(
    [...names]
      .filter((name) => name.startsWith(typed))
      .map((name) => ({ label: name.slice(typed.length), kind: CompletionItemKind.Module })),
  );
}

function globalsIn(
  module: CheckedModule,
  qualifier?: string,
  namespaces: readonly Namespace[] = ['value', 'constructor', 'type'],
): CompletionItem[] {
  return namespaces.flatMap((namespace) =>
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
