/** `timber check`. */
import { hasErrors } from '../../diagnostics/diagnostic.js';
import { toJson } from '../../diagnostics/render-json.js';
import { reportOn, type Report } from '../../driver/report.js';
import { nodeModule } from '../../eval/hosts/node-module.js';
import type { SourceFile } from '../../source/source-file.js';
import { ExitStatus } from '../exit-status.js';
import { diskWorkspace, readSource, sourcePaths } from '../files.js';
import type { CheckRequest } from '../request.js';
import { writeDiagnostics, writeOutput } from '../terminal.js';

const ENOUGH_TO_BE_OPTIMISED = 50_000;

export function checkCommand({ paths, format, includes, denyWarnings }: CheckRequest): number {
  const workspace = diskWorkspace(includes, true);
  const files = paths.flatMap(sourcePaths).map(readSource);
  tuneFor(files);
  const report = reportOn(workspace.checkAll(files));
  if (format === 'json') writeJson(report);
  else writeDiagnostics(report);
  const fails = denyWarnings ? report.diagnostics.length > 0 : hasErrors(report.diagnostics);
  return fails ? ExitStatus.compileErrors : ExitStatus.success;
}

/** A check is over before V8's inlining has paid for itself: without it, the optimised code comes sooner. */
function tuneFor(files: readonly SourceFile[]): void {
  const characters = files.reduce((sum, { text }) => sum + text.length, 0);
  if (characters > ENOUGH_TO_BE_OPTIMISED) nodeModule('node:v8').setFlagsFromString('--no-turbo-inlining');
}

function writeJson({ diagnostics, sources }: Report): void {
  writeOutput(diagnostics.map((diagnostic) => `${JSON.stringify(toJson(diagnostic, sources))}\n`).join(''));
}
