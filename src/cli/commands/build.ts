/** `timber build`. */
import { ExitStatus } from '../../platform/exit-status.js';
import { foreignPaths, relativeTo } from '../../platform/foreign-paths.js';
import type { BuildRequest } from '../request.js';
import { assemble } from '../../platform/standalone/assemble.js';
import { writeOutput } from '../../platform/terminal.js';
import { buildLibrary } from './build-library.js';
import { compileFile, rejected, warnBeforeRun } from './compile.js';
import { sourcesApartFrom, writeFile } from './output-files.js';

const EXECUTABLE = 0o755;

export function buildCommand(request: BuildRequest): number {
  if (request.library) return buildLibrary(request);
  const { file, output, virtualTime, listen } = request;
  const { built, ...report } = compileFile(request, sourcesApartFrom(file, [output]));
  if (!built) return rejected(report);
  warnBeforeRun(report);

  const foreign = relativeTo(output, foreignPaths(built));
  const javascript = assemble(built, report.sources, { virtualTime, listenAddress: listen, foreign });
  if (output === '-') writeOutput(javascript);
  else writeFile(output, javascript, EXECUTABLE);
  return ExitStatus.success;
}
