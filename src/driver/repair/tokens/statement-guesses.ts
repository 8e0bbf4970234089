/** Guesses at statements that mix up naming, running, creating and assigning. */
import type { Edit } from '../../../diagnostics/diagnostic.js';
import { endsAtom, spanOf, startsAtom, type Token } from '../../../lexer/token.js';
import { spanning, type Span } from '../../../source/span.js';
import {
  after,
  before,
  enclosingKeyword,
  isBlockKeyword,
  membersAround,
  spanOfTokens,
  startsIn,
  type Line,
} from './lines.js';
import type { Evidence, Guess, Slip } from './slip.js';

const FIRST_VALUES = ['0', '[]', 'False', 'Nothing'];

/** A line of a block that has the form `name operator value`, perhaps after `let`. */
interface Binding {
  readonly name: string;
  readonly operator: Token;
  readonly value: readonly Token[];
  /** From the start of the line to the operator. */
  readonly head: Span;
}

function bindingOn(line: Line, ...operators: string[]): Binding | undefined {
  const [name, operator, ...value] = line.tokens.slice(line.tokens[0].type === 'let' ? 1 : 0);
  if (value.length === 0 || name.type !== 'varid' || !operators.includes(operator.text)) return undefined;
  if (!enclosingKeyword(line) || isBlockKeyword(value[0])) return undefined;
  return { name: name.text, operator, value, head: spanning(line.span, operator) };
}

/** The binding with another operator. */
function rewritten(
  line: Line,
  { name, value, head }: Binding,
  operator: string,
  evidence: Evidence,
): { name: string; span: Span; mended: string; edits: Edit[] } {
  const text = `${name} ${operator}`;
  const mended = `${text} ${line.children.length > 0 ? '…' : evidence.textOf(spanOfTokens(value))}`;
  return { name, span: line.span, mended, edits: [{ span: head, text }] };
}

/** Whether the line is in a method of a class that defines `name` as a request. To run that would be a deadlock. */
function isOwnRequest(line: Line, name: string): boolean {
  return membersAround(line).some(
    ({ tokens }) => tokens[0].text === name && tokens.find(isBlockKeyword)?.type === 'request',
  );
}

export const namedNotRun: Guess = (line, evidence) => {
  const binding = bindingOn(line, '=');
  if (!binding || binding.value[0].type === 'new') return [];
  const slips: Slip[] = [{ kind: 'missing-new', ...rewritten(line, binding, '= new', evidence) }];
  if (enclosingKeyword(line)?.type === 'class') return slips;
  const run = rewritten(line, binding, '<-', evidence);
  const [command] = binding.value;
  if (isOwnRequest(line, command.text))
    return [{ kind: 'own-request', name: command.text, span: spanOf(command), edits: run.edits }];
  return [{ kind: 'named-not-run', ...run }, ...slips];
};

export const calledClass: Guess = (line) => {
  const binding = bindingOn(line, '=');
  if (binding?.value.length !== 3 || binding.value[1].type !== '(') return [];
  const { span } = line;
  const mended = `${binding.name} = new ${binding.value[0].text}`;
  return [{ kind: 'missing-new', name: binding.name, span, mended, edits: [{ span, text: mended }] }];
};

export const valueRun: Guess = (line, evidence) => {
  const binding = bindingOn(line, '<-');
  if (!binding || !evidence.errors.some(({ span }) => startsIn(span, line.span))) return [];
  // With `=`, any value at all would do for a name that nothing uses.
  const isUsed = evidence.lines.some(
    (other) => other.span.start > line.span.start && other.tokens.some(({ text }) => text === binding.name),
  );
  const slips: Slip[] = [{ kind: 'missing-new', ...rewritten(line, binding, '= new', evidence) }];
  return isUsed ? [{ kind: 'value-run', ...rewritten(line, binding, '=', evidence) }, ...slips] : [];
};

export const uncheckedLine: Guess = (line) => {
  const binding = bindingOn(line, '<-', '=');
  if (binding?.value.length !== 1 || binding.value[0].text !== 'getLine') return [];
  const { span } = line;
  const mended = `${binding.name} = fromMaybe "" (<- getLine)`;
  return [{ kind: 'unchecked-line', name: binding.name, span, mended, edits: [{ span, text: mended }] }];
};

