/** The reasons to refuse a renaming that show before any edit is tried. */
import { crossingOf } from '../../core/foreign/derive.js';
import { quote } from '../../diagnostics/english.js';
import { type CheckedModule } from '../../driver/module.js';
import { isLibraryPath, libraryPath } from '../../driver/stored-module.js';
import { schemeOfVariable } from '../../driver/symbol-text.js';
import { lex } from '../../lexer/lex.js';
import { isKeyword, SPECIAL_OPERATORS, type TokenType } from '../../lexer/token.js';
import { allDeclarations } from '../../parser/tree.js';
import { isLocal, moduleOf, nameOf } from '../../resolve/symbols.js';
import { SourceFile } from '../../source/source-file.js';
import type { Span } from '../../source/span.js';
import { occurrencesIn, type Occurrence } from '../occurrences.js';
import type { Places } from '../places.js';
import { dependsOn } from '../project.js';
import { placeIn, Refusal } from './refusal.js';

const ENTRY_POINTS = ['main', 'root'];

const SPELLINGS: Partial<Record<TokenType, string>> = {
  varid: 'a word that starts with a small letter',
  conid: 'a word that starts with a capital letter',
  varsym: 'an operator that does not start with `:`',
  consym: 'an operator that starts with `:`',
};

/** Gives the place of the definition, if that is the user's to rename. */
export function ownDefinition(module: CheckedModule, target: Occurrence, places: Places): Span {
  const { id, namespace, symbol } = target;
  const name = quote(nameOf(id));
  const definition = module.names().definitionOf(target);
  if (!definition) throw new Refusal(`${name} is built into Timber, so it cannot be renamed.`);
  const home = moduleOf(id) ?? module.name;
  if (isLibraryPath(definition.file) || places.uriOf(definition.file) === places.uriOf(libraryPath(home)))
    throw new Refusal(`${name} belongs to the library's module ${quote(home)}, so it cannot be renamed.`);
  if (namespace === 'value' && !isLocal(id) && ENTRY_POINTS.includes(nameOf(id)))
    throw new Refusal(`${name} cannot be renamed: a program starts at the definition with that name.`);
  const { written, stuffed } = occurrencesIn(module);
  const isDeclared =
    !isLocal(id) ||
    written.some((each) => each.symbol === symbol && contains(definition, each.span)) ||
    stuffed.some(({ variable }) => variable === symbol);
  if (!isDeclared) throw new Refusal(`${name} is not declared in the text, so it cannot be renamed.`);
  return definition;
}

/** Gives the new name as the lexer reads it. It must be the same kind of token as the old one. */
export function checkedSpelling(from: string, to: string): string {
  const name = to.trim().normalize();
  const [wanted, given] = [tokenTypeOf(from), tokenTypeOf(name)];
  if (given === wanted) return name;
  if (given && isKeyword(given)) throw new Refusal(`${quote(name)} is a keyword, so it cannot be a name.`);
  throw new Refusal(
    `The new name of ${quote(from)} must be ${SPELLINGS[wanted!]}, and ${quote(name)} is not.`,
  );
}

function tokenTypeOf(name: string): TokenType | undefined {
  const { tokens, problems } = lex(new SourceFile('', name));
  const [{ type, text }] = tokens;
  if (problems.length > 0 || text !== name) return undefined;
  return type === '\\\\' || SPECIAL_OPERATORS.some((special) => special === type) ? 'varsym' : type;
}

export function refuseSecondEntryPoint(home: CheckedModule, { id, namespace }: Occurrence, to: string): void {
  if (namespace !== 'value' || isLocal(id) || !ENTRY_POINTS.includes(to)) return;
  const entry = home.exports.values.find(({ name }) => name !== to && ENTRY_POINTS.includes(name));
  if (entry)
    throw new Refusal(`A program can start at ${quote(to)}, and this one starts at ${quote(entry.name)}.`);
}

/** JavaScript knows an `extern` by its name, and so too the fields and constructors of what crosses to it. */
export function refuseForeign(modules: readonly CheckedModule[], target: Occurrence, definition: Span): void {
  const { id, namespace } = target;
  const name = quote(nameOf(id));
  for (const module of modules.filter((each) => dependsOn(each, definition.file))) {
    for (const extern of module.resolved.externs) {
      if (namespace === 'value' && extern.id === id)
        throw new Refusal(
          `${name} cannot be renamed: it is an \`extern\`, which JavaScript supplies by name.`,
        );
      const scheme = schemeOfVariable(module, extern.id);
      const crossing = scheme && crossingOf(module.typed.environment, scheme, 'in');
      const isMember =
        crossing?.kind === 'crosses' &&
        crossing.definitions.some((type) =>
          type.kind === 'struct'
            ? namespace === 'selector' && type.fields.some(({ selector }) => selector === id)
            : namespace === 'constructor' && type.constructors.some((each) => each.id === id),
        );
      if (isMember)
        throw new Refusal(
          `${name} cannot be renamed: JavaScript knows it by name, through the \`extern\` ${quote(extern.name)}.`,
        );
    }
  }
}

/** In a declaration with a mistake, the same word may be a use that the resolver never reached. */
export function refuseUnreadUses(
  modules: readonly CheckedModule[],
  { id }: Occurrence,
  definition: Span,
): void {
  const name = nameOf(id);
  for (const module of modules.filter((each) => dependsOn(each, definition.file))) {
    const errors = module.diagnostics.filter(({ severity }) => severity === 'error');
    const faulty = allDeclarations(module.surface).filter(
      ({ kind, span }) =>
        (!isLocal(id) || contains(span, definition)) &&
        (kind === 'broken' ||
          errors.some(
            (error) => module.earlyDiagnostics.includes(error) && error.span && contains(span, error.span),
          )),
    );
    if (faulty.length === 0) continue;
    const { tokens, written } = occurrencesIn(module);
    const read = new Set(written.map(({ span }) => span.end));
    const unread = tokens.find(
      (token) =>
        token.text === name && !read.has(token.end) && faulty.some(({ span }) => contains(span, token)),
    );
    if (unread)
      throw new Refusal(
        `An error hides what ${quote(name)} means at ${placeIn(module, unread.start)}. Mend that, and then rename it.`,
      );
  }
}

function contains(outer: Span, inner: Span): boolean {
  return outer.file === inner.file && outer.start <= inner.start && inner.end <= outer.end;
}
