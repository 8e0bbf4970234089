/** Repairs of a few tokens, most of which are how another language spells the same thing. */
import type { Edit } from '../../diagnostics/diagnostic.js';
import { quote } from '../../diagnostics/english.js';
import { opensBracket, closesBracket, type Token } from '../../lexer/token.js';
import { spanning, type Span } from '../../source/span.js';
import { explain } from '../messages/explain.js';
import { syntaxError } from '../messages/syntax-error.js';
import {
  insertAfter,
  insertBefore,
  replace,
  type Candidate,
  type Failure,
  type Proposer,
} from './candidate.js';

export const WRONG_SPELLINGS: readonly Proposer[] = [
  capitalFunction,
  dataWithoutKeyword,
  commasBetweenConstructors,
  elseAsGuard,
  otherwiseWithoutEquals,
  guardWithoutBar,
  commasBetweenParameterTypes,
  colonsInConditional,
  comprehensionWithFor,
  fractionWithoutZero,
  commentAfterCode,
  slipInTypeDeclaration,
];

function proposal(place: Span, message: string, hint: string, edits: Edit[]): Candidate {
  const title = hint.replaceAll('`', '').slice(0, -1);
  return { diagnostic: syntaxError(place, { message, hint }), fix: { title, edits } };
}

function outsideBrackets(tokens: readonly Token[]): Token[] {
  let depth = 0;
  return tokens.filter(
    (token) => (depth += Number(opensBracket(token)) - Number(closesBracket(token))) === 0,
  );
}

/** `Square :: Int -> Int` reads as the kind of a type. */
function capitalFunction({ declaration, following }: Failure): Candidate | undefined {
  const [name, colons] = declaration;
  if (name.type !== 'conid' || colons?.type !== '::') return undefined;
  const others = following.findIndex(([head]) => head.text.toLowerCase() !== name.text.toLowerCase());
  const equations = following.slice(0, others < 0 ? undefined : others);
  if (equations.length === 0) return undefined;
  const small =
    name.text === name.text.toUpperCase()
      ? name.text.toLowerCase()
      : name.text.replace(/^./u, (letter) => letter.toLowerCase());
  const uses = [name, ...equations.flat().filter(({ text }) => text === name.text)];
  const message = `${quote(name.text)} starts with a capital letter, so it cannot name a function or variable.`;
  const edits = uses.map((use) => replace(use, small));
  return {
    ...proposal(name, message, `Call it ${quote(small)}.`, edits),
    extent: [...declaration, ...equations.flat()],
  };
}

function dataWithoutKeyword({ error: { first, token } }: Failure): Candidate | undefined {
  if (first.type !== 'conid' || token.type !== '|') return undefined;
  const hint = `Write ${quote(`data ${first.text}`)}.`;
  return proposal(first, 'A type with constructors is declared by `data`.', hint, [
    insertBefore(first, 'data '),
  ]);
}

function commasBetweenConstructors({ error: { first, token }, declaration }: Failure): Candidate | undefined {
  if (first.type !== 'data' || token.type !== ',') return undefined;
  // After a field, a comma may as well be meant to separate fields.
  const before = declaration[declaration.indexOf(token) - 2];
  if (before?.type !== '=' && before?.type !== '|') return undefined;
  const edits = outsideBrackets(declaration)
    .filter(({ type }) => type === ',')
    .map((comma) => replace(comma, ' |'));
  return proposal(
    token,
    'Constructors are separated by `|`, not by commas.',
    'Write `|` between them.',
    edits,
  );
}

function elseAsGuard({ error: { token, previous } }: Failure): Candidate | undefined {
  if (token.type !== 'else' || previous?.type !== '|') return undefined;
  const message = 'The guard that always holds is `otherwise`, not `else`.';
  return proposal(token, message, 'Write `otherwise`.', [replace(token, 'otherwise')]);
}

function otherwiseWithoutEquals({ error }: Failure): Candidate | undefined {
  const [bar, guard] = error.lineSoFar;
  if (bar?.type !== '|' || guard?.text !== 'otherwise' || !error.isCutShort) return undefined;
  const symbol = error.expects('=') ? '=' : '->';
  const message = `This guard has no ${quote(symbol)} before its value.`;
  return proposal(guard, message, `Write ${quote(`otherwise ${symbol}`)}.`, [
    insertAfter(guard, ` ${symbol}`),
  ]);
}

