/** `timber check`. */
import { hasErrors } from '../../diagnostics/diagnostic.js';
import { toJson } from '../../diagnostics/render-json.js';
import type { FileHost } from '../../driver/file-host.js';
import { reportOn, type Report } from '../../driver/report.js';
import { ExitStatus } from '../../platform/exit-status.js';
import { DISK, diskWorkspace, readSource, sourcePaths } from '../../platform/files.js';
import type { CheckRequest } from '../request.js';
import { writeDiagnostics, writeOutput } from '../../platform/terminal.js';
import { tuneFor } from './tuning.js';

export function checkCommand(request: CheckRequest): number {
  const report = checkPaths(request, DISK);
  const fails = request.denyWarnings ? report.diagnostics.length > 0 : hasErrors(report.diagnostics);
  return fails ? ExitStatus.compileErrors : ExitStatus.success;
}

/** Checks, and writes the diagnostics. Imported modules are read from `host`. */
export function checkPaths({ paths, format, includes, lint }: CheckRequest, host: FileHost): Report {
  const workspace = diskWorkspace(includes, true, host);
  const files = paths.flatMap((path) => sourcePaths(path)).map(readSource);
  tuneFor(files);
  const report = reportOn(workspace.checkAll(files), { lint });
  if (format === 'json') writeJson(report);
  else writeDiagnostics(report);
  return report;
}

function writeJson({ diagnostics, sources }: Report): void {
  writeOutput(diagnostics.map((diagnostic) => `${JSON.stringify(toJson(diagnostic, sources))}\n`).join(''));
}
