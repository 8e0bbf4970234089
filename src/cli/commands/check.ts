/** `timber check`. */
import { hasErrors } from '../../diagnostics/diagnostic.js';
import { toJson } from '../../diagnostics/render-json.js';
import { reportOn, type Report } from '../../driver/report.js';
import { ExitStatus } from '../exit-status.js';
import { diskWorkspace, readSource, sourcePaths } from '../files.js';
import type { CheckRequest } from '../request.js';
import { writeDiagnostics, writeOutput } from '../terminal.js';

export function checkCommand({ paths, format, includes, denyWarnings }: CheckRequest): number {
  const workspace = diskWorkspace(includes, true);
  const report = reportOn(workspace.checkAll(paths.flatMap(sourcePaths).map(readSource)));
  if (format === 'json') writeJson(report);
  else writeDiagnostics(report);
  const fails = denyWarnings ? report.diagnostics.length > 0 : hasErrors(report.diagnostics);
  return fails ? ExitStatus.compileErrors : ExitStatus.success;
}

function writeJson({ diagnostics, sources }: Report): void {
  writeOutput(diagnostics.map((diagnostic) => `${JSON.stringify(toJson(diagnostic, sources))}\n`).join(''));
}