export const constantState: Guess = (line, evidence) => {
  const binding = bindingOn(line, '=');
  return binding && enclosingKeyword(line)?.type === 'class' && evidence.assigned.has(binding.name)
    ? [{ kind: 'constant-state', ...rewritten(line, binding, ':=', evidence) }]
    : [];
};

export const undeclaredState: Guess = (line, { errors }) => {
  const binding = bindingOn(line, ':=');
  // A name that is close to another has a fix already, and is more likely misspelt.
  if (!binding || errors.some(({ fixes }) => fixes?.length)) return [];
  if (!errors.some(({ span }) => span?.start === line.span.start)) return [];
  const members = membersAround(line);
  const first = members.at(0);
  if (!first) return [];
  const { name } = binding;
  const isBound = ({ tokens }: Line): boolean => tokens[0].text === name && tokens[1]?.type === '=';
  if (members.some(isBound)) return [];
  return FIRST_VALUES.map((value) => {
    const mended = `${name} := ${value}`;
    const edits = [{ span: before(first.span), text: `${mended}\n`, alignedWith: first.span.start }];
    return { kind: 'undeclared-state', name, mended, span: spanOf(line.tokens[0]), edits };
  });
};

export const assignedLocal: Guess = (line, evidence) => {
  const binding = bindingOn(line, ':=');
  if (!binding || binding.value.some(({ text }) => text === binding.name)) return [];
  if (!evidence.errors.some(({ span }) => span?.start === line.span.start)) return [];
  return ['<-', '='].map((operator) => ({
    kind: 'assigned-local',
    ...rewritten(line, binding, operator, evidence),
  }));
};

export const incremented: Guess = ({ tokens, span }, { assigned }) => {
  const [name, operator] = tokens;
  if (tokens.length !== 2 || operator.text !== '++' || !assigned.has(name.text)) return [];
  const mended = `${name.text} := ${name.text} + 1`;
  return [{ kind: 'not-an-assignment', operator: '++', span, mended, edits: [{ span, text: mended }] }];
};

export const notAnAssignment: Guess = (line, evidence) => {
  const binding = bindingOn(line, '<-', '+=', '-=', '*=', '/=');
  if (!binding || !evidence.assigned.has(binding.name)) return [];
  const { name, operator, value } = binding;
  const written = evidence.textOf(spanOfTokens(value));
  const operand = value.length > 1 ? `(${written})` : written;
  const values =
    operator.type === '<-' ? [written, `(<- ${written})`] : [`${name} ${operator.text[0]} ${operand}`];
  return values.map((text) => {
    const mended = `${name} := ${text}`;
    const edits = [{ span: line.span, text: mended }];
    return { kind: 'not-an-assignment', operator: operator.text, span: spanOf(operator), mended, edits };
  });
};

function startsStatement(tokens: readonly Token[], at: number): boolean {
  return at === 0 || isBlockKeyword(tokens[at - 1]) || ['then', 'else', '->'].includes(tokens[at - 1].type);
}

function returnsOn({ tokens }: Line): Token[] {
  return tokens.filter(({ text }, at) => text === 'return' && startsStatement(tokens, at));
}

/** All those of one block go together, since its branches have to agree. Then the same for the whole module. */
export const returnForResult: Guess = (line, { lines }) => {
  const [first] = returnsOn(line);
  if (!first) return [];
  const keyword = enclosingKeyword(line);
  const block = line.tokens.some(isBlockKeyword)
    ? [line]
    : lines.filter((other) => enclosingKeyword(other) === keyword);
  if (block.flatMap(returnsOn)[0] !== first) return [];
  return [block, lines].map((part) => ({
    kind: 'return',
    span: spanOf(first),
    edits: part.flatMap(returnsOn).map((token) => ({ span: spanOf(token), text: 'result' })),
  }));
};

export const droppedValue: Guess = (line, evidence) => {
  const at = line.tokens.findLastIndex((_, at) => startsStatement(line.tokens, at));
  const tokens = line.tokens.slice(at);
  const opener = line.tokens.find(isBlockKeyword) ?? enclosingKeyword(line);
  if (opener?.type !== 'request' && opener?.type !== 'do') return [];
  if ((at === 0 && line.parent?.children.at(-1) !== line) || line.children.length > 0) return [];
  if (!startsAtom(tokens[0]) || tokens[0].text === 'return') return [];
  if (tokens.some((token) => isBlockKeyword(token) || [':=', '=', '<-'].includes(token.type))) return [];
  const span = spanOfTokens(tokens);
  // `result` takes any value, so it is the cure only if other code misses that value.
  const { errors } = evidence;
  if (errors.length === 1 && startsIn(errors[0].span, span)) return [];
  return ['result <- ', 'result '].map((text) => ({
    kind: 'dropped-value',
    span,
    mended: text + evidence.textOf(span),
    edits: [{ span: before(span), text }],
  }));
};

