/** Finds a declaration anywhere in the project by a part of its name. */
import type { DocumentSymbol, SymbolInformation } from 'vscode-languageserver';
import type { CheckedModule } from '../driver/module.js';
import { outlineOf } from './outline.js';
import type { Places } from './places.js';

/** The best matches come first. */
export function workspaceSymbols(
  modules: readonly CheckedModule[],
  query: string,
  places: Places,
): SymbolInformation[] {
  const wanted = query.trim().normalize().toLowerCase();
  return modules
    .flatMap((module) => flattened(outlineOf(module), module.name, places.uriOf(module.file.path)))
    .flatMap((symbol) => {
      const rank = rankOf(symbol.name.toLowerCase(), wanted);
      return rank === undefined ? [] : { symbol, rank };
    })
    .sort((a, b) => a.rank - b.rank)
    .map(({ symbol }) => symbol);
}

function flattened(
  symbols: readonly DocumentSymbol[],
  containerName: string,
  uri: string,
): SymbolInformation[] {
  return symbols.flatMap(({ name, kind, selectionRange, children = [] }) => [
    { name, kind, containerName, location: { uri, range: selectionRange } },
    ...flattened(children, `${containerName}.${name}`, uri),
  ]);
}

/** A name matches if it has the query's characters in order. */
function rankOf(name: string, query: string): number | undefined {
  if (name === query) return 0;
  if (name.startsWith(query)) return 1;
  if (name.includes(query)) return 2;
  let from = 0;
  for (const character of query) {
    from = name.indexOf(character, from) + 1;
    if (from === 0) return undefined;
  }
  return 3;
}
