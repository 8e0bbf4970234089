/** The wording for input that is refused as a whole. */
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { count } from '../../diagnostics/english.js';
import { wholeFile } from '../../source/span.js';

export function emptyFile(path: string): Diagnostic {
  return {
    severity: 'error',
    code: 'syntax-error',
    message: `${path} is empty.`,
    span: wholeFile(path),
    hint: 'A program can be as short as `main = "hello"`. If you wrote one, was the file saved?',
  };
}

export function binaryFile(path: string): Diagnostic {
  return {
    severity: 'error',
    code: 'syntax-error',
    message: `${path} is not a text file.`,
    span: wholeFile(path),
    hint: 'If it is meant to be Timber source, save it as plain text in UTF-8.',
  };
}

export function fileTooLong(path: string, mostCharacters: number): Diagnostic {
  return {
    severity: 'error',
    code: 'input-too-large',
    message: `${path} has more than ${mostCharacters / 1e6} million characters.`,
    span: wholeFile(path),
    hint: 'Split it into modules.',
  };
}

export function nestedTooDeeply(path: string): Diagnostic {
  return {
    severity: 'error',
    code: 'input-too-large',
    message: `Something in ${path} is nested too deeply to be compiled.`,
    span: wholeFile(path),
    hint: 'Give names to the parts of the deepest expression.',
  };
}

export function tooLargeToCompile(): Diagnostic {
  return {
    severity: 'error',
    code: 'input-too-large',
    message: 'Memory ran out while the program was being compiled.',
    hint: 'Make the largest module smaller, or allow more memory with NODE_OPTIONS=--max-old-space-size=8000.',
  };
}

export function notAllShown(severity: Diagnostic['severity'], shown: number, total: number): Diagnostic {
  const message = `Only the first ${shown} of ${count(total, severity)} are shown.`;
  return { severity, code: 'input-too-large', message };
}
