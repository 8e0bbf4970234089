/** Renames a symbol in every module. The edited texts are checked before the editor is given any edit. */
import type { Range, WorkspaceEdit } from 'vscode-languageserver';
import type { Edit } from '../../diagnostics/diagnostic.js';
import type { CheckedModule } from '../../driver/module.js';
import { isLocal, nameOf } from '../../resolve/symbols.js';
import { SourceFile } from '../../source/source-file.js';
import type { Span } from '../../source/span.js';
import { occurrenceAt, occurrencesIn, tokenIndexAt, type Occurrence } from '../occurrences.js';
import { rangeOf, type Places } from '../places.js';
import { dependsOn, STUFFING, type Project } from '../project.js';
import { renameIn, type RenamedModule } from './edits.js';
import { nodesOf } from './nodes.js';
import {
  checkedSpelling,
  ownDefinition,
  refuseForeign,
  refuseSecondEntryPoint,
  refuseUnreadUses,
} from './obstacles.js';
import { Refusal } from './refusal.js';
import { Revision } from '../revision.js';
import { newErrors, verify, type Outcome } from './verify.js';

/** The name that the editor should offer to change. Throws a `Refusal` if there is none. */
export function prepareRename(
  module: CheckedModule,
  offset: number,
  places: Places,
): { range: Range; placeholder: string } {
  const target = targetAt(module, offset);
  refuseForeign([module], target, ownDefinition(module, target, places));
  return { range: rangeOf(module.file, target.span), placeholder: nameOf(target.id) };
}

/** Throws a `Refusal` unless every module would mean what it does now. */
export function renameAt(
  module: CheckedModule,
  offset: number,
  newName: string,
  project: Project,
  places: Places,
): WorkspaceEdit {
  const target = targetAt(module, offset);
  const definition = ownDefinition(module, target, places);
  const from = nameOf(target.id);
  const renaming = { symbol: target.symbol, from, to: checkedSpelling(from, newName) };
  if (renaming.to === from) return { changes: {} };

  // A module that has only the new name needs no edit, but the name may come to mean something else there.
  const modules = isLocal(target.id)
    ? [module]
    : project
        .modulesWith([from, renaming.to, STUFFING], module.file.path)
        .filter((each) => dependsOn(each, definition.file));
  const home = modules.find(({ file }) => file.path === definition.file) ?? module;
  refuseSecondEntryPoint(home, target, renaming.to);
  refuseForeign(modules, target, definition);
  refuseUnreadUses(modules, target, definition);

  const renamed = modules.map((each) => renameIn(each, renaming));
  const outcomes = withFreshStamps(tryOut(renamed, project), project);
  verify(outcomes, renaming);
  const changes = outcomes
    .filter(({ revision }) => revision.edits.length > 0)
    .map(({ module: { file }, revision }) => [
      places.uriOf(file.path),
      revision.edits.map(({ span, text }) => ({ range: rangeOf(file, span), newText: text })),
    ]);
  return { changes: Object.fromEntries(changes) as WorkspaceEdit['changes'] };
}

function targetAt(module: CheckedModule, offset: number): Occurrence {
  const { tokens } = occurrencesIn(module);
  const token = tokens[tokenIndexAt(tokens, offset)];
  const isOnQualifier = token.qualifier !== undefined && token.start <= offset;
  const target = occurrenceAt(module, isOnQualifier ? token.end - 1 : offset);
  if (target) return target;
  throw new Refusal('There is no variable, field, constructor or type to rename here.');
}

function tryOut(renamed: readonly RenamedModule[], project: Project): Outcome[] {
  const files = renamed.map(({ module, revision }) => new SourceFile(module.file.path, revision.text));
  const checked = new Map(project.tryFiles(files).map((module) => [module.file.path, module]));
  return renamed.map((each) => ({ ...each, after: checked.get(each.module.file.path)! }));
}

/** The stamp of a pinned default is a hash of constructors' names, so it changes with them. */
function withFreshStamps(outcomes: Outcome[], project: Project): Outcome[] {
  const stamps = outcomes.map(stampEdits);
  if (stamps.every((edits) => edits.length === 0)) return outcomes;
  const restamped = outcomes.map(({ module, revision, writtenOut }, at) => ({
    module,
    revision: new Revision(module.file, [...revision.edits, ...stamps[at]]),
    writtenOut,
  }));
  return tryOut(restamped, project);
}

function stampEdits(outcome: Outcome): Edit[] {
  const fixes = newErrors(outcome)
    .filter(({ code }) => code === 'stale-default')
    .flatMap(({ fixes = [] }) => fixes[0].edits);
  if (fixes.length === 0) return [];
  return nodesOf(outcome.module)
    .filter(({ kind }) => kind === 'pinned-default')
    .flatMap(({ span, stamp }) => {
      const fix = fixes.find((each) => each.span.start === outcome.revision.start(span.start));
      return fix && stamp ? { span: (stamp as { span: Span }).span, text: fix.text.replace('@_ ', '') } : [];
    });
}