function guardWithoutBar({ error, declaration }: Failure): Candidate | undefined {
  const { first } = error.line;
  const bar = error.taken.findLast(({ type, startsLine }) => type === '|' && startsLine);
  if (!bar || bar.start >= first.start || (error.token.type !== '=' && error.token.type !== '->'))
    return undefined;
  // A name alone may be a local definition that lacks its `where`.
  const isCondition =
    first.text === 'otherwise' || error.lineSoFar.some(({ text }) => /^([<>]=?|[=/]=)$/.test(text));
  if (!isCondition || !declaration.includes(first)) return undefined;
  return proposal(first, 'This guard has no `|` before it.', 'Start the line with `|`.', [
    insertBefore(first, '| '),
  ]);
}

function commasBetweenParameterTypes({ error, declaration }: Failure): Candidate | undefined {
  const { token } = error;
  if (token.type !== ',' || declaration[1]?.type !== '::' || error.openBracket) return undefined;
  const constraints = declaration.find(({ type }) => type === '\\\\')?.start ?? Infinity;
  const commas = outsideBrackets(declaration).filter(
    ({ type, start }) => type === ',' && start < constraints,
  );
  const message = 'The types of parameters are separated by `->`, not by commas.';
  return proposal(
    token,
    message,
    'Write `->` between them.',
    commas.map((comma) => replace(comma, ' ->')),
  );
}

/** `if c: a else: b`. */
function colonsInConditional({ error, declaration }: Failure): Candidate | undefined {
  if (!error.expects('then') && error.previous?.type !== 'else') return undefined;
  const edits: Edit[] = [];
  let lacksThen = false;
  for (const [at, token] of declaration.entries()) {
    if (token.text === ':' && lacksThen) edits.push(replace(token, ' then'));
    else if (token.text === ':' && declaration[at - 1]?.type === 'else') edits.push(replace(token, ''));
    if (token.type === 'if' || token.type === 'elsif') lacksThen = true;
    else if (token.type === 'then' || token.text === ':') lacksThen = false;
  }
  if (edits.length === 0) return undefined;
  return proposal(
    edits[0].span,
    'An `if` takes no colons.',
    'Write `if condition then this else that`.',
    edits,
  );
}

/** `[f x for x in xs if p x]`. */
function comprehensionWithFor({ error, declaration }: Failure): Candidate | undefined {
  const { token, openBracket, taken } = error;
  const word = taken.findLast(({ text }) => text === 'for');
  if (token.type !== 'in' || openBracket?.type !== '[' || !word) return undefined;
  const rest = declaration.slice(declaration.indexOf(token));
  const edits = [replace(word, '|')];
  for (const [at, each] of rest.entries()) {
    if (each.type === 'in') edits.push(replace(each, '<-'));
    else if (each.type === 'if' || each.text === 'for')
      edits.push(replace({ ...each, start: rest[at - 1].end }, ','));
  }
  const message = 'A list comprehension is written with `|` and `<-`, not `for` and `in`.';
  return proposal(spanning(word, token), message, 'Write it as in `[x * x | x <- xs, x > 0]`.', edits);
}

function fractionWithoutZero({ error }: Failure): Candidate | undefined {
  const [dot, digits] = error.token.type === '.' ? [error.token, error.next] : [error.previous, error.token];
  if (dot?.type !== '.' || digits.type !== 'int' || dot.end !== digits.start) return undefined;
  if (/[\w')\]]/.test(error.file.text[dot.start - 1] ?? '')) return undefined;
  const hint = `Write ${quote(`0.${digits.text}`)}.`;
  return proposal(spanning(dot, digits), 'A number needs a digit before its point.', hint, [
    insertBefore(dot, '0'),
  ]);
}

/** `//` and `#` can be operators, so the parse stops only somewhere in the words after them. */
function commentAfterCode({ error }: Failure): Candidate | undefined {
  const start = error.lineSoFar.find(
    ({ text, startsLine }) => (text === '//' || text === '#') && !startsLine,
  );
  if (!start || (error.isCutShort && (error.previous === start || error.openBracket))) return undefined;
  return proposal(start, `${quote(start.text)} does not start a comment.`, 'Write `--`.', [
    replace(start, '--'),
  ]);
}

/** The message is the usual one. Trying its fix tells which names the declaration was meant to define. */
function slipInTypeDeclaration({ error }: Failure): Candidate | undefined {
  if (!['data', 'type', 'struct', 'typeclass'].includes(error.first.type)) return undefined;
  const diagnostic = explain(error);
  const fix = diagnostic.fixes?.at(0);
  return fix && { diagnostic, fix };
}
