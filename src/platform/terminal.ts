/** What the command itself writes, as opposed to the program that it runs. */
import { printable } from '../diagnostics/display.js';
import { COLOURED, PLAIN, type Palette } from '../diagnostics/palette.js';
import { renderText } from '../diagnostics/render-text.js';
import type { Report } from '../driver/report.js';
import { isClosedPipe } from '../eval/hosts/node-errors.js';
import { outputFault, StandardOutput, writeAll, writeStandardError } from '../eval/hosts/node-output.js';
import { nodeModule } from '../eval/hosts/node-module.js';
import type { Outcome } from '../eval/runtime/execute.js';
import { Stop } from '../eval/runtime/fault.js';
import { ioErrorReport } from '../eval/runtime/messages/io-error.js';
import type { SourceLookup } from '../source/source-file.js';
import { ExitStatus, UsageError } from './exit-status.js';

const STANDARD_OUTPUT = 1;
const STANDARD_ERROR = 2;

/** If the write fails, this throws something for `reportError`. */
export function writeOutput(text: string): void {
  const output = new StandardOutput();
  output.write(text);
  output.flush();
}

/** Like `writeOutput`, for text that need not be UTF-8. */
export function writeOutputBytes(bytes: Uint8Array): void {
  try {
    writeAll(STANDARD_OUTPUT, bytes);
  } catch (error) {
    if (!isClosedPipe(error)) throw new Stop(outputFault(error));
  }
}

export function writeError(text: string): void {
  writeStandardError(text);
}

function palette(): Palette {
  return nodeModule('node:tty').isatty(STANDARD_ERROR) && !process.env.NO_COLOR && process.env.TERM !== 'dumb'
    ? COLOURED
    : PLAIN;
}

export function writeDiagnostics({ diagnostics, sources }: Report): void {
  writeError(diagnostics.map((diagnostic) => renderText(diagnostic, sources, palette())).join('\n'));
}

/** Shows the failure that ended a program, if one did, and gives the exit status. */
export function writeOutcome({ status, failure }: Outcome, sources: SourceLookup): number {
  if (failure) writeDiagnostics({ diagnostics: [failure], sources });
  return status;
}

/** Where there is no screen, a blank line sets the old output apart. */
export function clearScreen(): void {
  writeError(palette() === COLOURED ? '\x1b[2J\x1b[H' : '\n');
}

export function complain(message: string): void {
  writeError(`${palette().error('error')}: ${printable(message)}\n`);
}

/** Explains whatever a command threw, and gives the exit status. */
export function reportError(error: unknown): number {
  if (error instanceof Stop && error.fault.kind === 'io-error') {
    const failure = { severity: 'error', ...ioErrorReport(error.fault) } as const;
    return writeOutcome({ status: ExitStatus.runtimeFailure, failure }, () => undefined);
  }
  if (!(error instanceof UsageError)) return reportBug(error);
  complain(error.message);
  return ExitStatus.usage;
}

/** The details help only someone who works on the compiler, so they are shown on request. */
export function reportBug(error: unknown): number {
  complain('timber itself has failed. This is a bug in timber, not a mistake in your program.');
  const details = error instanceof Error ? error.stack : String(error);
  writeError(process.env.TIMBER_DEBUG ? `${details}\n` : 'Set TIMBER_DEBUG=1 to see details for a report.\n');
  return ExitStatus.internalError;
}
