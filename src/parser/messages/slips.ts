/** Slips in declarations and lists: a name in the wrong case, a stray separator, a type or a field out of place. */
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { quote } from '../../diagnostics/english.js';
import { closesBracket, startsAtom, type Token } from '../../lexer/token.js';
import type { Failure } from '../failure.js';
import { stuffingWithoutType } from './misuse.js';
import { insteadOf, replacing, syntaxError, type Explanation } from './syntax-error.js';

export const SLIPS: readonly Explanation[] = [wrongCase, trailingSeparator, misplacedType, structSyntax];

function wrongCase(failure: Failure): Diagnostic | undefined {
  const { token, previous } = failure;
  if (failure.expectsPhrase('declaration')) return undefined;
  const capitalised = (name: Token, what: string): Diagnostic =>
    insteadOf(
      name,
      name.text.replace(/^./u, (letter) => letter.toUpperCase()),
      `The name of ${what} starts with a capital letter.`,
    );
  if (failure.first.type === 'data' && failure.expects('consym') && !failure.expects('end')) {
    const name = failure.taken[failure.taken.findLastIndex(({ type }) => type === '=' || type === '|') + 1];
    if (name.type === 'varid') return capitalised(name, 'a constructor');
  }
  if (failure.isCutShort) return undefined;
  if (token.type === 'where' && failure.first.text === 'ability' && failure.taken[1]?.type === 'varid')
    return capitalised(failure.taken[1], 'an ability');
  if (token.type === 'varid' && failure.expectsPhrase('moduleName')) return capitalised(token, 'a module');
  if (token.type === 'varid' && failure.expectsPhrase('newTypeName')) return capitalised(token, 'a type');
  if (token.type !== 'conid' || token.qualifier || !previous) return undefined;
  const what = failure.expectsPhrase('typeParameter')
    ? 'a type parameter'
    : failure.expectsPhrase('signature', 'field') && 'a field';
  if (!what) return undefined;
  if (failure.first.type === 'data' && failure.next.type !== '=') {
    return syntaxError(token, { message: `Expected \`=\` before the constructor ${quote(token.text)}.` });
  }
  return insteadOf(
    token,
    token.text.replace(/^./u, (letter) => letter.toLowerCase()),
    `The name of ${what} starts with a small letter.`,
  );
}

function trailingSeparator(failure: Failure): Diagnostic | undefined {
  const { token, previous } = failure;
  const isTrailing =
    previous?.type === ','
      ? closesBracket(token) || token.type === ','
      : previous?.type === ';' &&
        (failure.isCutShort || token.startsLine || token.type === '}' || token.type === 'in');
  if (!previous || !isTrailing) return undefined;
  return syntaxError(previous, {
    message: `Nothing follows this ${quote(previous.text)}.`,
    hint: 'Remove it: it goes between items, not after the last.',
    fixes: replacing(previous, ''),
  });
}

function misplacedType(failure: Failure): Diagnostic | undefined {
  const { token, first, lineSoFar } = failure;
  if (failure.isCutShort) return undefined;
  const colons = lineSoFar.findLastIndex(({ type }) => type === '::');
  const isAfterType = failure.expectsPhrase('atomicType') && !failure.expectsPhrase('appliedType');
  if (isAfterType && colons >= 0 && ['=', ':=', '<-'].includes(token.type) && !failure.openBracket) {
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
  if (token.type === '::' && failure.expectsPhrase('rightSide') && lineSoFar.length > 1) {
    return syntaxError(token, {
      message: 'A signature has only names before its `::`, and no parameters.',
      hint: 'Write it as in `add :: Int -> Int -> Int`, or `width, height :: Int` for several names.',
    });
  }
  return undefined;
}

function structSyntax(failure: Failure): Diagnostic | undefined {
  const { token, previous, first, openBracket } = failure;
  if (failure.isCutShort) return undefined;
  if (
    first.type === 'struct' &&
    failure.expectsPhrase('signaturePart') &&
    (token.type === '=' || token.type === '{')
  ) {
    return syntaxError(token, {
      message: 'The fields of a struct type follow `where`.',
      hint: 'Write `where`, and then each field on a line of its own, as in `x :: Int`.',
    });
  }
  if (openBracket?.type === '{' && token.type === '..') {
    return stuffingWithoutType(token, 'Put it before the brace, as in `Point {x = 1, ..}`.');
  }
  if (openBracket?.type === '{' && failure.expected.within.has('field') && previous && startsAtom(previous)) {
    return syntaxError(token, {
      message: `Expected \`=\` and a value for the field ${quote(previous.text)}.`,
      hint: 'Fields are given as in `Point {x = 1, y = 2}`. `Point {..}` takes them from variables of the same names.',
    });
  }
  return undefined;
}
