/** Says in words what could have come next. */
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { listing, quote } from '../../diagnostics/english.js';
import type { Token, TokenType } from '../../lexer/token.js';
import type { Failure } from '../failure.js';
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

export function shown(failure: Failure, token: Token): string {
  if (token.type === 'eof') return 'the end of the file';
  if (token.type === '`') return 'a back-quote';
  return token.type === 'string' ? 'a string' : quote(failure.text(token));
}

function choices(failure: Failure): string[] {
  const phrase = PHRASES.find(([nonterminals]) => failure.expectsPhrase(...nonterminals));
  const isOptional = failure.expects('end') || failure.expects('close');
  const words = SEPARATORS.filter((type) => failure.expects(type)).map(quote);
  if (phrase) return [phrase[1], ...(failure.expects('varsym') ? [] : words)];
  if (failure.expects('`') && !failure.expects('varsym')) return ['a closing back-quote'];
  if (failure.expects('handle-of')) words.push('`of`');
  if (failure.expects('::') && !failure.expects('varsym')) words.push('`::`');
  if (failure.expects('where') && !isOptional) words.push('`where`');
  if (failure.expectsPhrase('repeatable')) words.push('`do`');
  if (failure.expects('varsym') && !failure.expects('=')) words.push('an operator');
  if (isOptional) words.push('the end of the line');
  if (words.length > 0) return words;
  if (failure.expects('varid')) return ['a name'];
  if (failure.expects('consym')) return ['an operator'];
  return [...failure.expected.tokens].map(quote);
}

export function unexpected(failure: Failure): Diagnostic {
  const { token, previous } = failure;
  const wanted = listing(choices(failure), 'or');
  const hint = PHRASES.find(([nonterminals]) => failure.expectsPhrase(...nonterminals))?.[2];
  if (!previous || (failure.isAtItemStart && !failure.isCutShort)) {
    return syntaxError(token, { message: `Expected ${wanted}, but found ${shown(failure, token)}.`, hint });
  }
  const expectation = `Expected ${wanted} after ${shown(failure, previous)}`;
  if (!failure.isCutShort)
    return syntaxError(token, { message: `${expectation}, but found ${shown(failure, token)}.`, hint });
  return syntaxError(previous, {
    message: `${expectation}, but the ${token.type === 'eof' ? 'text' : 'line'} ends there.`,
    label: 'something must follow this',
    hint,
  });
}
