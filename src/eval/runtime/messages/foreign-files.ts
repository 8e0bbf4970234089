/** The failures of a foreign file as a whole, as opposed to those of one call. */
import type { Report, Site } from '../fault.js';
import type { ForeignFile } from '../host.js';

const MOST_NAMES = 8;

export interface Thrown {
  readonly text: string;
  readonly place?: { readonly path: string; readonly line: number };
}

export type LoadProblem =
  | { readonly kind: 'absent' }
  | { readonly kind: 'unsettled' }
  | { readonly kind: 'import-not-found'; readonly text: string }
  | ({ readonly kind: 'thrown' } & Thrown);

export function loadFailureReport(path: string, problem: LoadProblem): Report {
  const because = (cause: string): Report => ({
    code: 'foreign-error',
    message: `Cannot load ${path}: ${cause}`,
  });
  switch (problem.kind) {
    case 'absent':
      return {
        ...because('there is no such file.'),
        hint: 'A built program finds its foreign files by their paths from itself, so move them together.',
      };
    case 'unsettled':
      return because('it awaits a promise that nothing will settle.');
    case 'import-not-found':
      return {
        ...because('something that it imports is missing.'),
        notes: [problem.text],
        hint: 'Check the name. A package must be installed, with `npm install`, in the folder of that file or one above it.',
      };
    case 'thrown':
      return { ...because(problem.text), notes: placeNotes(problem) };
  }
}

export function missingExportReport({ span }: Site, name: string, { path, exports }: ForeignFile): Report {
  const names = Object.keys(exports).map((each) => `\`${each}\``);
  const shown = names.length > MOST_NAMES ? [...names.slice(0, MOST_NAMES), '…'] : names;
  return {
    code: 'missing-extern',
    message: `\`${name}\` is declared \`extern\`, but ${path} does not export it.`,
    span,
    notes: [`That file exports ${shown.join(', ') || 'nothing'}.`],
    hint: 'An `extern` is the export of exactly the same name. Check the spelling, and that `export` stands before its definition.',
  };
}

export function uncaughtExceptionReport(thrown: Thrown): Report {
  return {
    code: 'foreign-error',
    message: `JavaScript failed outside any call from Timber: ${thrown.text}`,
    notes: placeNotes(thrown),
    hint: 'Catch the error in the timer, handler or promise where it arises, and send it to the program in a message.',
  };
}

export function placeNotes({ place }: Pick<Thrown, 'place'>): string[] {
  return place ? [`The error comes from line ${place.line} of ${place.path}.`] : [];
}
