/** Words a syntax error. The first recogniser that knows the mistake gives the message. */
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { ParseError } from '../parse-error.js';
import { unexpected } from './expectation.js';
import { FIXITY_MISTAKES } from './fixities.js';
import { HASKELL_HABITS } from './haskell-habits.js';
import { INDENTATION_MISTAKES } from './indentation.js';
import { KEYWORD_MISTAKES } from './keywords.js';
import { PATTERN_MISTAKES } from './pattern-forms.js';
import { SLIPS } from './slips.js';
import { STATEMENT_MISTAKES } from './statements.js';
import { runawayString, UNFINISHED_PHRASES } from './unfinished.js';
import { WRONG_SYMBOLS } from './wrong-symbols.js';

const RECOGNISERS = [
  runawayString,
  ...FIXITY_MISTAKES,
  ...HASKELL_HABITS,
  ...PATTERN_MISTAKES,
  ...STATEMENT_MISTAKES,
  ...INDENTATION_MISTAKES,
  ...WRONG_SYMBOLS,
  ...KEYWORD_MISTAKES,
  ...SLIPS,
  ...UNFINISHED_PHRASES,
];

export function explain(error: ParseError): Diagnostic {
  for (const recognise of RECOGNISERS) {
    const diagnostic = recognise(error);
    if (diagnostic) return diagnostic;
  }
  return unexpected(error);
}
