/** `timber build --library`. */
import { statSync } from 'node:fs';
import { printable } from '../../diagnostics/display.js';
import type { Omission } from '../../driver/library-exports.js';
import { compileLibrary } from '../../driver/program.js';
import { attempt } from '../../eval/hosts/file-channel.js';
import { ExitStatus, UsageError } from '../../platform/exit-status.js';
import { diskWorkspace, readSource } from '../../platform/files.js';
import { foreignPaths, relativeTo } from '../../platform/foreign-paths.js';
import { assembleLibrary } from '../../platform/library/assemble.js';
import { declarationsOf } from '../../platform/library/declarations.js';
import { writeError } from '../../platform/terminal.js';
import { prefixForm } from '../../resolve/messages/phrases.js';
import type { BuildRequest } from '../request.js';
import { rejected, warnBeforeRun } from './compile.js';
import { protectSource, sourcesApartFrom, writeFile } from './output-files.js';

const NOT_EXECUTABLE = 0o666;

export function buildLibrary({ file, includes, mode, output }: BuildRequest): number {
  const declarationsPath = declarationsBeside(output);
  const outputs = [output, declarationsPath];
  const files = sourcesApartFrom(file, outputs);
  for (const path of outputs)
    if (attempt(() => statSync(path).isDirectory()))
      throw new UsageError(`cannot write ${path}: it is a folder`);

  const root = diskWorkspace(includes, false, files).check(readSource(file));
  const { built, ...report } = compileLibrary(root, { mode });
  if (!built) return rejected(report);
  warnBeforeRun(report);

  const foreign = foreignPaths(built);
  for (const { path } of foreign) for (const each of outputs) protectSource(path, each);
  const javascript = assembleLibrary(built, built.exported, report.sources, relativeTo(output, foreign));
  writeFile(output, javascript, NOT_EXECUTABLE);
  writeFile(declarationsPath, declarationsOf(built.exported), NOT_EXECUTABLE);
  if (built.leftOut.length > 0) writeError(describeOmissions(built.leftOut));
  if (built.exported.length === 0) writeError('The library exports nothing.\n');
  return ExitStatus.success;
}

/** Where TypeScript looks for them. */
function declarationsBeside(output: string): string {
  if (/\.m?js$/.test(output)) return output.replace(/\.(m?)js$/, '.d.$1ts');
  throw new UsageError(
    `cannot write a library to ${output}: it is an ES module with declarations beside it, so choose a name that ends in .mjs`,
  );
}

function describeOmissions(omissions: readonly Omission[]): string {
  const entries = omissions.map(
    ({ name, type, reason }) => `  ${prefixForm(name)} :: ${type}\n    ${reason}.\n`,
  );
  return printable(
    `Left out of the library, because their types cannot cross to JavaScript:\n\n${entries.join('')}`,
  );
}