/** The names and selections, such as `till.takings`, on a line that has an error. */
function pathsOn(line: Line, { errors }: Evidence): { start: number; end: number }[] {
  const { tokens } = line;
  // A wrong value in a `case` is blamed on the first pattern.
  const span = tokens[0].type === 'case' ? spanning(line.span, (line.children[0] ?? line).span) : line.span;
  if (!errors.some((error) => startsIn(error.span, span))) return [];
  return tokens.flatMap(({ type }, start) => {
    if (type !== 'varid' || tokens[start - 1]?.type === '.') return [];
    let end = start + 1;
    while (tokens[end]?.type === '.' && tokens[end + 1]?.type === 'varid') end += 2;
    return [{ start, end }];
  });
}

export const usedNotRun: Guess = (line, evidence) =>
  pathsOn(line, evidence).flatMap(({ start, end }): Slip[] => {
    const { tokens } = line;
    const isArgument = start > 0 && endsAtom(tokens[start - 1]);
    if (start === 0) return [];
    if (!enclosingKeyword(line) && !tokens.slice(0, start).some(isBlockKeyword)) return [];
    const span = spanOfTokens(tokens.slice(start, end));
    const path = evidence.textOf(span);
    const isCall = !isArgument && end < tokens.length && startsAtom(tokens[end]);
    const name = isCall ? `${path} …` : path;
    const previous = tokens[start - 1].type;
    const kind = isOwnRequest(line, path) ? 'own-request' : 'used-not-run';
    if (previous === 'result' || (previous === '(' && isCall)) {
      const mended = previous === 'result' ? `result <- ${name}` : `(<- ${name})`;
      return [{ kind, name, mended, span, edits: [{ span: before(span), text: '<- ' }] }];
    }
    const mended = `(<- ${name})`;
    return isCall ? [] : [{ kind, name, mended, span, edits: [{ span, text: mended }] }];
  });

export const emptyArguments: Guess = (line, evidence) =>
  pathsOn(line, evidence).flatMap(({ start, end }): Slip[] => {
    const { tokens } = line;
    if (tokens[end]?.type !== '(' || tokens[end + 1]?.type !== ')') return [];
    const name = evidence.textOf(spanOfTokens(tokens.slice(start, end)));
    const span = spanning(tokens[end], tokens[end + 1]);
    const edits = [{ span: spanning(after(tokens[end - 1]), span), text: '' }];
    return [{ kind: 'empty-arguments', name, span, edits }];
  });

/** Every `self.` and `this.` goes, since whoever writes one has written them all. */
export const ownState: Guess = (line, { lines }) => {
  const prefixesOn = ({ tokens }: Line): Token[][] =>
    tokens.flatMap(({ text }, at) =>
      (text === 'self' || text === 'this') && tokens[at + 1]?.type === '.' && tokens[at + 2]
        ? [tokens.slice(at, at + 3)]
        : [],
    );
  const [first] = prefixesOn(line);
  if (!first) return [];
  const edits = lines.flatMap(prefixesOn).map(([word, dot]) => ({ span: spanning(word, dot), text: '' }));
  return [{ kind: 'own-state', name: first[2].text, span: spanOfTokens(first), edits }];
};

export const newOfType: Guess = ({ tokens }, { lines, errors }) => {
  const type = tokens.find((token, at) => token.type === 'conid' && tokens[at - 1]?.type === 'new');
  if (!type || !errors.some(({ span }) => startsIn(span, type))) return [];
  const span = spanOf(type);
  const classes = lines.filter((line) => !line.parent && line.tokens.at(-1)?.type === 'class');
  const names = [
    type.text[0].toLowerCase() + type.text.slice(1),
    ...classes.map((line) => line.tokens[0].text),
  ];
  return names.map((mended) => ({
    kind: 'new-of-type',
    name: type.text,
    span,
    mended,
    edits: [{ span, text: mended }],
  }));
};
