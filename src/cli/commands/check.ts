/** `timber check`. */
import { hasErrors } from '../../diagnostics/diagnostic.js';
import { toJson } from '../../diagnostics/render-json.js';
import type { FileHost } from '../../driver/file-host.js';
import { stackOverflows } from '../../driver/limits.js';
import { reportOn, type Report } from '../../driver/report.js';
import { ExitStatus } from '../../platform/exit-status.js';
import { DISK, diskWorkspace, readSource, sourcePaths } from '../../platform/files.js';
import type { CheckRequest } from '../request.js';
import { reportError, writeDiagnostics, writeOutput } from '../../platform/terminal.js';
import { tryOnMainThread } from '../../platform/trial-run.js';
import { tuneForChecking } from './tuning.js';

/** The main thread may take this long, and one more millisecond for so many bytes. That is too short to fill its heap. */
const CHECKING_MS = 1000;
const BYTES_PER_MS = 64;

export function checkCommand(request: CheckRequest): number {
  return statusAfter(checkPaths(request, DISK), request);
}

/** The same on the main thread. It gives nothing, and has written nothing, if the deep thread is needed after all. */
export function checkSmall(request: CheckRequest, size: number): number | undefined {
  const report = tryOnMainThread(CHECKING_MS + Math.ceil(size / BYTES_PER_MS), () =>
    reportFor(request, DISK),
  );
  if (!report || stackOverflows.count > 0) return undefined;
  try {
    writeReport(report, request);
    return statusAfter(report, request);
  } catch (error) {
    return reportError(error);
  }
}

/** Checks, and writes the diagnostics. Imported modules are read from `host`. */
export function checkPaths(request: CheckRequest, host: FileHost): Report {
  const report = reportFor(request, host);
  writeReport(report, request);
  return report;
}

function reportFor({ paths, includes, lint }: CheckRequest, host: FileHost): Report {
  const workspace = diskWorkspace(includes, true, host);
  const files = paths.flatMap((path) => sourcePaths(path)).map(readSource);
  tuneForChecking(files);
  return reportOn(workspace.checkAll(files), { lint });
}

function statusAfter({ diagnostics }: Report, { denyWarnings }: CheckRequest): number {
  const fails = denyWarnings ? diagnostics.length > 0 : hasErrors(diagnostics);
  return fails ? ExitStatus.compileErrors : ExitStatus.success;
}

function writeReport(report: Report, { format }: CheckRequest): void {
  if (format === 'json') writeJson(report);
  else writeDiagnostics(report);
}

function writeJson({ diagnostics, sources }: Report): void {
  writeOutput(diagnostics.map((diagnostic) => `${JSON.stringify(toJson(diagnostic, sources))}\n`).join(''));
}
