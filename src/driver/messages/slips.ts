/** Messages about slips with commands and objects. */
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { quote } from '../../diagnostics/english.js';
import { spanOf, type Token } from '../../lexer/token.js';
import type { BlockKeyword, Slip } from '../repair/tokens/slip.js';

interface Wording extends Pick<Diagnostic, 'message' | 'label' | 'notes'> {
  /** The edit as an order, which is both the hint and the title of the fix. */
  readonly cure: string;
  /** What the error that it led to shows, if that helps. */
  readonly effect?: string;
}

const MEANINGS: Record<BlockKeyword, string> = {
  action: 'An `action` is a method that runs later. Its caller does not wait, and gets no value.',
  request: 'A `request` is a method whose caller waits for its `result`.',
  do: 'A `do` block is a procedure: its statements run one after another, in whoever calls it.',
  class: 'A `class` describes objects: their state, their methods, and the `result` that `new` gives.',
};

const BLOCKS: Record<BlockKeyword, string> = {
  action: 'an `action`',
  request: 'a `request`',
  do: 'a `do` block',
  class: 'a `class`',
};

/** It keeps the code of the first error that it stands for. */
export function explainSlip(slip: Slip, [first]: readonly Diagnostic[]): Diagnostic {
  const { cure, effect, ...wording } = wordingOf(slip);
  const { span, edits } = slip;
  const isElsewhere = first.span && (first.span.start >= span.end || first.span.end <= span.start);
  return {
    severity: 'error',
    code: first.code,
    span,
    ...wording,
    related: effect && first.span && isElsewhere ? [{ span: first.span, label: effect }] : [],
    hint: `${cure}.`,
    // The edit that shows an own request to be meant would deadlock.
    fixes: slip.kind === 'own-request' ? undefined : [{ title: cure, edits }],
  };
}

