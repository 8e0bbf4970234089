/** The playground's one file, as the compiler sees it. There is no disk: the compiled library is in the bundle. */
import { memoryFiles } from '../../driver/file-host.js';
import type { CheckedModule } from '../../driver/module.js';
import { Workspace } from '../../driver/workspace.js';
import { Project } from '../../lsp/project.js';
import { SourceFile } from '../../source/source-file.js';
import { PROGRAM_PATH } from './program-path.js';

/** What the language server would hold for an editor with this one file open. */
export const project = new Project({ ...memoryFiles({}), pathsIn: () => [] }, []);

/** For running and dumping, which look for no warnings. */
export const workspace = new Workspace();

export function sourceOf(text: string): SourceFile {
  return new SourceFile(PROGRAM_PATH, text);
}

/** The module with its warnings. To ask again about the same text costs nothing. */
export function checked(text: string): CheckedModule {
  project.edit(PROGRAM_PATH, text);
  return project.moduleAt(PROGRAM_PATH)!;
}
