/** `timber build`. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { ExitStatus, UsageError } from '../exit-status.js';
import { DISK, reasonFor } from '../files.js';
import type { BuildRequest } from '../request.js';
import { assemble } from '../standalone/assemble.js';
import { compileFile, rejected } from './compile.js';

const EXECUTABLE = 0o755;

export function buildCommand(request: BuildRequest): number {
  const { file, output, virtualTime, listen } = request;
  if (output.endsWith('.t') || DISK.identify(output) === DISK.identify(file)) {
    throw new UsageError(`will not write JavaScript over ${output}: choose a name that ends in .mjs`);
  }
  const { built, ...report } = compileFile(request);
  if (!built) return rejected(report);

  write(output, assemble(built, report.sources, { virtualTime, listenAddress: listen }));
  return ExitStatus.success;
}

function write(path: string, text: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text, { mode: EXECUTABLE });
  } catch (error) {
    throw new UsageError(`cannot write ${path}: ${reasonFor(error)}`);
  }
}
