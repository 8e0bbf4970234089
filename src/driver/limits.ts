/** Input that is refused as a whole, with one message. The phases have limits of their own. */
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { isStackOverflow } from '../eval/runtime/fault.js';
import type { SourceFile } from '../source/source-file.js';
import { binaryFile, emptyFile, fileTooLong, nestedTooDeeply, notAllShown } from './messages/limits.js';

export const MOST_CHARACTERS = 16_000_000;
const MOST_SHOWN = 100;
const SAMPLE_LENGTH = 4096;

/** Why a file is not worth parsing, if it is not. */
export function refusalOf({ path, text }: SourceFile): Diagnostic | undefined {
  if (text.trim() === '') return emptyFile(path);
  if (isBinary(text.slice(0, SAMPLE_LENGTH))) return binaryFile(path);
  return text.length > MOST_CHARACTERS ? fileTooLong(path, MOST_CHARACTERS) : undefined;
}

/** A stray control character or two is a slip, which the lexer can point at. */
function isBinary(sample: string): boolean {
  const controls = sample.match(/[^\s -~\xA0-\uFFFF]/g)?.length ?? 0;
  return controls > 2 && controls > sample.length / 50;
}

/** How often `withinStack` has refused. On a shallow stack, that tells whether a result can be trusted. */
export const stackOverflows = { count: 0 };

/** Runs a part of the compiler. Should even its stack not be enough, that is one more limit and no crash. */
export function withinStack<Result>(
  file: SourceFile,
  work: () => Result,
  refuse: (why: Diagnostic) => Result,
): Result {
  try {
    return work();
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    stackOverflows.count++;
    return refuse(nestedTooDeeply(file.path));
  }
}

/** The first errors and the first warnings, and a count of the rest. */
export function abridged(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const totals = { error: 0, warning: 0 };
  const shown = diagnostics.filter(({ severity }) => ++totals[severity] <= MOST_SHOWN);
  for (const severity of ['warning', 'error'] as const) {
    if (totals[severity] > MOST_SHOWN) shown.push(notAllShown(severity, MOST_SHOWN, totals[severity]));
  }
  return shown;
}