function wordingOf(slip: Slip): Wording {
  switch (slip.kind) {
    case 'named-not-run':
      return {
        message: `${quote(slip.name)} is used as the result of a command, but \`=\` only names the command and does not run it.`,
        label: 'this command is not run',
        effect: 'its result is needed here',
        cure: `Run it with \`<-\`: ${quote(slip.mended)}`,
      };
    case 'missing-new':
      return {
        message: `${quote(slip.name)} is used as an object, but this is a class, and only \`new\` makes an object of it.`,
        label: '`new` is missing',
        effect: 'an object is needed here',
        cure: `Write ${quote(slip.mended)}`,
      };
    case 'value-run':
      return {
        message: `\`<-\` runs a command, but what ${quote(slip.name)} is bound to is a plain value.`,
        label: 'there is no command to run',
        cure: `Name it with \`=\`: ${quote(slip.mended)}`,
      };
    case 'unchecked-line':
      return {
        message: `${quote(slip.name)} is used as a \`String\`, but running \`getLine\` gives a \`Maybe String\`.`,
        label: 'there is `Nothing` at the end of the input',
        effect: 'a `String` is needed here',
        cure: `Take it apart with \`case\`, or give a default: ${quote(slip.mended)}`,
      };
    case 'constant-state':
      return {
        message: `${quote(slip.name)} is assigned later, but \`=\` makes it a constant and not a state variable.`,
        label: 'this gives it its value for good',
        effect: 'assigned here',
        cure: `Declare it with \`:=\`: ${quote(slip.mended)}`,
      };
    case 'undeclared-state':
      return {
        message: `${quote(slip.name)} is assigned, but this class declares no such state variable.`,
        label: 'assigned here',
        cure: `Declare it directly in the class, with a first value such as ${quote(slip.mended)}`,
      };
    case 'assigned-local':
      return {
        message: `\`:=\` changes a state variable, but ${quote(slip.name)} is a new local name.`,
        label: 'not a state variable',
        notes: ['`=` names a value, and `<-` names the result of a command.'],
        cure: `Write ${quote(slip.mended)}`,
      };
    case 'no-interface':
      return {
        message: `The \`result\` of this class must be a struct of its methods, and ${quote(slip.name)} alone is not one.`,
        label: 'this is what `new` gives',
        notes: ['`{..}` fills each field with the definition of the same name.'],
        cure: `Write ${quote(`result ${slip.mended}`)}`,
      };
    case 'not-an-assignment':
      return {
        message: `${quote(slip.operator)} does not change a state variable. Only \`:=\` does.`,
        label: 'not an assignment',
        cure: `Write ${quote(slip.mended)}`,
      };
    case 'missing-keyword':
      return {
        message: `${slip.owner === 'result' ? 'What follows `result`' : `The body of ${quote(slip.owner)}`} is made of statements, but no ${quote(slip.keyword)} opens them.`,
        label: `${quote(slip.keyword)} is missing after this`,
        notes: [MEANINGS[slip.keyword]],
        cure: `Write ${quote(`${slip.owner === 'result' ? 'result' : '='} ${slip.keyword}`)}`,
      };
    case 'wrong-keyword':
      return {
        message: `This is ${BLOCKS[slip.written]}, but it is used as ${BLOCKS[slip.keyword]}.`,
        label: `expected ${quote(slip.keyword)}`,
        effect: `this needs ${BLOCKS[slip.keyword]}`,
        notes: [MEANINGS[slip.written], MEANINGS[slip.keyword]],
        cure: `Write ${quote(slip.keyword)} instead of ${quote(slip.written)}`,
      };
    case 'plain-signature':
      return {
        message: `${quote(slip.name)} is ${BLOCKS[slip.keyword]}, so its type must end in ${quote(slip.mended)}, not ${quote(slip.written)}.`,
        label: `expected ${quote(slip.mended)}`,
        notes: [MEANINGS[slip.keyword]],
        cure: `Write ${quote(slip.mended)}`,
      };
    case 'return':
      return {
        message: 'A block gives its value with `result`, not with `return`.',
        label: 'an ordinary function, which does not give the block a value',
        cure: 'Write `result` instead of `return`',
      };
    case 'dropped-value':
      return {
        message: 'This block has no `result`, so it yields `()`, but its value is needed.',
        label: 'the value of this is dropped',
        cure: `Write ${quote(slip.mended)}`,
      };
    case 'used-not-run':
      return {
        message: `${quote(slip.name)} is a command, and has to be run before its result can be used.`,
        label: 'this command is not run',
        notes: [`A statement of its own can run it too: ${quote(`x <- ${slip.name}`)}.`],
        cure: `Run it in place: ${quote(slip.mended)}`,
      };
    case 'own-request':
      return {
        message: `${quote(slip.name)} is a request of this same object, so its result cannot be used here.`,
        label: 'a command, and not its result',
        notes: [
          'An object runs one method at a time. If it ran its own request, it would wait for itself for ever.',
        ],
        cure: 'Use the state variables directly, or move the shared code into a `do` procedure and run that with `<-`',
      };
    case 'empty-arguments':
      return {
        message: `${quote(slip.name)} takes no arguments, but it is given \`()\`.`,
        label: 'this is a value, and is read as an argument',
        cure: `Leave out the parentheses: ${quote(slip.name)}`,
      };
    case 'own-state':
      return {
        message: 'An object reaches its own state and methods by their names alone.',
        label: 'not a field',
        cure: `Write just ${quote(slip.name)}`,
      };
    case 'new-of-type':
      return {
        message: `\`new\` needs a class, but ${quote(slip.name)} is not one: the name of a class starts in lower case.`,
        label: 'not a class',
        cure: `Write ${quote(`new ${slip.mended}`)}`,
      };
  }
}

export function explainPrivateState(error: Diagnostic, declared: Token, isAssigned: boolean): Diagnostic {
  const name = declared.text;
  return {
    severity: 'error',
    code: error.code,
    message: `${quote(name)} is a state variable, so only the methods of its own object can ${isAssigned ? 'change' : 'read'} it.`,
    span: error.span,
    label: 'not visible from outside',
    related: [{ span: spanOf(declared), label: 'private to each object of this class' }],
    hint: isAssigned
      ? `Give the class an action that does it, such as ${quote(`set x = action ${name} := x`)}, and add that to its struct.`
      : `Run a request with \`<-\`. If the class has none for it, add one such as ${quote(`get = request result ${name}`)} to the class and its struct.`,
  };
}

export function explainPrivateMember(error: Diagnostic, declared: Token): Diagnostic {
  const name = quote(declared.text);
  return {
    severity: 'error',
    code: error.code,
    message: `${name} is defined in a class, but no struct has it as a field, so it is private to that class.`,
    span: error.span,
    label: 'not a field',
    related: [{ span: spanOf(declared), label: 'defined here' }],
    hint: `To offer it to others, add ${name} to the struct that is the \`result\` of the class. A method there is an \`action\` or a \`request\`.`,
  };
}

/** A block without `result` was right in Timber 1.0.3, so its module is accepted. */
export function asLegacyReading(slip: Diagnostic): Diagnostic {
  const note =
    'Timber 1.0.3 passed on the value of a final command, so this module is read that way throughout.';
  return { ...slip, severity: 'warning', code: 'legacy-reading', notes: [note] };
}
