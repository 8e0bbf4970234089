/** What the commands that compile a program have in common. */
import { join } from 'node:path';
import { compileProgram, type Compilation } from '../../driver/program.js';
import { warningsForRun, type Report } from '../../driver/report.js';
import { ExitStatus } from '../../platform/exit-status.js';
import { DISK, diskWorkspace, readSource } from '../../platform/files.js';
import type { ProgramRequest } from '../request.js';
import { writeDiagnostics } from '../../platform/terminal.js';

export function compileFile(
  { file, includes, mode, root: entry, trace }: ProgramRequest,
  files = DISK,
): Compilation {
  const root = diskWorkspace(includes, false, files).check(readSource(file), { entry: { name: entry } });
  return compileProgram(root, { mode, entry, trace });
}

/** Shows the errors, but not the warnings: those are for `timber check`. */
export function rejected({ diagnostics, sources }: Report): number {
  writeDiagnostics({ diagnostics: diagnostics.filter(({ severity }) => severity === 'error'), sources });
  return ExitStatus.compileErrors;
}

export function warnBeforeRun({ diagnostics, sources }: Report): void {
  const warnings = warningsForRun(diagnostics);
  if (warnings.length > 0) writeDiagnostics({ diagnostics: warnings, sources });
}

/** Examples that the build puts beside the bundle. Between them they use most of the compiler. */
const SAMPLES = [
  ['Calculator.t', 'lazy'],
  ['Bank.t', 'strict'],
] as const;

/** V8 makes a function's bytecode when it first runs, so this comes before a cache is saved. It prints nothing. */
export function warmUp(): void {
  for (const [name, mode] of SAMPLES)
    compileFile({ file: join(__dirname, 'samples', name), mode, includes: [] });
}
