/** Spellings from Haskell and other languages, each answered with Timber's. */
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { quote } from '../../diagnostics/english.js';
import { spanOf, type Token } from '../../lexer/token.js';
import { spanning, type Span } from '../../source/span.js';
import type { ParseError } from '../parse-error.js';
import { foreignFunctionHead } from '../recovery.js';
import { derivingClause, fieldWithValue } from './class-declarations.js';
import { replacing, syntaxError, type Recogniser } from './syntax-error.js';

export const HASKELL_HABITS: readonly Recogniser[] = [
  foreignComment,
  foreignFunction,
  classDeclaration,
  contextBeforeType,
  explicitForall,
  unnamedDerivedInstance,
  derivingClause,
  dataDeclaration,
  fieldWithValue,
  importOrExportList,
];

export function newtypeDeclaration(word: Span): Diagnostic {
  return syntaxError(word, {
    message: 'Timber has no `newtype`.',
    hint: 'Write `data` for a new type, or `type` for a second name of an existing one.',
    fixes: replacing(word, 'data'),
  });
}

function foreignComment(error: ParseError): Diagnostic | undefined {
  const line = error.isCutShort
    ? error.lineSoFar
    : [...(error.token.startsLine ? [] : error.lineSoFar), error.token];
  const start = line.find(
    (token) => /^(\/\/+|\/\*+|#+)$/.test(token.text) && (token.startsLine || token === error.token),
  );
  if (!start) return undefined;
  return syntaxError(start, {
    message: `${quote(start.text)} does not start a comment.`,
    hint: 'A comment runs from `--` to the end of the line, or from `{-` to `-}`.',
  });
}

/** `def f(x):`, `function f(x) {` or `int f(int x) {`. */
function foreignFunction(error: ParseError): Diagnostic | undefined {
  const head = foreignFunctionHead([...error.taken, ...(error.isCutShort ? [] : error.rest())]);
  if (!head) return undefined;
  const { name, parameters } = head;
  const left = [name, ...parameters].map(({ text }) => text).join(' ');
  return syntaxError(spanning(error.first, name), {
    message: 'A function is defined by an equation, with no word before its name.',
    notes: [
      'Its parameters are separated by spaces. Its body is one expression, with no braces and no `return`.',
    ],
    hint: `Write ${quote(`${left} =`)}, and then the value that it gives.`,
  });
}

/** The constraints of a Haskell context, without parentheses around them all. */
function constraints(error: ParseError, context: readonly Token[]): string {
  const inner = context[0].type === '(' && context.length > 2 ? context.slice(1, -1) : context;
  return error.text(inner[0], inner[inner.length - 1]);
}

/** The tokens before the first of which `ends` is true. */
function upTo(tokens: readonly Token[], ends: (token: Token) => boolean): readonly Token[] {
  const end = tokens.findIndex(ends);
  return end < 0 ? tokens : tokens.slice(0, end);
}

function classDeclaration(error: ParseError): Diagnostic | undefined {
  const { token, next, first } = error;
  const isHaskellClass =
    token.type === 'class' && token === first && (next.type === 'conid' || next.type === '(');
  if (!isHaskellClass && !(first.type === 'typeclass' && token.text === '=>')) return undefined;
  const head = upTo([...error.taken, ...error.rest()].slice(1), ({ type }) => type === 'where');
  const arrow = head.findIndex(({ text }) => text === '=>');
  if (arrow === 0 || arrow === head.length - 1) return undefined;
  const last = head[head.length - 1];
  const parents = arrow > 0 ? ` < ${constraints(error, head.slice(0, arrow))}` : '';
  const rewritten = `typeclass ${error.text(head[arrow + 1], last)}${parents}`;
  return syntaxError(token, {
    message: isHaskellClass
      ? 'A type class is declared with `typeclass`, not `class`.'
      : 'Superclasses follow `<`, not `=>`.',
    notes: isHaskellClass ? ['In Timber, `class` starts an expression that makes objects.'] : [],
    hint: `Write ${quote(`${rewritten} where`)}.`,
    fixes: replacing(spanning(first, last), rewritten),
  });
}

function contextBeforeType(error: ParseError): Diagnostic | undefined {
  const { token, taken } = error;
  if (token.text !== '=>' || !error.expectsPhrase('atomicType')) return undefined;
  const start = taken.findLastIndex(({ type }) => type === '::' || type === 'instance');
  const context = taken.slice(start + 1);
  const type = upTo(
    error.rest(error.line.block.column).slice(1),
    ({ type }) => type === 'where' || type === '=',
  );
  if (start < 0 || context.length === 0 || type.length === 0) return undefined;
  if (!context.some(({ type }) => type === 'varid') || context.some(({ type }) => type === '->'))
    return undefined;
  const last = type[type.length - 1];
  const rewritten = `${error.text(type[0], last)} \\\\ ${constraints(error, context)}`;
  const lead =
    taken[start].type === '::' && start > 0 ? error.text(error.lineSoFar[0], taken[start]) : 'instance';
  return syntaxError(spanning(context[0], token), {
    message: 'Constraints come after the type, behind `\\\\`, and not before `=>`.',
    hint: `Write ${quote(`${lead} ${rewritten}`.trim())}.`,
    fixes: replacing(spanning(context[0], last), rewritten),
  });
}

function explicitForall(error: ParseError): Diagnostic | undefined {
  if (error.token.type !== 'forall' || !error.expectsPhrase('appliedType')) return undefined;
  return syntaxError(error.token, {
    message: 'Types have no `forall`: their variables are quantified without it.',
    hint: 'Leave it out. To bind a variable inside an argument, list it behind `\\\\`, as in `([a] -> Int \\\\ a) -> Int`.',
  });
}

function unnamedDerivedInstance(error: ParseError): Diagnostic | undefined {
  const { token, first, taken } = error;
  if (first.type !== 'deriving' || taken.length !== 2 || token.type !== 'conid' || error.isCutShort)
    return undefined;
  const rest = error.rest();
  const head = rest.slice(rest.findIndex(({ text }) => text === '=>') + 1);
  const [className = token, typeName] = head.filter(({ type }) => type === 'conid');
  const name = className.text.toLowerCase() + (typeName?.text ?? '');
  return syntaxError(token, {
    message: 'A derived instance needs a name.',
    hint: `Start it with ${quote(`deriving instance ${name} ::`)}, or end the declaration of the type with ${quote(`deriving (${className.text})`)}.`,
    fixes: replacing({ ...token, end: token.start }, `${name} :: `),
  });
}

function dataDeclaration(error: ParseError): Diagnostic | undefined {
  const { token, first, taken, openBracket } = error;
  if (first.type !== 'data' || error.isCutShort) return undefined;
  if (openBracket?.type === '{' && token.type === '::') {
    const head = upTo(taken.slice(1), ({ type }) => type === '=');
    return syntaxError(openBracket, {
      message: 'A constructor has no named fields. A record is a struct in Timber.',
      hint: `Write ${quote(`struct ${error.text(head[0], head.at(-1))} where`)}, and each field on a line of its own below it.`,
    });
  }
  if (token.type === '!') {
    return syntaxError(token, {
      message: 'Fields have no strictness marks.',
      hint: 'Remove the `!`.',
      fixes: replacing(token, ''),
    });
  }
  if (token.type !== 'where') return undefined;
  return syntaxError(token, {
    message: 'The constructors of a data type follow `=`, not `where`.',
    hint: 'Write them as in `data Shape = Dot | Box Int Int`. For named fields, declare a `struct`.',
  });
}

function importOrExportList(error: ParseError): Diagnostic | undefined {
  const { token, first } = error;
  if (first.type === 'module' && token.type === '(') {
    const where = error.rest(0).find(({ type }) => type === 'where');
    const list = where && { ...token, start: error.previous!.end, end: where.start };
    return syntaxError(token, {
      message: 'A module has no export list.',
      hint: 'Remove the list. Everything is exported, except what follows the word `private`.',
      fixes: list && [{ title: 'Remove the list', edits: [{ span: spanOf(list), text: ' ' }] }],
    });
  }
  if (first.type !== 'import' && first.type !== 'use') return undefined;
  if (token.text === 'qualified') {
    const words = upTo([...error.taken, ...error.rest()].slice(1), ({ type }) => type === '(');
    const rewritten = ['use', ...words.filter((word) => word !== token).map((word) => error.text(word))].join(
      ' ',
    );
    return syntaxError(spanning(first, token), {
      message: 'Timber has no `import qualified`.',
      hint: `Write ${quote(rewritten)}, which brings in qualified names only.`,
      fixes: replacing(spanning(first, words[words.length - 1]), rewritten),
    });
  }
  if (error.previous?.type === 'as') {
    return syntaxError(error.isCutShort ? error.previous : token, {
      message: '`as` must be followed by a name that starts with a capital letter.',
      hint: 'Write it as in `use Data.Map as M`.',
    });
  }
  if (token.type !== '(' && token.text !== 'hiding') return undefined;
  return syntaxError(token, {
    message: 'An import has no list of names.',
    hint: '`import M` brings in all the names of `M`, and `use M` only their qualified forms. Your own definitions hide imported ones.',
    fixes: replacing({ ...token, start: error.previous!.end, end: error.rest(first.column).at(-1)!.end }, ''),
  });
}
