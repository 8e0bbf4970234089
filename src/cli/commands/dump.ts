/** `timber dump`. It is a bundle of its own, so that no other command loads the printers. */
import { hasErrors } from '../../diagnostics/diagnostic.js';
import { dump } from '../../dump/dump.js';
import { announce, endWith } from '../../platform/deep-thread.js';
import { ExitStatus } from '../../platform/exit-status.js';
import { diskWorkspace, readSource } from '../../platform/files.js';
import { writeOutput } from '../../platform/terminal.js';
import type { DumpRequest } from '../request.js';
import { rejected } from './compile.js';

export function serve(request: DumpRequest): void {
  announce({ kind: 'compiling' });
  endWith(dumpCommand(request));
}

async function dumpCommand({ phase, file, includes, mode }: DumpRequest): Promise<number> {
  const { text, ...report } = dump(phase, readSource(file), diskWorkspace(includes), mode);
  writeOutput(text);
  return hasErrors(report.diagnostics) ? rejected(report) : ExitStatus.success;
}
