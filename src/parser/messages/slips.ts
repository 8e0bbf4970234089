/** Common slips: the wrong symbol, a keyword for a name, a form without its parentheses. */
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { quote } from '../../diagnostics/wording.js';
import {
  closesBracket,
  endsAtom,
  isKeyword,
  startsAtom,
  type Token,
  type TokenType,
} from '../../lexer/token.js';
import { spanning } from '../../source/span.js';
import type { Failure } from '../failure.js';
import { replacing, syntaxError, type Explanation } from './syntax-error.js';

export const SLIPS: readonly Explanation[] = [
  gluedSymbols,
  wrongSymbol,
  keywordAsName,
  argumentWithoutParentheses,
  misplacedKeyword,
  wrongCase,
  trailingSeparator,
  misplacedType,
  structSyntax,
];

function insteadOf(token: Token, right: string, message: string): Diagnostic {
  return syntaxError(token, {
    message,
    hint: `Write ${quote(right.trim())} here.`,
    fixes: replacing(token, right),
  });
}

/** `x=-1` has the operator `=-`. */
function gluedSymbols(failure: Failure): Diagnostic | undefined {
  for (const token of failure.isCutShort ? failure.lineSoFar : [...failure.lineSoFar, failure.token]) {
    const [, left, right] = /^(=|->|<-|:=|\.\.)(-|\\)$/.exec(token.text) ?? [];
    if (left)
      return insteadOf(
        token,
        `${left} ${right}`,
        `Without a space, ${quote(token.text)} is read as one operator.`,
      );
  }
  return undefined;
}

function wrongSymbol(failure: Failure): Diagnostic | undefined {
  const { token, previous, lineSoFar } = failure;
  const isAlternative = failure.expectsPhrase('outcome', 'statementOutcome');
  const lacksRightSide = failure.expectsPhrase('rightSide') && !failure.expects('close');
  const onLine = (text: string): Token | undefined => lineSoFar.find((other) => other.text === text);

  const arrow = failure.expects('->') && (token.text === '=>' ? token : onLine('=>'));
  if (arrow) return insteadOf(arrow, '->', 'The arrow is written `->`, not `=>`.');
  if (lacksRightSide && lineSoFar[1]?.text === ':' && lineSoFar[0].type === 'varid') {
    return insteadOf(
      lineSoFar[1],
      '::',
      'A signature takes two colons. One colon puts an element before a list.',
    );
  }
  const equals = lacksRightSide && failure.isCutShort && onLine('==');
  if (equals) return insteadOf(equals, '=', 'A definition takes `=`. The operator `==` compares.');
  if (failure.isCutShort) return undefined;

  if (token.type === '<' && failure.expectsPhrase('subtypes')) {
    return insteadOf(
      token,
      '>',
      'A data type extends others with `>`: it has more values, so it is their supertype.',
    );
  }
  if (token.type === '>' && failure.expectsPhrase('supertypes')) {
    return insteadOf(
      token,
      '<',
      'A struct or class extends others with `<`: it has more fields, so it is their subtype.',
    );
  }
  if (token.type === '!' && failure.expectsPhrase('operand'))
    return insteadOf(token, 'not ', '`!` indexes an array. A condition is negated by `not`.');
  if (token.text === ':' && failure.expects('::'))
    return insteadOf(token, '::', 'A signature takes two colons.');
  if (
    token.type === '=' &&
    (isAlternative || (failure.expects('->') && failure.expectsPhrase('parameter')))
  ) {
    return insteadOf(
      token,
      '->',
      `${isAlternative ? 'An alternative' : 'A function that starts with `\\`'} takes \`->\`, not \`=\`.`,
    );
  }
  if (token.type === '=' && failure.expects('->') && failure.expects('varsym') && !failure.openBracket) {
    return insteadOf(token, '->', 'A guard of an alternative takes `->`, not `=`.');
  }
  if (
    (token.type === '->' || token.type === ':=' || token.type === '<-') &&
    failure.expects('=') &&
    failure.expects('varsym')
  ) {
    const rule =
      token.type === '->'
        ? 'An equation takes'
        : 'Outside the statements of a `class` or a `do`, a definition takes';
    return insteadOf(token, '=', `${rule} \`=\`, not ${quote(token.text)}.`);
  }
  if (token.type === '|' && previous?.type === '=' && failure.expectsPhrase('expression')) {
    return syntaxError(previous, {
      message: 'There is no `=` before the first guard.',
      hint: 'Remove it. Each guard has its own, as in `| n > 0 = 1`.',
      fixes: replacing(previous, ''),
    });
  }
  if (token.type !== '=' || !failure.expects('varsym')) return undefined;
  if (
    failure.expects('then') ||
    (failure.openBracket && failure.openBracket.type !== '{' && failure.isBracketClosedLater)
  ) {
    return insteadOf(token, '==', 'Values are compared with `==`. A single `=` defines a name.');
  }
  const earlier = lineSoFar.findLast(({ type }) => type === '=');
  if (!earlier || failure.openBracket) return undefined;
  return syntaxError(token, {
    message: 'This definition already has its `=`.',
    hint: 'To compare two values, write `==`. A second definition starts on a line of its own.',
  });
}

