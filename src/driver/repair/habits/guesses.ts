/** Finds, in a line of tokens, the syntax of other languages that Timber reads as ordinary names and operators. */
import type { Edit } from '../../../diagnostics/diagnostic.js';
import {
  closesBracket,
  endsAtom,
  opensBracket,
  spanOf,
  startsAtom,
  type Token,
} from '../../../lexer/token.js';
import { spanning, type Span } from '../../../source/span.js';
import { before, type Line } from '../tokens/lines.js';

export type HabitKind =
  | 'comment'
  | 'floor-division'
  | 'arrow-function'
  | 'reversed-comparison'
  | 'lambda-word'
  | 'declaring-word'
  | 'conditional-operator'
  | 'logical-word'
  | 'inner-quotes';

export interface Habit {
  readonly kind: HabitKind;
  /** The word or symbol that gives it away. */
  readonly mark: string;
  readonly span: Span;
  /** What Timber has for the text at `span`. */
  readonly mended: string;
  /** They put the line into Timber, and add or remove no line. */
  readonly edits: readonly Edit[];
  /** Otherwise it is believed only if the edits leave the line without an error. */
  readonly isCertain: boolean;
}

export interface Evidence {
  /** The names and operators that have been reported as unknown. */
  readonly unknown: ReadonlySet<string>;
  readonly lines: readonly Line[];
  hasError(line: Line): boolean;
}

/** Proposes the habits that the token at `at` might mark, the likeliest first. */
type Guess = (line: Line, at: number, evidence: Evidence) => Habit[];

const DECLARING_KEYWORDS = new Set(['const', 'var', 'val']);
const DECLARING_TYPES = /^(int|long|float|double|bool|boolean|char|string|auto)$/i;
const BEFORE_CONDITION = new Set('= := <- -> => , ; | $ ? : if then else in do result'.split(' '));

const GUESSES = new Map<string, Guess>([
  ['//', (...place) => [...floorDivision(...place), ...comment(...place)]],
  ['#', comment],
  ['=>', arrow],
  ['lambda', lambdaWord],
  ['?', conditionalOperator],
  ['and', logicalWord],
  ['or', logicalWord],
]);

/** In source order. Of those that overlap, the likeliest is first. */
export function guessHabits(line: Line, evidence: Evidence): Habit[] {
  return line.tokens.flatMap(({ type, text }, at) => {
    const guess =
      type === 'string'
        ? innerQuotes
        : at === 0 && line.tokens[2]?.type === '='
          ? declaringWord
          : GUESSES.get(text);
    return guess?.(line, at, evidence) ?? [];
  });
}

function replacing(kind: HabitKind, mark: Token, place: Span, mended: string, isCertain: boolean): Habit {
  const span = spanOf(place);
  return { kind, mark: mark.text, span, mended, edits: [{ span, text: mended }], isCertain };
}

function depthChange(token: Token): number {
  return Number(opensBracket(token)) - Number(closesBracket(token));
}

function closesOuterBracket(tokens: readonly Token[]): boolean {
  return tokens.reduce((depth, token) => depth + depthChange(token), 0) < 0;
}

/** `xs // [(i, x)]` is the operator of `Data.Array`, which lacks only its import. */
function isStrayOperator({ tokens }: Line, at: number, { unknown }: Evidence): boolean {
  return unknown.has(tokens[at].text) && tokens[at + 1]?.type !== '[';
}

function floorDivision(line: Line, at: number, evidence: Evidence): Habit[] {
  const [slashes, ...rest] = line.tokens.slice(at);
  if (!isStrayOperator(line, at, evidence) || at === 0 || rest.length === 0) return [];
  const isBeforeNumber = rest[0].type === 'int' && !(rest[1] && startsAtom(rest[1]));
  return [replacing('floor-division', slashes, slashes, '`div`', isBeforeNumber || closesOuterBracket(rest))];
}

function comment(line: Line, at: number, evidence: Evidence): Habit[] {
  const [start, ...words] = line.tokens.slice(at);
  if (!isStrayOperator(line, at, evidence) || closesOuterBracket(words)) return [];
  return [{ ...replacing('comment', start, start, '--', true), span: spanning(start, line.span) }];
}

/** The names in `a, b`, if there is nothing else. */
function parametersIn(tokens: readonly Token[]): string[] | undefined {
  const names = tokens.filter(({ type }) => type !== ',');
  return names.every(({ type }) => type === 'varid' || type === '_')
    ? names.map(({ text }) => text)
    : undefined;
}

function lambdaHead(parameters: readonly string[]): string {
  return `\\${parameters.join(' ') || '_'} ->`;
}

/** `x => …` and `(a, b) => …`, unless it is `>=` the wrong way round. */
function arrow({ tokens }: Line, at: number, { unknown }: Evidence): Habit[] {
  if (!unknown.has('=>') || at === 0) return [];
  const symbol = tokens[at];
  const comparison = replacing('reversed-comparison', symbol, symbol, '>=', false);
  const isList = tokens[at - 1].type === ')';
  const first = isList ? tokens.slice(0, at).findLastIndex(({ type }) => type === '(') : at - 1;
  const parameters = first >= 0 && parametersIn(isList ? tokens.slice(first + 1, at - 1) : [tokens[first]]);
  if (!parameters) return [comparison];
  const startsExpression = first === 0 || !endsAtom(tokens[first - 1]);
  const isCertain = startsExpression && parameters.every((name) => unknown.has(name));
  const head = spanning(tokens[first], symbol);
  const lambda = replacing('arrow-function', symbol, head, lambdaHead(parameters), isCertain);
  return isCertain ? [lambda] : [comparison, lambda];
}

