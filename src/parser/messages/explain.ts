import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { listing, quote } from '../../diagnostics/wording.js';
import type { Failure } from '../failure.js';
import { syntaxError } from './syntax-error.js';

export function explain({ tokens, at, expected, refused }: Failure): Diagnostic {
  const found = refused ? 'a new line' : quote(tokens[at].text);
  return syntaxError(tokens[at], {
    message: `Expected ${listing([...expected.tokens].map(quote), 'or')}, but found ${found}.`,
  });
}
