/**
 * Checks a module again after an edit inside its definitions. It is the usual check, of an excerpt: functions
 * that the edit cannot affect, and that had nothing to report, lose their bodies, and their signatures too
 * unless those are needed. Wherever it is not certain that the whole module would give the same diagnostics, the answer is nothing.
 */
import { hasErrors, type Diagnostic } from '../../diagnostics/diagnostic.js';
import { parseModule } from '../../parser/parse.js';
import { allDeclarations, type Module as SurfaceModule } from '../../parser/tree.js';
import { globalId, type Id } from '../../resolve/symbols.js';
import type { SourceFile } from '../../source/source-file.js';
import { isScript } from '../../typecheck/scripts.js';
import { unusedCode } from '../lint/lint.js';
import type { CheckedModule } from '../module.js';
import type { Excerpt } from '../pipeline.js';
import { definitionsOf, needingCheck, type Definition, type Definitions } from './definitions.js';
import { excerptOf, type Omissions } from './excerpt.js';
import { paragraphsOf, reparse, type Paragraph, type Reparsed } from './paragraphs.js';

/** The latest version of a module that had no errors. One error can hide others, so no later version will do. */
export interface Baseline {
  readonly name: string;
  /** The text before the first declaration, and a tree that has its name and imports. */
  readonly header: { readonly text: string; readonly tree: SurfaceModule };
  readonly paragraphs: readonly Paragraph[];
  readonly definitions: Definitions;
  readonly hasLegacyReading: boolean;
  readonly isScript: boolean;
}

export interface Rechecked {
  /** Its diagnostics, top-level names and top-level types are those of the whole module. */
  readonly excerpt: CheckedModule;
  /** For the next edit. */
  readonly baseline: Baseline;
}

type Check = (excerpt: Excerpt) => CheckedModule;

/** `module` was checked in full, and has no errors. */
export function baselineOf(module: CheckedModule): Baseline | undefined {
  const { name, file, surface, diagnostics, hasLegacyReading } = module;
  const paragraphs = paragraphsOf(file, surface);
  if (!paragraphs?.length || concernsEveryFunction(module)) return undefined;
  return {
    name,
    header: {
      text: file.text.slice(0, paragraphs[0].start),
      tree: { ...surface, declarations: [], privateDeclarations: [] },
    },
    paragraphs,
    definitions: definitionsOf(module, [...diagnostics, ...unusedCode(module)]),
    hasLegacyReading,
    isScript: isScript(module.resolved),
  };
}

/** For the diagnostics. */
export function recheck(baseline: Baseline, file: SourceFile, check: Check): Rechecked | undefined {
  const result = checkAffected(baseline, file, check);
  if (!result) return undefined;
  const { excerpt, next } = result;
  // The suggestions for a hole draw on the type of every function.
  const isHole = ({ code, span }: Diagnostic): boolean =>
    code === 'unknown-name' && /\b_\b/.test(file.text.slice(span?.start, span?.end));
  if (excerpt.diagnostics.some(isHole)) return undefined;
  if (hasErrors(excerpt.diagnostics)) return { excerpt, baseline };
  return baseline.definitions.hasSuspects || next.definitions.hasSuspects
    ? undefined
    : { excerpt, baseline: next };
}

/** For the names and types in the edited definitions, and at the top level. */
export function checkAffected(
  baseline: Baseline,
  file: SourceFile,
  check: Check,
): { excerpt: CheckedModule; next: Baseline } | undefined {
  const reparsed = reparseFrom(baseline, file);
  if (!reparsed) return undefined;
  const { paragraphs } = reparsed;
  const hasLegacyReading = baseline.hasLegacyReading || reparsed.hasLegacyReading;
  const known = baseline.definitions;
  const edited = editedIn(baseline, reparsed);
  let selection = needingCheck(withLikelyUses(baseline, edited, reparsed), edited);
  // The check of an excerpt may show that it needs more, as when the edit has closed a cycle of calls.
  for (;;) {
    const { affected, needed, mentioned } = selection;
    const skipped = new Map([...known.byId].filter(([id]) => !needed.has(id)));
    const omissions = omissionsOf(skipped, mentioned);
    const abridged = excerptOf(baseline.header.tree, { ...reparsed, hasLegacyReading }, file, omissions);
    const excerpt = completed(check(abridged), skipped, known);
    if (concernsEveryFunction(excerpt) || isScript(excerpt.resolved) !== baseline.isScript) return undefined;

    const found = definitionsOf(excerpt, [...excerpt.diagnostics, ...unusedCode(excerpt)], skipped);
    const definitions = { ...found, modulesInDeclarations: known.modulesInDeclarations };
    const now = needingCheck(definitions, affected);
    const wasMissed = (id: Id): boolean =>
      now.needed.has(id) || (now.mentioned.has(id) && !mentioned.has(id));
    if (![...skipped.keys()].some(wasMissed))
      return { excerpt, next: { ...baseline, paragraphs, definitions, hasLegacyReading } };
    selection = {
      affected: now.affected,
      needed: new Set([...needed, ...now.needed]),
      mentioned: new Set([...mentioned, ...now.mentioned]),
    };
  }
}

