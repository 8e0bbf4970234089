/** `timber fmt`. It is a bundle of its own, so that no other command loads the formatter. */
import { statSync } from 'node:fs';
import { abridged } from '../../driver/limits.js';
import { attempt } from '../../eval/hosts/file-channel.js';
import { reasonFor } from '../../eval/hosts/node-errors.js';
import { replaceKeepingLinks } from '../../eval/hosts/node-replace-file.js';
import { formatSource } from '../../format/format.js';
import { describeAlteration } from '../../format/verify.js';
import { announce, endWith } from '../../platform/deep-thread.js';
import { ExitStatus, UsageError } from '../../platform/exit-status.js';
import { readBytes, sourceFrom, sourcePaths } from '../../platform/files.js';
import {
  complain,
  reportError,
  writeDiagnostics,
  writeOutput,
  writeOutputBytes,
} from '../../platform/terminal.js';
import { encodeLike, sameBytes } from '../../source/encode.js';
import type { FmtRequest } from '../request.js';
import { tuneFor } from './tuning.js';

/** As with `diff`, a difference is status 1. */
const WOULD_CHANGE = 1;

export function serve(request: FmtRequest): void {
  announce({ kind: 'compiling' });
  endWith(fmtCommand(request));
}

/** Trouble with one file does not stop the others. The status is that of the worst. */
async function fmtCommand({ paths, check }: FmtRequest): Promise<number> {
  let status: number = ExitStatus.success;
  for (const path of new Set(paths.flatMap((path) => sourcePaths(path)))) {
    try {
      status = Math.max(status, formatFile(path, check));
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      status = Math.max(status, reportError(error));
    }
  }
  return status;
}

function formatFile(path: string, check: boolean): number {
  if (!check && path !== '-' && attempt(() => statSync(path))?.isFile() === false)
    throw new UsageError(`cannot rewrite ${path}: it is not a plain file. Write - to format standard input`);
  const original = readBytes(path);
  const file = sourceFrom(path, original);
  tuneFor([file]);
  const result = formatSource(file, { stopsAtChange: check });
  if ('alteration' in result) {
    complain(describeAlteration(file, result.alteration));
    return ExitStatus.internalError;
  }
  if ('diagnostics' in result) {
    writeDiagnostics({ diagnostics: abridged(result.diagnostics), sources: () => file });
    return ExitStatus.compileErrors;
  }
  const formatted = encodeLike(original, result.text);
  if (!formatted)
    throw new UsageError(`cannot format ${file.path}: its encoding would lose a character. Save it as UTF-8`);

  const isChanged = !sameBytes(original, formatted);
  if (check) {
    if (isChanged) writeOutput(`${file.path}\n`);
    return isChanged ? WOULD_CHANGE : ExitStatus.success;
  }
  if (path === '-') writeOutputBytes(formatted);
  else if (isChanged) rewrite(path, formatted);
  return ExitStatus.success;
}

function rewrite(path: string, bytes: Uint8Array): void {
  try {
    replaceKeepingLinks(path, bytes);
  } catch (error) {
    throw new UsageError(`cannot write ${path}: ${reasonFor(error)}`);
  }
}
