/** Says in words what could have come next. */
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { listing, quote } from '../../diagnostics/english.js';
import type { Token, TokenType } from '../../lexer/token.js';
import type { ParseError } from '../parse-error.js';
import { syntaxError } from './syntax-error.js';

/** Nonterminals of the grammar, the widest first: where a statement may start, so may an expression. */
const PHRASES: readonly (readonly [nonterminals: string[], words: string, example?: string])[] = [
  [
    ['declaration'],
    'a declaration',
    'A declaration looks like `size :: Int`, `size = 3` or `data Shape = Dot | Box`.',
  ],
  [['statement'], 'a statement'],
  [['binding'], 'a definition', 'A definition looks like `size = 3` or `double x = 2 * x`.'],
  [['signature'], 'a field', 'A field is a name and its type, as in `size :: Int`.'],
  [['alternative', 'statementAlternative'], 'an alternative', 'An alternative looks like `Just x -> x + 1`.'],
  [
    ['handler'],
    'an alternative',
    'A handler has alternatives like `{get -> k} -> k 0` and `{x} -> return x`.',
  ],
  [['dataConstructor'], 'a constructor', 'Constructors are listed as in `data Shape = Dot | Box Int Int`.'],
  [['field'], 'a field', 'Fields are given as in `Point {x = 1, y = 2}`.'],
  [['qualifier'], 'a condition'],
  [['operand', 'term'], 'an expression'],
  [['patternOperand', 'parameters'], 'a pattern'],
  [['predicate'], 'a constraint', 'Constraints are listed as in `a -> String \\\\ Show a, Eq a`.'],
  [['appliedType'], 'a type'],
  [['kind'], 'a kind', 'A kind looks like `*` or `* -> *`.'],
  [['moduleName'], 'the name of a module'],
  [['newTypeName', 'typeName'], 'a capitalised name'],
  [['variable', 'newVariable'], 'a name'],
];

const SEPARATORS: readonly TokenType[] = ['=', '->', 'then', 'else', 'of', 'in', ')', ']', '}', ','];

export function shown(error: ParseError, token: Token): string {
  if (token.type === 'eof') return 'the end of the file';
  if (token.type === '`') return 'a back-quote';
  return token.type === 'string' ? 'a string' : quote(error.text(token));
}

function choices(error: ParseError): string[] {
  const phrase = PHRASES.find(([nonterminals]) => error.expectsPhrase(...nonterminals));
  const isOptional = error.expects('end') || error.expects('close');
  const words = SEPARATORS.filter((type) => error.expects(type)).map(quote);
  if (phrase) return [phrase[1], ...(error.expects('varsym') ? [] : words)];
  if (error.expects('`') && !error.expects('varsym')) return ['a closing back-quote'];
  if (error.expects('handle-of')) words.push('`of`');
  if (error.expects('::') && !error.expects('varsym')) words.push('`::`');
  if (error.expects('where') && !isOptional) words.push('`where`');
  if (error.expectsPhrase('repeatable')) words.push('`do`');
  if (error.expects('varsym') && !error.expects('=')) words.push('an operator');
  if (isOptional) words.push('the end of the line');
  if (words.length > 0) return words;
  if (error.expects('varid')) return ['a name'];
  if (error.expects('consym')) return ['an operator'];
  return [...error.expected.tokens].map(quote);
}

export function unexpected(error: ParseError): Diagnostic {
  const { token, previous } = error;
  const wanted = listing(choices(error), 'or');
  const hint = PHRASES.find(([nonterminals]) => error.expectsPhrase(...nonterminals))?.[2];
  if (!previous || (error.isAtItemStart && !error.isCutShort)) {
    return syntaxError(token, { message: `Expected ${wanted}, but found ${shown(error, token)}.`, hint });
  }
  const expectation = `Expected ${wanted} after ${shown(error, previous)}`;
  if (!error.isCutShort)
    return syntaxError(token, { message: `${expectation}, but found ${shown(error, token)}.`, hint });
  return syntaxError(previous, {
    message: `${expectation}, but the ${token.type === 'eof' ? 'text' : 'line'} ends there.`,
    label: 'something must follow this',
    hint,
  });
}
