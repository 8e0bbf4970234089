/** The names of a module as they stand in its text, each with the symbol that it means. */
import type { CheckedModule } from '../driver/module.js';
import { lex } from '../lexer/lex.js';
import type { Token } from '../lexer/token.js';
import type { Mention } from '../resolve/name-index.js';
import { isLocal, isUnnamed, nameOf } from '../resolve/symbols.js';
import type { Span } from '../source/span.js';
import { append } from '../support/collections.js';

/** Unique across modules. Ids are not: two programs may each have a `Main.main`. */
export type SymbolKey = string;

export interface Occurrence extends Mention {
  readonly symbol: SymbolKey;
}

/** A field that `..` fills from a variable, or binds to one. */
export interface StuffedField {
  readonly name: string;
  readonly field: SymbolKey;
  readonly variable: SymbolKey;
  /** Whether the variable is a local one. */
  readonly isLocal: boolean;
  /** The index of the `..` among the tokens. */
  readonly dots: number;
}

export interface Occurrences {
  readonly tokens: readonly Token[];
  /** Their spans leave out qualifiers, parentheses and back-quotes. */
  readonly written: readonly Occurrence[];
  readonly stuffed: readonly StuffedField[];
}

const known = new WeakMap<CheckedModule, Occurrences>();

export function occurrencesIn(module: CheckedModule): Occurrences {
  if (!known.has(module)) known.set(module, gather(module));
  return known.get(module)!;
}

/** The name under a cursor, or else the one that ends at it. A field wins over the binding that defines it. */
export function occurrenceAt(module: CheckedModule, offset: number): Occurrence | undefined {
  const { written } = occurrencesIn(module);
  return (
    written.findLast(({ span }) => span.start <= offset && offset < span.end) ??
    written.findLast(({ span }) => span.end === offset)
  );
}

/** The index of the first token that ends after `offset`, or else of `eof`. */
export function tokenIndexAt(tokens: readonly Token[], offset: number): number {
  let [low, high] = [0, tokens.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (tokens[middle].end > offset) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The index of the `..` of a stuffed struct, whose span may end with a brace and with parentheses. */
export function dotsOf(tokens: readonly Token[], { end }: Span): number {
  let at = tokenIndexAt(tokens, end - 1);
  while (at > 0 && tokens[at].type !== '..') at--;
  return at;
}

function gather(module: CheckedModule): Occurrences {
  const { tokens } = lex(module.file);
  const { mentions, stuffings } = module.names();
  const written: Occurrence[] = [];
  const implied = new Map<number, Mention[]>();
  const stuffingSpans = new Set(stuffings.map(({ span }) => `${span.start} ${span.end}`));
  for (const mention of mentions) {
    const { id, span } = mention;
    if (isUnnamed(id)) continue;
    if (stuffingSpans.has(`${span.start} ${span.end}`)) {
      append(implied, span.end, mention);
      continue;
    }
    const first = tokenIndexAt(tokens, span.start);
    const token = tokens.slice(first, first + 2).find(({ text }) => text === nameOf(id));
    if (token && token.end <= span.end)
      written.push({ ...mention, span: unqualified(module, token), symbol: symbolOf(module, mention) });
  }

  const stuffed = stuffings.flatMap((field): StuffedField | [] => {
    const name = nameOf(field.id);
    const variable = implied
      .get(field.span.end)
      ?.findLast(({ namespace, id }) => namespace === 'value' && nameOf(id) === name);
    if (!variable) return [];
    const dots = dotsOf(tokens, field.span);
    return {
      name,
      field: symbolOf(module, field),
      variable: symbolOf(module, variable),
      isLocal: isLocal(variable.id),
      dots,
    };
  });
  return { tokens, written, stuffed };
}

/** A method and its selector are one symbol, since they have one definition. */
function symbolOf(module: CheckedModule, mention: Mention): SymbolKey {
  if (isLocal(mention.id)) return `${module.file.path} ${mention.id}`;
  const definition = module.names().definitionOf(mention);
  return definition ? `${definition.file} ${definition.start}` : `${mention.namespace} ${mention.id}`;
}

function unqualified({ file }: CheckedModule, { start, end, qualifier }: Token): Span {
  const parts = qualifier?.split('.').length ?? 0;
  for (let part = 0; part < parts; part++) start = file.text.indexOf('.', start) + 1;
  return { file: file.path, start, end };
}
