/** Repairs of a block that lacks its keyword or its indentation. */
import { quote } from '../../diagnostics/english.js';
import { isKeyword, spanOf, type Token, type TokenType } from '../../lexer/token.js';
import { explain } from '../messages/explain.js';
import { unindentedBlock } from '../messages/indentation.js';
import { syntaxError } from '../messages/syntax-error.js';
import {
  insertAfter,
  insertBefore,
  replace,
  linesOf,
  type Candidate,
  type Failure,
  type Proposer,
} from './candidate.js';

export const MISSING_BLOCK_WORDS: readonly Proposer[] = [
  indentBlock,
  whereAfterHead,
  wordAfterCondition,
  statementAfterLet,
  statementsKeyword,
  valueWithoutIn,
  letBeforeValue,
  whereBeforeLocals,
];

/** What stands after the `where` of each kind of declaration. */
const MEMBERS = new Map([
  ['struct', 'fields'],
  ['typeclass', 'methods'],
  ['instance', 'methods'],
  ['ability', 'operations'],
]);
const STATEMENT_OPENERS = new Set<TokenType>(['do', 'class', 'action', 'request', 'then', 'else']);
const BLOCK_OPENERS = new Set<TokenType>(['where', 'of', 'do', 'class', 'action', 'request']);

export function opensBlock({ type }: Token): boolean {
  return BLOCK_OPENERS.has(type);
}

/** The items of a block start in the column of the declarations. */
export function indentBlock({ declaration, following }: Omit<Failure, 'error'>): Candidate | undefined {
  const [first, opener] = [declaration[0], declaration[declaration.length - 1]];
  if (!opensBlock(opener)) return undefined;
  const holdsSignatures = MEMBERS.has(first.text) && first.type !== 'instance';
  const isTopLevel = ([head, next]: readonly Token[]): boolean =>
    head.text === 'main' ||
    ['data', 'type', 'struct', 'typeclass', 'instance'].includes(head.type) ||
    (next?.type === '::' && !holdsSignatures);
  const end = following.findIndex(isTopLevel);
  const items = following.slice(0, end < 0 ? undefined : end).flat();
  if (items.length === 0) return undefined;
  const lastLineStart = declaration.findLast(({ startsLine }) => startsLine) ?? first;
  const indentation = ' '.repeat(Math.max(0, lastLineStart.column - items[0].column) + 2);
  return {
    diagnostic: unindentedBlock(opener, items[0], first.column),
    fix: {
      title: 'Indent the block',
      edits: linesOf(items).map(([head]) => insertBefore(head, indentation)),
    },
    extent: [...declaration, ...items],
  };
}

function addingWord(word: string, after: Token, message: string, notes?: string[]): Candidate {
  return {
    diagnostic: syntaxError(after, {
      message,
      label: `expected ${quote(word)} after this`,
      notes,
      hint: `Write ${quote(word)} at the end of this line.`,
    }),
    fix: { title: `Add ${word}`, edits: [insertAfter(after, ` ${word}`)] },
  };
}

function whereAfterHead({ declaration }: Failure): Candidate | undefined {
  const [head, body] = linesOf(declaration);
  const members = MEMBERS.get(head[0].text);
  if (!members || !body) return undefined;
  const message = `This ${quote(head[0].text)} has no \`where\` before its ${members}.`;
  return addingWord('where', head[head.length - 1], message);
}

/** An `if` or a `case` whose first line stops short of its `then` or `of`. */
function wordAfterCondition({ error }: Failure): Candidate | undefined {
  const [opener, word] = error.expects('then') ? ['if', 'then'] : ['case', 'of'];
  if (!error.expects('then') && !error.expects('of')) return undefined;
  const lacksWord = (line: Token[]): boolean =>
    line.findLastIndex(({ type }) => type === opener) > line.findLastIndex(({ type }) => type === word);
  const last = linesOf(error.taken).findLast(lacksWord)?.at(-1);
  if (!last || (last === error.previous && !error.token.startsLine)) return undefined;
  return addingWord(word, last, `This ${quote(opener)} has no ${quote(word)}.`);
}

/** A statement that is right of the `let` above it reads as the value of that `let`. */
function statementAfterLet({ error }: Failure): Candidate | undefined {
  const { token, taken } = error;
  const { block } = error.line;
  const word = taken.findLast(({ type }) => type === 'let');
  const isAmongStatements =
    block.opener && STATEMENT_OPENERS.has(block.opener.type) && block.column === word?.column;
  if (!error.expects('in') || !token.startsLine || !isAmongStatements || token.column <= block.column)
    return undefined;
  const { file } = error;
  const indentation = { ...token, start: file.lineStart(file.lineAt(token.start)), end: token.start };
  return {
    diagnostic: syntaxError(token, {
      message: 'This line does not line up with the statements above it.',
      label: `starts in column ${token.column}`,
      related: [
        { span: spanOf(block.first), label: `the statements of this block start in column ${block.column}` },
      ],
      hint: `To start a new statement, move it to column ${block.column}.`,
    }),
    fix: {
      title: `Move the line to column ${block.column}`,
      edits: [replace(indentation, ' '.repeat(block.column - 1))],
    },
  };
}

