/** Input that is refused as a whole, with one message. The phases have limits of their own. */
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { count } from '../diagnostics/english.js';
import { isStackOverflow } from '../eval/runtime/fault.js';
import type { SourceFile } from '../source/source-file.js';
import { wholeFile } from '../source/span.js';

export const MOST_CHARACTERS = 16_000_000;
const MOST_SHOWN = 100;
const SAMPLE_LENGTH = 4096;

/** Why a file is not worth parsing, if it is not. */
export function refusalOf({ path, text }: SourceFile): Diagnostic | undefined {
  const common = { severity: 'error', span: wholeFile(path) } as const;
  if (text.trim() === '') {
    const hint = 'A program can be as short as `main = "hello"`. If you wrote one, was the file saved?';
    return { ...common, code: 'syntax-error', message: `${path} is empty.`, hint };
  }
  if (isBinary(text.slice(0, SAMPLE_LENGTH))) {
    const hint = 'If it is meant to be Timber source, save it as plain text in UTF-8.';
    return { ...common, code: 'syntax-error', message: `${path} is not a text file.`, hint };
  }
  if (text.length <= MOST_CHARACTERS) return undefined;
  const message = `${path} has more than ${MOST_CHARACTERS / 1e6} million characters.`;
  return { ...common, code: 'input-too-large', message, hint: 'Split it into modules.' };
}

/** A stray control character or two is a slip, which the lexer can point at. */
function isBinary(sample: string): boolean {
  const controls = sample.match(/[^\P{Cc}\s]/gu)?.length ?? 0;
  return controls > 2 && controls > sample.length / 50;
}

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
    return refuse({
      severity: 'error',
      code: 'input-too-large',
      message: `Something in ${file.path} is nested too deeply to be compiled.`,
      span: wholeFile(file.path),
      hint: 'Give names to the parts of the deepest expression.',
    });
  }
}

export function tooLargeToCompile(): Diagnostic {
  const message = 'Memory ran out while the program was being compiled.';
  const hint =
    'Make the largest module smaller, or allow more memory with NODE_OPTIONS=--max-old-space-size=8000.';
  return { severity: 'error', code: 'input-too-large', message, hint };
}

/** The first errors and the first warnings, and a count of the rest. */
export function abridged(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const totals = { error: 0, warning: 0 };
  const shown = diagnostics.filter(({ severity }) => ++totals[severity] <= MOST_SHOWN);
  for (const severity of ['warning', 'error'] as const) {
    if (totals[severity] <= MOST_SHOWN) continue;
    const message = `Only the first ${MOST_SHOWN} of ${count(totals[severity], severity)} are shown.`;
    shown.push({ severity, code: 'input-too-large', message });
  }
  return shown;
}
