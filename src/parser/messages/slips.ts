/** Slips in declarations and lists: a name in the wrong case, a stray separator, a type or a field out of place. */
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { quote } from '../../diagnostics/english.js';
import { closesBracket, endsAtom, startsAtom, type Token } from '../../lexer/token.js';
import type { ParseError } from '../parse-error.js';
import { stuffingWithoutType } from './misuse.js';
import { insteadOf, replacing, syntaxError, type Recogniser } from './syntax-error.js';

export const SLIPS: readonly Recogniser[] = [wrongCase, trailingSeparator, misplacedType, structSyntax];

function wrongCase(error: ParseError): Diagnostic | undefined {
  const { token, previous } = error;
  if (error.expectsPhrase('declaration')) return undefined;
  const capitalised = (name: Token, what: string): Diagnostic =>
    insteadOf(
      name,
      name.text.replace(/^./u, (letter) => letter.toUpperCase()),
      `The name of ${what} starts with a capital letter.`,
    );
  if (error.first.type === 'data' && error.expects('consym') && !error.expects('end')) {
    const name = error.taken[error.taken.findLastIndex(({ type }) => type === '=' || type === '|') + 1];
    if (name.type === 'varid') return capitalised(name, 'a constructor');
  }
  if (error.isCutShort) return undefined;
  if (token.type === 'where' && error.first.text === 'ability' && error.taken[1]?.type === 'varid')
    return capitalised(error.taken[1], 'an ability');
  if (token.type === 'varid' && error.expectsPhrase('moduleName')) return capitalised(token, 'a module');
  if (token.type === 'varid' && error.expectsPhrase('newTypeName')) return capitalised(token, 'a type');
  if (token.type !== 'conid' || token.qualifier || !previous) return undefined;
  const what = error.expectsPhrase('typeParameter')
    ? 'a type parameter'
    : error.expectsPhrase('signature', 'field') && 'a field';
  if (!what) return undefined;
  if (error.first.type === 'data' && error.next.type !== '=') {
    return syntaxError(token, { message: `Expected \`=\` before the constructor ${quote(token.text)}.` });
  }
  return insteadOf(
    token,
    token.text.replace(/^./u, (letter) => letter.toLowerCase()),
    `The name of ${what} starts with a small letter.`,
  );
}

function trailingSeparator(error: ParseError): Diagnostic | undefined {
  const { token, previous } = error;
  const isTrailing =
    previous?.type === ','
      ? closesBracket(token) || token.type === ','
      : previous?.type === ';' &&
        (error.isCutShort || token.startsLine || token.type === '}' || token.type === 'in');
  if (!previous || !isTrailing) return undefined;
  return syntaxError(previous, {
    message: `Nothing follows this ${quote(previous.text)}.`,
    hint: 'Remove it: it goes between items, not after the last.',
    fixes: replacing(previous, ''),
  });
}

function misplacedType(error: ParseError): Diagnostic | undefined {
  const { token, first, lineSoFar } = error;
  if (error.isCutShort) return undefined;
  const colons = lineSoFar.findLastIndex(({ type }) => type === '::');
  const isAfterType = error.expectsPhrase('atomicType') && !error.expectsPhrase('appliedType');
  if (isAfterType && colons >= 0 && ['=', ':=', '<-'].includes(token.type) && !error.openBracket) {
    return syntaxError(token, {
      message: 'A signature and its definition are written separately.',
      hint: `End the line before ${quote(token.text)}, and start the next with ${quote(`${lineSoFar[colons - 1]?.text ?? first.text} ${token.text}`)}.`,
    });
  }
  if (isAfterType && token.type === '->') {
    return syntaxError(token, {
      message: `A function type needs parentheses in ${first.type === 'data' ? 'a field of a constructor' : 'an annotation'}.`,
      hint: 'Write it as in `(Int -> Int)`.',
    });
  }
  if (isAfterType && token.type === '|' && first.type === 'type') {
    return insteadOf(
      first,
      'data',
      '`type` gives a type a second name. A type with constructors is declared by `data`.',
    );
  }
  if (token.type === '::' && error.expectsPhrase('rightSide') && lineSoFar.length > 1) {
    return syntaxError(token, {
      message: 'A signature has only names before its `::`, and no parameters.',
      hint: 'Write it as in `add :: Int -> Int -> Int`, or `width, height :: Int` for several names.',
    });
  }
  return undefined;
}

function structSyntax(error: ParseError): Diagnostic | undefined {
  const { token, previous, first, openBracket } = error;
  if (error.isCutShort) return undefined;
  if (
    first.type === 'struct' &&
    error.expectsPhrase('signaturePart') &&
    (token.type === '=' || token.type === '{')
  ) {
    return syntaxError(token, {
      message: 'The fields of a struct type follow `where`.',
      hint: 'Write `where`, and then each field on a line of its own, as in `x :: Int`.',
    });
  }
  if (openBracket?.type === '{' && token.type === '..') {
    const beforeBrace = error.taken[error.taken.indexOf(openBracket) - 1];
    if (beforeBrace && endsAtom(beforeBrace) && beforeBrace.type !== 'conid') {
      return syntaxError(token, {
        message: 'A struct update takes no `..`: it keeps the other fields anyway.',
        hint: 'Leave it out. A new struct is an argument in parentheses, as in `f (Point {x = 1, ..})`.',
      });
    }
    return stuffingWithoutType(token, 'Put it before the brace, as in `Point {x = 1, ..}`.');
  }
  if (openBracket?.type === '{' && error.expected.within.has('field') && previous && startsAtom(previous)) {
    return syntaxError(token, {
      message: `Expected \`=\` and a value for the field ${quote(previous.text)}.`,
      hint: 'Fields are given as in `Point {x = 1, y = 2}`. `Point {..}` takes them from variables of the same names.',
    });
  }
  return undefined;
}
