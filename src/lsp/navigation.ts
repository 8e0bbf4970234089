/** From a name to its definition, and to its other mentions. */
import type { Location } from 'vscode-languageserver';
import type { CheckedModule } from '../driver/module.js';
import { sourcesOf } from '../driver/report.js';
import type { Mention } from '../resolve/name-index.js';
import { isLocal, nameOf } from '../resolve/symbols.js';
import { wholeFile, type Span } from '../source/span.js';
import { rangeOf, type Places } from './places.js';
import { STUFFING, type Project } from './project.js';

export function definitionAt(module: CheckedModule, offset: number, places: Places): Location | undefined {
  const mention = module.names().at(offset);
  const span = mention ? module.names().definitionOf(mention) : importedAt(module, offset);
  return span && places.locationOf(span, sourcesOf([module]));
}

/** The start of the module that an `import` names. */
function importedAt({ surface, imports }: CheckedModule, offset: number): Span | undefined {
  const written = surface.imports.find(({ span }) => span.start <= offset && offset <= span.end)?.module.text;
  const imported = imports.find(({ name }) => name === written || name.replaceAll('.', '') === written);
  return imported && wholeFile(imported.file.path);
}

export function referencesAt(
  module: CheckedModule,
  offset: number,
  withDefinition: boolean,
  project: Project,
  places: Places,
): Location[] {
  const target = module.names().at(offset);
  if (!target) return [];
  const definition = module.names().definitionOf(target);
  const name = nameOf(target.id);
  const modules = isLocal(target.id) ? [module] : project.modulesWith([name, STUFFING], module.file.path);
  return modules.flatMap((searched) => {
    const names = searched.names();
    // Two programs may each have a `Main.main`, so a symbol is known by the place of its definition.
    const isTarget = (mention: Mention): boolean =>
      definition
        ? mention.id.includes(name) &&
          isSamePlace(names.definitionOf(mention), definition) &&
          (mention.id === target.id || !isLocal(mention.id))
        : mention.id === target.id && mention.namespace === target.namespace;
    const spans = new Map(names.mentions.filter(isTarget).map(({ span }) => [span.start, span]));
    return [...spans.values()]
      .filter((span) => withDefinition || !isSamePlace(span, definition))
      .sort((a, b) => a.start - b.start)
      .map((span) => ({ uri: places.uriOf(span.file), range: rangeOf(searched.file, span) }));
  });
}

function isSamePlace(first: Span | undefined, second: Span | undefined): boolean {
  return first?.file === second?.file && first?.start === second?.start;
}