/** Keywords that would make natural names. */
const NAME_LIKE = new Set<string>(
  'action after before class data default import instance module new private request result struct type use'.split(
    ' ',
  ),
);
const STATEMENT_KEYWORDS = new Set<TokenType>(['result', 'elsif']);

/** Whether a token could not be the start of what a keyword introduces. */
function endsName(token: Token): boolean {
  const isOperator = ['varsym', 'consym', '*', '<', '>', '.', '`'].includes(token.type);
  return (
    isOperator ||
    closesBracket(token) ||
    ['=', '::', '->', ':=', ',', '|', 'then', 'else', 'of', 'in'].includes(token.type)
  );
}

function keywordAsName(failure: Failure): Diagnostic | undefined {
  const { token, previous, next } = failure;
  const isInLeftSide = failure.expectsPhrase(
    'rightSide',
    'outcome',
    'parameter',
    'binding',
    'signature',
    'variable',
  );
  const isNameHere =
    !failure.isCutShort &&
    failure.expects('varid') &&
    (NAME_LIKE.has(token.text)
      ? endsName(next) ||
        next.type === '<-' ||
        (isInLeftSide && !failure.isAtItemStart) ||
        (next.startsLine && failure.expects('int'))
      : isKeyword(token.type) && (next.type === '=' || next.type === '::'));
  const wasName =
    previous &&
    NAME_LIKE.has(previous.text) &&
    (endsName(token) ||
      (failure.isCutShort && failure.taken.length > 1 && failure.taken.at(-2)?.type !== '<-'));
  const keyword = isNameHere ? token : wasName ? previous : undefined;
  if (!keyword) return undefined;
  return syntaxError(keyword, {
    message: `${quote(keyword.text)} is a keyword, so it cannot be used as a name.`,
    hint: `Choose another name, such as ${quote(`${keyword.text}'`)}.`,
  });
}

const NEEDS_PARENTHESES = new Set<TokenType>([
  ...(['\\', 'if', 'case', 'let', 'do', 'class', 'action', 'request'] as const),
  ...(['new', 'after', 'after-send', 'before', 'before-action', 'struct'] as const),
]);

function argumentWithoutParentheses(failure: Failure): Diagnostic | undefined {
  const { token, previous } = failure;
  if (failure.isCutShort || !previous || !endsAtom(previous) || !failure.expects('varsym')) return undefined;
  if (failure.expects('then') || failure.expects('of')) return undefined;
  if (token.type === '{' && previous.type === 'conid') {
    return syntaxError(spanning(previous, token), {
      message: 'A struct needs parentheses when it is an argument.',
      hint: `Write ${quote(`(${previous.text} {…})`)}.`,
    });
  }
  if (token.type === '{' && failure.expectsPhrase('rightSide', 'outcome', 'statementOutcome')) {
    return syntaxError(token, {
      message: 'A struct pattern needs parentheses when it is a parameter.',
      hint: 'Write `({…})`.',
    });
  }
  if (!NEEDS_PARENTHESES.has(token.type) || token.startsLine) return undefined;
  return syntaxError(token, {
    message: `An argument that starts with ${quote(token.text)} needs parentheses.`,
    notes: NAME_LIKE.has(token.text)
      ? [`If you meant a variable, rename it: ${quote(token.text)} is a keyword.`]
      : [],
    hint: 'Put them around it, or put `$` before it if it is the last argument.',
  });
}

function misplacedKeyword(failure: Failure): Diagnostic | undefined {
  const { token } = failure;
  if (failure.isCutShort) return undefined;
  if (STATEMENT_KEYWORDS.has(token.type) && (failure.expects('else') || failure.expectsPhrase('operand'))) {
    return syntaxError(token, {
      message: `${quote(token.text)} belongs to statements, but this is an expression.`,
      hint:
        token.type === 'elsif'
          ? 'Write `else if`.'
          : 'Leave it out, or start a block of statements with `do`.',
    });
  }
  if (token.type === 'let' && failure.expectsPhrase('declaration')) {
    return syntaxError(token, { message: 'A top-level definition has no `let`.', hint: 'Remove it.' });
  }
  if (token.type === 'module' && failure.expectsPhrase('declaration')) {
    return syntaxError(token, { message: 'A file holds one module, and its header comes first.' });
  }
  if (['data', 'type', 'typeclass', 'import'].includes(token.type) && failure.expectsPhrase('binding')) {
    return syntaxError(token, {
      message: `${quote(token.text)} can stand only at the top level of a module.`,
      hint: 'Move the declaration out of this block.',
    });
  }
  if (token.type === 'where' && failure.openBracket && failure.isBracketClosedLater) {
    return syntaxError(token, {
      message: '`where` follows a whole equation, so it cannot stand inside brackets.',
      hint: 'Move it after the closing bracket, or use `let … in`.',
    });
  }
  return undefined;
}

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
    return syntaxError(token, {
      message: '`..` fills in the missing fields of a struct, so it needs the name of the type.',
      hint: 'Put it before the brace, as in `Point {x = 1, ..}`.',
    });
  }
  if (openBracket?.type === '{' && failure.expected.within.has('field') && previous && startsAtom(previous)) {
    return syntaxError(token, {
      message: `Expected \`=\` and a value for the field ${quote(previous.text)}.`,
      hint: 'Fields are given as in `Point {x = 1, y = 2}`. `Point {..}` takes them from variables of the same names.',
    });
  }
  return undefined;
}
