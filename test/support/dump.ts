/** What `timber dump` prints, without starting the command. */
import { memoryFiles } from '../../src/driver/file-host.js';
import { Workspace } from '../../src/driver/workspace.js';
import { dump } from '../../src/dump/dump.js';
import type { Phase } from '../../src/dump/phases.js';
import { SourceFile } from '../../src/source/source-file.js';
import type { Options } from './timber.js';

export function dumped(
  phase: string,
  source: string,
  { path = 'Main.t', files = {}, mode = 'lazy' }: Options = {},
) {
  const workspace = new Workspace({ files: memoryFiles(files) });
  const { text, diagnostics } = dump(phase as Phase, new SourceFile(path, source), workspace, mode);
  return { text, errors: diagnostics.filter(({ severity }) => severity === 'error').map(({ code }) => code) };
}