function valueWithoutIn({ error }: Failure): Candidate | undefined {
  const { token } = error;
  if (!error.expects('in') || !token.startsLine || error.isCutShort) return undefined;
  return { diagnostic: explain(error), fix: { title: 'Add in', edits: [insertBefore(token, 'in ')] } };
}

/** Statements stand right after an `=`, where an expression must. */
function statementsKeyword({ error, declaration }: Failure): Candidate | undefined {
  const { token, taken } = error;
  const isStatement = ['<-', ':=', 'result'].includes(token.type) || error.expects('in');
  const equals = taken.findLast(({ type }, at) => type === '=' && declaration[at + 1]?.startsLine);
  if (!isStatement || !equals) return undefined;
  const [first, ...rest] = declaration.slice(declaration.indexOf(equals) + 1);
  const end = rest.findIndex(({ startsLine, column }) => startsLine && column < first.column);
  const body = [first, ...rest.slice(0, end < 0 ? undefined : end)];
  const has = (wanted: TokenType): boolean => body.some(({ type }) => type === wanted);
  // A `let` among expressions lacks its `in`, unless something else shows that these are statements.
  if (error.expects('in') && !has('<-') && !has(':=') && declaration[0].text !== 'main') return undefined;
  const isInClass = taken.some(({ type, start }) => type === 'class' && start < equals.start);
  const method = has('result') ? 'request' : 'action';
  const word = isInClass ? method : has(':=') || has('action') || has('request') ? 'class' : 'do';
  return addingWord(word, equals, `These lines are statements, but no ${quote(word)} starts them.`, [
    'Statements stand only in a block that starts with `do`, `class`, `action` or `request`.',
  ]);
}

function isDefinition(line: readonly Token[]): boolean {
  const equals = line.findIndex(({ type }) => type === '=');
  return equals > 0 && !line.slice(0, equals).some(({ type }) => isKeyword(type) || type === '|');
}

/** Definitions and then a value, one under another, as in the body of a function in other languages. */
function letBeforeValue({ error, declaration }: Failure): Candidate | undefined {
  const lines = linesOf(declaration);
  const at = lines.findIndex(([head]) => head === error.line.first);
  if (error.token.type !== '=' || lines[at - 1]?.at(-1)?.type !== '=') return undefined;
  const count = lines.slice(at).findIndex((line) => !isDefinition(line));
  if (count < 1) return undefined;
  const definitions = lines.slice(at, at + count);
  return {
    diagnostic: syntaxError(error.line.first, {
      message: 'A definition inside an expression needs `let` and `in`.',
      hint: 'Write `let` before the definitions, and `in` before the value that uses them.',
    }),
    fix: {
      title: 'Add let and in',
      edits: [
        ...definitions.map(([head], index) => insertBefore(head, index === 0 ? 'let ' : '    ')),
        insertBefore(lines[at + count][0], 'in '),
      ],
    },
  };
}

/** An indented definition is meant to be local if the lines above use it, and do not define the same name. */
function whereBeforeLocals({ error, declaration }: Failure): Candidate | undefined {
  const { first, closed, block } = error.line;
  const at = declaration.indexOf(first);
  if (at < 1 || closed || first.column <= block.column) return undefined;
  const above = declaration.slice(0, at);
  if (above.some(({ type }) => type === 'where' || type === 'let')) return undefined;
  const head = above.slice(
    0,
    Math.max(
      0,
      above.findIndex(({ type }) => type === '=' || type === '|'),
    ),
  );
  const namesOf = (line: Token[]): Token[] =>
    line[0].type === '('
      ? line.slice(
          0,
          line.findIndex(({ type }) => type === '='),
        )
      : [line[0]];
  const locals = linesOf(declaration.slice(at)).flatMap(namesOf);
  const isLocal = ({ type, text }: Token): boolean =>
    type === 'varid' &&
    locals.some((local) => local.text === text) &&
    !head.some((name) => name.text === text);
  const use = head.length > 0 && above.find(isLocal);
  if (!use) return undefined;
  return {
    diagnostic: syntaxError(first, {
      message: 'This local definition has no `where` before it.',
      related: [{ span: spanOf(use), label: `${quote(use.text)} is used here` }],
      hint: 'Write `where` between the equation and its local definitions.',
    }),
    fix: { title: 'Add where', edits: [insertAfter(above[at - 1], ' where')] },
  };
}
