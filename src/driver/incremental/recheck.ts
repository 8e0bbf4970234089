/**
 * Checks a module again after an edit inside its definitions. It is the usual check, of an excerpt: functions
 * that the edit cannot affect, and that had nothing to report, lose their bodies, and most of them are left out
 * altogether. Wherever it is not certain that the whole module would give the same diagnostics, the answer is nothing.
 */
import { hasErrors, type Diagnostic } from '../../diagnostics/diagnostic.js';
import { parseModule } from '../../parser/parse.js';
import { allDeclarations } from '../../parser/tree.js';
import { globalId, type Id } from '../../resolve/symbols.js';
import type { SourceFile } from '../../source/source-file.js';
import { isScript } from '../../typecheck/scripts.js';
import { unusedCode } from '../lint/lint.js';
import { ENTRY_POINTS } from '../lint/names.js';
import type { CheckedModule } from '../module.js';
import type { Excerpt } from '../pipeline.js';
import {
  definitionsOf,
  needingCheck,
  neighboursOf,
  type Definition,
  type Definitions,
  type Selection,
} from './definitions.js';
import { excerptOf, type Omissions, type Outline } from './excerpt.js';
import { functionsIn, standaloneIn, textAround, type Standalone } from './omissions.js';
import { editedParagraphs, paragraphsOf, reparse, type Paragraph, type Reparsed } from './paragraphs.js';

/** The latest version of a module that had no errors. One error can hide others, so no later version will do. */
export interface Baseline {
  readonly name: string;
  /** The text before the first declaration. */
  readonly headerText: string;
  readonly outline: Outline;
  /** The definitions, as they are written. */
  readonly order: readonly Id[];
  readonly standalone: Standalone;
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
  const definitions = definitionsOf(module, [...diagnostics, ...unusedCode(module)]);
  return {
    name,
    headerText: file.text.slice(0, paragraphs[0].start),
    outline: {
      header: { ...surface, declarations: [], privateDeclarations: [] },
      names: module.names().globals.own,
      types: module.interface.types,
    },
    order: [...definitions.byId.keys()],
    standalone: standaloneIn(paragraphs),
    paragraphs,
    definitions,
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

/** For the names and types in the edited definitions, in the paragraph at `offset`, and at the top level. */
export function checkAffected(
  baseline: Baseline,
  file: SourceFile,
  check: Check,
  offset = -1,
): { excerpt: CheckedModule; next: Baseline } | undefined {
  const reparsed = reparseFrom(baseline, file);
  if (!reparsed) return undefined;
  const { paragraphs } = reparsed;
  const hasLegacyReading = baseline.hasLegacyReading || reparsed.hasLegacyReading;
  const known = baseline.definitions;
  const edited = editedIn(baseline, reparsed);
  const inView = paragraphs.findLastIndex(({ start }) => start <= offset);
  const viewed = functionsIn(paragraphs[inView]?.declarations ?? []).map((name) =>
    globalId(baseline.name, name),
  );
  const shown = new Set([inView, ...reparsed.read]);
  // An edit often brings a diagnostic, and then its neighbours are needed.
  const reported = new Set([...known.reported, ...neighboursOf(new Set(edited), baseline.order), ...viewed]);
  let selection = needingCheck({ ...withLikelyUses(baseline, edited, reparsed), reported }, edited);
  // The check of an excerpt may show that it needs more, as when the edit has closed a cycle of calls.
  for (;;) {
    const { affected, needed, mentioned, dependent } = selection;
    const skipped = new Map<Id, Definition>();
    for (const [id, definition] of known.byId) if (!needed.has(id)) skipped.set(id, definition);
    const omissions = omissionsOf(baseline, skipped, selection, shown);
    const abridged = excerptOf(baseline.outline, { ...reparsed, hasLegacyReading }, file, omissions);
    const excerpt: CheckedModule = {
      ...completed(check(abridged), skipped, known),
      textAround: (place) => textAround(paragraphs, baseline.standalone, place),
    };
    if (concernsEveryFunction(excerpt) || isScript(excerpt.resolved) !== baseline.isScript) return undefined;

    const found = definitionsOf(excerpt, [...excerpt.diagnostics, ...unusedCode(excerpt)], skipped);
    const companions = new Map([
      ...[...known.companions].filter(([id]) => !dependent.has(id)),
      ...[...found.companions].filter(([id]) => dependent.has(id)),
    ]);
    const definitions = { ...found, companions, modulesInDeclarations: known.modulesInDeclarations };
    const now = needingCheck(definitions, affected);
    const wasMissed = (id: Id): boolean =>
      now.needed.has(id) || (now.mentioned.has(id) && !mentioned.has(id));
    if (![...skipped.keys()].some(wasMissed))
      return { excerpt, next: { ...baseline, paragraphs, definitions, hasLegacyReading } };
    selection = {
      affected: now.affected,
      needed: new Set([...needed, ...now.needed]),
      mentioned: new Set([...mentioned, ...now.mentioned]),
      dependent: new Set([...dependent, ...now.dependent]),
    };
  }
}

/** Whether the declaration at `offset`, where the text has been edited, is free of syntax errors. */
export function parsesAt(baseline: Baseline | undefined, file: SourceFile, offset: number): boolean {
  const edited = baseline && editsFrom(baseline, file);
  const paragraph = edited?.findLast(({ start }) => start <= offset);
  const declarations = edited ? (paragraph?.declarations ?? []) : allDeclarations(parseModule(file).module);
  const parsedOffset = paragraph ? offset - paragraph.start + paragraph.parsedAt : offset;
  return declarations.findLast(({ span }) => span.start <= parsedOffset)?.kind !== 'broken';
}

function concernsEveryFunction({ diagnostics, isRefused = false }: CheckedModule): boolean {
  return isRefused || diagnostics.some(({ code }) => code === 'legacy-reading' || code === 'input-too-large');
}

/** Whether a text differs from the baseline only inside definitions. */
export function isEditOf(baseline: Baseline, file: SourceFile): boolean {
  return reparseFrom(baseline, file) !== undefined;
}

function editsFrom({ headerText, paragraphs }: Baseline, file: SourceFile): readonly Paragraph[] | undefined {
  return file.text.startsWith(headerText) ? editedParagraphs(paragraphs, file) : undefined;
}

function reparseFrom({ headerText, paragraphs }: Baseline, file: SourceFile): Reparsed | undefined {
  return file.text.startsWith(headerText) ? reparse(paragraphs, file) : undefined;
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

/** `shown` has the positions of paragraphs that must stay. */
function omissionsOf(
  { order, standalone }: Baseline,
  skipped: ReadonlyMap<Id, Definition>,
  { needed, mentioned, dependent }: Selection,
  shown: ReadonlySet<number>,
): Omissions {
  const neighbours = new Set(neighboursOf(needed, order));
  const usesByName = new Map<string, readonly Id[]>();
  const unmentioned = new Set<string>();
  const unrelated = new Set<string>();
  for (const [id, { name, uses }] of skipped) {
    usesByName.set(name, uses);
    if (mentioned.has(id)) continue;
    unmentioned.add(name);
    if (!dependent.has(id) && !neighbours.has(id) && !ENTRY_POINTS.includes(name)) unrelated.add(name);
  }
  const isOmitted = (at: number): boolean =>
    !shown.has(at) && (standalone[at]?.every((name) => unrelated.has(name)) ?? false);
  return { skipped: usesByName, unmentioned, isOmitted };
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
