/** The wording for mistakes in the outline of a module. */
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { quote } from '../../diagnostics/english.js';
import { spanOf, type Token } from '../../lexer/token.js';
import type { Span } from '../../source/span.js';
import { MOST_NESTING } from '../nesting.js';
import { replacing, syntaxError } from './syntax-error.js';

export function leftOfDeclarations(token: Token, first: Token): Diagnostic {
  return syntaxError(token, {
    message: 'This line is indented less than the declarations before it.',
    label: `starts in column ${token.column}`,
    related: [{ span: spanOf(first), label: `the first declaration starts in column ${first.column}` }],
    hint: 'Start all top-level declarations in the same column.',
  });
}

export function headerWithoutWhere(name: Token): Diagnostic {
  return syntaxError(name, {
    message: 'The header of a module ends with `where`.',
    hint: 'Write `where` after this name.',
    fixes: replacing({ ...name, start: name.end }, ' where'),
  });
}

export function unclosedModule(brace: Token): Diagnostic {
  return syntaxError(brace, { message: 'This `{` is never closed.', hint: 'End the module with `}`.' });
}

export function afterModule(token: Token): Diagnostic {
  return token.type === 'private'
    ? syntaxError(token, { message: 'A module has only one `private` part.', hint: 'Remove this word.' })
    : syntaxError(token, { message: `Expected the end of the file, but found ${quote(token.text)}.` });
}

export function emptyDeclaration(semicolon: Token): Diagnostic {
  return syntaxError(semicolon, {
    message: 'No declaration follows this `;`.',
    hint: 'Remove it: a declaration ends where the next line starts.',
    fixes: replacing(semicolon, ''),
  });
}

export function nestedTooDeeply(token: Token): Diagnostic {
  return {
    ...syntaxError(token, {
      message: `This declaration is nested more than ${MOST_NESTING.toLocaleString('en')} levels deep.`,
      notes: ['Each bracket, block, `if`, `let` and lambda around a place counts as a level.'],
      hint: 'Give names to some of its parts, and define them separately.',
    }),
    code: 'input-too-large',
  };
}

export function lateImport(span: Span, firstDeclaration: Span): Diagnostic {
  return syntaxError(span, {
    message: 'Imports must come before all declarations.',
    related: [
      {
        span: { ...firstDeclaration, end: firstDeclaration.start + 1 },
        label: 'the declarations start here',
      },
    ],
    hint: 'Move this line up.',
  });
}
