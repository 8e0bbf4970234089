/** `timber build`. */
import { fstatSync, mkdirSync, statSync, type BigIntStats } from 'node:fs';
import { dirname } from 'node:path';
import type { FileHost } from '../../driver/file-host.js';
import { attempt } from '../../eval/hosts/file-channel.js';
import { isClosedPipe, reasonFor } from '../../eval/hosts/node-errors.js';
import { followLinks, replaceFile } from '../../eval/hosts/node-replace-file.js';
import { ExitStatus, UsageError } from '../../platform/exit-status.js';
import { DISK } from '../../platform/files.js';
import { foreignPaths, relativeTo } from '../../platform/foreign-paths.js';
import type { BuildRequest } from '../request.js';
import { assemble } from '../../platform/standalone/assemble.js';
import { writeOutput } from '../../platform/terminal.js';
import { compileFile, rejected, warnBeforeRun } from './compile.js';

const EXECUTABLE = 0o755;
const STANDARD_INPUT = 0;

export function buildCommand(request: BuildRequest): number {
  const { file, output, virtualTime, listen } = request;
  protectSource(file, output);
  const files: FileHost = {
    ...DISK,
    read(path) {
      protectSource(path, output);
      return DISK.read(path);
    },
  };
  const { built, ...report } = compileFile(request, files);
  if (!built) return rejected(report);
  warnBeforeRun(report);

  const foreign = relativeTo(output, foreignPaths(built));
  const javascript = assemble(built, report.sources, { virtualTime, listenAddress: listen, foreign });
  if (output === '-') writeOutput(javascript);
  else write(output, javascript);
  return ExitStatus.success;
}

/** Refuses an output that leads to any `.t` file, or is `source` under another name. */
function protectSource(source: string, output: string): void {
  if (output === '-') return;
  const names = [output, attempt(() => followLinks(output))];
  if (names.some((name) => name?.endsWith('.extern.mjs')))
    throw new UsageError(`will not write over ${output}: that is the name of a foreign file`);
  if (names.some((name) => name?.endsWith('.t')) || isSameFile(statusOf(source), statusOf(output))) {
    const cause = output.endsWith('.t') ? 'choose a name that ends in .mjs' : 'it leads to a source file';
    throw new UsageError(`will not write JavaScript over ${output}: ${cause}`);
  }
}

function statusOf(path: string): BigIntStats | undefined {
  return attempt(() =>
    path === '-' ? fstatSync(STANDARD_INPUT, { bigint: true }) : statSync(path, { bigint: true }),
  );
}

function isSameFile(one: BigIntStats | undefined, other: BigIntStats | undefined): boolean {
  return one !== undefined && one.isFile() && one.dev === other?.dev && one.ino === other.ino;
}

function write(path: string, text: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    replaceFile(path, Buffer.from(text), EXECUTABLE);
  } catch (error) {
    if (!isClosedPipe(error)) throw new UsageError(`cannot write ${path}: ${reasonFor(error)}`);
  }
}