/** Whether the declaration at `offset`, where the text has been edited, is free of syntax errors. */
export function parsesAt(baseline: Baseline | undefined, file: SourceFile, offset: number): boolean {
  const edited = baseline && reparseFrom(baseline, file)?.edited;
  const declarations =
    edited?.flatMap((each) => each.declarations) ?? allDeclarations(parseModule(file).module);
  return declarations.findLast(({ span }) => span.start <= offset)?.kind !== 'broken';
}

function concernsEveryFunction({ diagnostics, isRefused = false }: CheckedModule): boolean {
  return isRefused || diagnostics.some(({ code }) => code === 'legacy-reading' || code === 'input-too-large');
}

function reparseFrom({ header, paragraphs }: Baseline, file: SourceFile): Reparsed | undefined {
  return file.text.startsWith(header.text) ? reparse(paragraphs, file) : undefined;
}

function editedIn({ name, definitions }: Baseline, { edited }: Reparsed): Id[] {
  const declarations = edited.flatMap((paragraph) => paragraph.declarations);
  const names = declarations.flatMap((declaration) => {
    if (declaration.kind === 'broken') return declaration.values;
    return declaration.kind === 'equation' ? declaration.name : [];
  });
  const ids = names.map(({ text }) => globalId(name, text));
  // An instance may have no name to know it by.
  const hasInstance = declarations.some(({ kind }) => kind === 'instance');
  return hasInstance
    ? [...ids, ...[...definitions.byId].flatMap(([id, { maySkip }]) => (maySkip ? [] : id))]
    : ids;
}

/** Takes each word of the edited text for a use. That spares most edits a second round. */
function withLikelyUses(
  { name, definitions }: Baseline,
  edited: readonly Id[],
  reparsed: Reparsed,
): Definitions {
  const words = reparsed.edited.flatMap(({ text }) => text.match(/[\p{L}\p{N}_']+/gu) ?? []);
  const likely = [...new Set(words)].map((word) => globalId(name, word));
  const byId = new Map(definitions.byId);
  for (const id of edited) {
    const definition = byId.get(id);
    if (definition) byId.set(id, { ...definition, uses: [...definition.uses, ...likely] });
  }
  return { ...definitions, byId };
}

function omissionsOf(skipped: ReadonlyMap<Id, Definition>, mentioned: ReadonlySet<Id>): Omissions {
  const omissions = { skipped: new Map<string, readonly Id[]>(), unmentioned: new Set<string>() };
  for (const [id, { name, uses }] of skipped) {
    omissions.skipped.set(name, uses);
    if (!mentioned.has(id)) omissions.unmentioned.add(name);
  }
  return omissions;
}

/** Puts back what the skipped functions add to the module: their types, and their uses of imports. */
function completed(
  excerpt: CheckedModule,
  skipped: ReadonlyMap<Id, Definition>,
  known: Definitions,
): CheckedModule {
  for (const [id, { scheme }] of skipped) if (scheme) excerpt.typed.findings.schemes.set(id, scheme);
  const alsoUsed = [
    ...known.modulesInDeclarations,
    ...[...skipped.values()].flatMap(({ modules }) => modules),
  ];
  return { ...excerpt, unusedCode: unusedCode(excerpt, alsoUsed) };
}