function lambdaWord(line: Line, at: number, { unknown, hasError }: Evidence): Habit[] {
  const [word, ...rest] = line.tokens.slice(at);
  const colon = rest.findIndex(({ text }) => text === ':');
  const parameters = colon >= 0 && parametersIn(rest.slice(0, colon));
  const isCertain = unknown.has(word.text);
  // A comma between the parameters is a syntax error, and then no name is looked up.
  if (!parameters || !(isCertain || (hasError(line) && parameters.length < colon))) return [];
  return [replacing('lambda-word', word, spanning(word, rest[colon]), lambdaHead(parameters), isCertain)];
}

/** The first token outside brackets that passes the test, or that ends the brackets around `tokens`. */
function firstAtThisDepth(tokens: readonly Token[], inward: 1 | -1, test: (token: Token) => boolean): number {
  let depth = 0;
  return tokens.findIndex(
    (token) => (depth += inward * depthChange(token)) < 0 || (depth === 0 && test(token)),
  );
}

function conditionalOperator(line: Line, at: number, { unknown, hasError }: Evidence): Habit[] {
  const { tokens } = line;
  const isCertain = unknown.has('?');
  // Two comparisons in it are a syntax error, and then no name is looked up.
  if (!isCertain && !hasError(line)) return [];
  const [question, ...rest] = tokens.slice(at);
  const colon: Token | undefined = rest[firstAtThisDepth(rest, 1, ({ text }) => text === ':')];
  if (colon?.text !== ':') return [];
  const length = firstAtThisDepth(tokens.slice(0, at).reverse(), -1, ({ text }) =>
    BEFORE_CONDITION.has(text),
  );
  const word = (symbol: Token, text: string): Edit => {
    const index = tokens.indexOf(symbol);
    const [left, right] = [tokens[index - 1]?.end === symbol.start, tokens[index + 1]?.start === symbol.end];
    return { span: spanOf(symbol), text: `${left ? ' ' : ''}${text}${right ? ' ' : ''}` };
  };
  const condition = tokens[length < 0 ? 0 : at - length];
  const edits = [{ span: before(condition), text: 'if ' }, word(question, 'then'), word(colon, 'else')];
  return [
    {
      ...replacing('conditional-operator', question, question, 'if condition then this else that', isCertain),
      edits,
    },
  ];
}

/** `and` and `or` are functions on lists, so they are never unknown. */
function logicalWord(line: Line, at: number, { hasError }: Evidence): Habit[] {
  const [left, word, right] = [line.tokens[at - 1], line.tokens[at], line.tokens[at + 1]];
  if (!left || !right || !endsAtom(left) || !startsAtom(right) || !hasError(line)) return [];
  return [replacing('logical-word', word, word, word.text === 'and' ? '&&' : '||', false)];
}

/** `const x = 1` defines a function `const`, so it is the uses of `x` that fail. */
function declaringWord(line: Line, _at: number, { unknown, lines, hasError }: Evidence): Habit[] {
  const [word, name, equals, ...value] = line.tokens;
  const isKeyword = DECLARING_KEYWORDS.has(word.text);
  if (name.type !== 'varid' || !(isKeyword || DECLARING_TYPES.test(word.text))) return [];
  const isMissed = unknown.has(name.text);
  if (!isMissed && !hasError(line)) return [];
  const isParameter = value.some(({ text }) => text === name.text) && !(isKeyword && isMissed);
  const isFunction = ({ tokens }: Line): boolean =>
    tokens.some(({ text }, at) => text === word.text && (at > 0 || tokens[2]?.type !== '='));
  if (isParameter || (word.type === 'varid' && lines.some(isFunction))) return [];
  const isState = lines.some(({ tokens }) => tokens[0].text === name.text && tokens[1]?.type === ':=');
  const mended = `${name.text} ${isState ? ':=' : '='}`;
  const habit = replacing('declaring-word', word, spanning(word, equals), mended, isKeyword && isMissed);
  const semicolon = value.find(
    ({ type }, at) => type === ';' && /^(\/\/|#|)$/.test(value[at + 1]?.text ?? ''),
  );
  return [semicolon ? { ...habit, edits: [...habit.edits, { span: spanOf(semicolon), text: '' }] } : habit];
}

/** Two strings with words squeezed between them. If the words are all variables, it may be `++` that is missing. */
function innerQuotes({ tokens }: Line, at: number, { unknown }: Evidence): Habit[] {
  const [first, ...rest] = tokens.slice(at);
  const count = rest.findIndex(({ type }) => type === 'string');
  if (count < 1) return [];
  const [words, second] = [rest.slice(0, count), rest[count]];
  const isSqueezed = words[0].start === first.end && words[count - 1].end === second.start;
  if (!isSqueezed || !/^\p{L}/u.test(words[0].text) || !words.some(({ text }) => unknown.has(text)))
    return [];
  const span = { file: first.file, start: first.end - 1, end: second.start + 1 };
  const edits = [span, second].map((quote) => ({ span: before(quote), text: '\\' }));
  const isCertain = words.every(({ text }) => text !== '++');
  return [{ kind: 'inner-quotes', mark: '"', span, mended: '\\"', edits, isCertain }];
}
