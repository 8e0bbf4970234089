/** Renames in a project that is held in memory, and applies the edits as an editor would. */
import { TextDocument } from 'vscode-languageserver-textdocument';
import { memoryFiles } from '../../src/driver/file-host.js';
import { Places } from '../../src/lsp/places.js';
import { Project } from '../../src/lsp/project.js';
import { renameAt } from '../../src/lsp/rename/rename.js';

export const places = new Places('/library', (path) => path);

/** Only the first file is open. */
export function projectOf(files: Record<string, string>) {
  const project = new Project({ ...memoryFiles(files), pathsIn: () => Object.keys(files) }, []);
  const [[path, text]] = Object.entries(files);
  project.edit(path, text);
  return { project, module: project.moduleAt(path)! };
}

export function applied(files: Record<string, string>, { changes }): Record<string, string> {
  return Object.fromEntries(
    Object.entries(files).map(([path, text]) => [
      path,
      TextDocument.applyEdits(TextDocument.create(path, 'timber', 1, text), changes[path] ?? []),
    ]),
  );
}

/** The files after the name at `‸` in the first of them has become `newName`. */
export function renamed(marked: Record<string, string>, newName: string): Record<string, string> {
  const offset = Object.values(marked)[0].indexOf('‸');
  const files = Object.fromEntries(
    Object.entries(marked).map(([path, text]) => [path, text.replace('‸', '')]),
  );
  const { project, module } = projectOf(files);
  return applied(files, renameAt(module, offset, newName, project, places));
}
