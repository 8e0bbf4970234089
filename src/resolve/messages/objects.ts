/** Messages about classes, statements and state variables. */
import { quote } from '../../diagnostics/english.js';
import type * as Surface from '../../parser/tree.js';
import type { Barrier, Effect } from '../objects/lifting.js';
import type { ObjectProblem } from '../problems.js';
import { suggest, type Message } from './phrases.js';

type Of<Kind> = Extract<ObjectProblem, { kind: Kind }>;

const EFFECTS: Record<Effect, { word: string; statement: string }> = {
  new: { word: '`new`', statement: '`x = new …`' },
  run: { word: '`<-`', statement: '`x <- …`' },
  send: { word: '`send`', statement: '`m = send …`' },
};

const BARRIERS: Record<Barrier | 'class-body', { where: string; cure: string }> = {
  outside: {
    where: 'outside the statements of a class, method or procedure',
    cure: 'Move it into a `class` or a `do`.',
  },
  function: {
    where: 'in the body of a function',
    cure: 'Make the body a procedure, with `do`, or take the step before the function is defined.',
  },
  branch: {
    where: 'in a guard, or a branch of an `if` or `case` expression',
    cure: 'Use an `if` or `case` statement, or take the step before the choice.',
  },
  elsif: { where: 'in the condition of an `elsif`', cure: 'Write `else` with a new `if` inside it.' },
  'short-circuit': {
    where: 'to the right of `&&` or `||`',
    cure: 'Use an `if` statement, or take the step before the condition.',
  },
  loop: {
    where: 'inside a comprehension or the qualifiers of a loop',
    cure: 'Use `forall x <- xs new …` or `forall x <- xs do …`, which give a list.',
  },
  'class-body': {
    where: 'directly in a class',
    cure: 'Creating an object only creates others. Move this into an `action`, and send that.',
  },
};

export function describeObjectProblem(problem: ObjectProblem): Message {
  switch (problem.kind) {
    case 'misplaced-effect': {
      const { where, cure } = BARRIERS[problem.barrier];
      const isConditional = problem.barrier !== 'outside' && problem.barrier !== 'class-body';
      return {
        code: 'misplaced-effect',
        message: `${EFFECTS[problem.effect].word} cannot stand ${where}.`,
        span: problem.span,
        label: 'this has an effect',
        notes: isConditional
          ? ['An effect inside an expression happens exactly once, just before its statement.']
          : [],
        hint: cure,
      };
    }
    case 'effect-needs-variable':
      return {
        code: 'misplaced-effect',
        message: `This ${EFFECTS[problem.effect].word} uses ${quote(problem.variable.name)}, which the same statement binds.`,
        span: problem.span,
        label: 'this happens before the statement',
        related: [{ span: problem.variable.span, label: 'so this has no value yet' }],
        hint: `Bind ${quote(problem.variable.name)} in a statement of its own, before this one.`,
      };
    case 'effect-in-cycle':
      return {
        code: 'misplaced-effect',
        message: `This ${EFFECTS[problem.effect].word} needs a binding that in turn needs its result.`,
        span: problem.span,
        label: 'this would have to happen before itself',
        notes: [
          'Adjacent bindings are one recursive group, so a name on the right means the one defined there.',
        ],
        hint: `Give it a statement of its own: ${EFFECTS[problem.effect].statement}.`,
      };
    case 'method-outside-class':
      return {
        code: 'method-outside-class',
        message: `This ${quote(problem.form)} is not inside a class, so no object owns it.`,
        span: problem.span,
        label: 'a method without an object',
        hint: 'Move it into a `class`. For a procedure that runs in its caller, write `do`.',
      };
    case 'unknown-owner':
      return {
        code: 'unknown-name',
        message: `No enclosing class or \`do\` is named ${quote(problem.name.text)}.`,
        span: problem.name.span,
        label: 'this should name the owner',
        hint: `The nearest is ${quote(problem.current)}. ${quote(`class @${problem.name.text}`)} gives a class this name.`,
      };
    case 'statement-in-class':
      return statementInClass(problem.statement);
    case 'class-without-result':
      return {
        code: 'class-without-result',
        message: 'This class has no `result`.',
        span: problem.span,
        label: 'what does `new` give for it?',
        related: problem.last && [{ span: problem.last, label: 'the class ends with this' }],
        hint: 'End the class with `result` and its interface, in line with its other statements.',
      };
    case 'statement-after-result':
      return {
        code: 'statement-after-result',
        message: 'Nothing may follow `result` in its block.',
        span: problem.span,
        label: 'this comes after it',
        related: [{ span: problem.result, label: 'this gives the value of the block' }],
        notes: ['`result` is not an early return: it only says what its block yields.'],
        hint: 'Move `result` to the end. To yield an earlier value of a state variable, name that value first.',
      };
    case 'state-outside-method':
      return {
        code: 'state-outside-method',
        message: `The state variable ${quote(problem.name.text)} cannot be read in a binding of its class.`,
        span: problem.name.span,
        label: 'not inside an `action`, `request` or `do`',
        related: [{ span: problem.declared, label: 'its value changes over time' }],
        hint: `Read it in a method, as in ${quote(`request result ${problem.name.text}`)}, or pass it as an argument.`,
      };
    case 'state-not-initialised':
      return {
        code: 'state-not-initialised',
        message: `The state variable ${quote(problem.name.text)} is read before it has a value.`,
        span: problem.name.span,
        label: 'read here',
        related: [{ span: problem.declared, label: 'but initialised only by this' }],
        hint: 'Initialisers run in written order, and each sees only the state variables above it.',
      };
    case 'rebound-variable':
      return {
        code: 'rebound-variable',
        message: `${quote(problem.name.text)} ${problem.role === 'self' ? 'names the current object' : 'is a state variable'}, so it cannot be bound again.`,
        span: problem.name.span,
        label: 'this would hide it',
        related: [{ span: problem.declared, label: 'introduced here' }],
        hint:
          problem.role === 'self'
            ? 'Choose another name.'
            : `To change it, write ${quote(`${problem.name.text} := …`)}. Otherwise choose another name.`,
      };
    case 'not-a-state-variable':
      return notState(problem);
    case 'illegal-mut':
      return illegalMut(problem);
  }
}

function statementInClass({ kind, span }: Surface.Statement): Message {
  const what =
    kind === 'if' || kind === 'case'
      ? `${kind === 'if' ? 'An' : 'A'} ${quote(kind)} statement`
      : kind === 'update'
        ? 'An array update'
        : 'A command';
  return {
    code: 'statement-in-class',
    message: `${what} cannot stand directly in a class.`,
    span,
    label: 'this is not inside a method',
    notes: ['A class has only bindings, state variables with their first values, and a `result`.'],
    hint: 'Move it into an `action`. If it belongs to the method above, indent it further.',
  };
}

function notState({ name, reason, declared, near }: Of<'not-a-state-variable'>): Message {
  const quoted = quote(name.text);
  const hints = {
    'other-class': 'An object changes only its own state. Give the outer class a method that does it.',
    'no-class':
      'A `do` outside all classes has no state. Move it into a class, or bind a new variable with `=`.',
    'not-state': declared
      ? `To let it change, declare it directly in the class as ${quote(`${name.text} := …`)}, in place of that binding. If that is a parameter, rename it and make it the first value.`
      : `Declare it directly in the class, with its first value: ${quote(`${name.text} := …`)}.`,
  };
  return {
    code: 'not-a-state-variable',
    message: `${quoted} is not a state variable${reason === 'no-class' ? '' : ' of this class'}, so it cannot be assigned.`,
    span: name.span,
    label: 'assigned here',
    related: declared && [
      {
        span: declared,
        label: reason === 'other-class' ? 'it belongs to an outer class' : 'this gives it its value for good',
      },
    ],
    hint: hints[reason],
    ...suggest(name, near),
  };
}

function illegalMut({ reason, name, span, mut }: Of<'illegal-mut'>): Message {
  const common = {
    code: 'illegal-mut',
    span,
    related: mut && [{ span: mut, label: 'the `mut` pattern' }],
  } as const;
  switch (reason) {
    case 'misplaced':
      return {
        ...common,
        message: `${quote(`(mut ${name})`)} has no state variable to write through to.`,
        label: 'not a part of a state variable',
        notes: [
          '`mut` belongs in a `case` statement on a state variable: outside views and named patterns, and on both sides of an `||`.',
        ],
        hint: `If ${quote(name)} is only read, leave out \`mut\`.`,
      };
    case 'owner-assigned':
      return {
        ...common,
        message: `${quote(name)} is changed both here and through a \`mut\` pattern.`,
        label: 'after this, the part that was matched may be gone',
        hint: `In one alternative, assign either the \`mut\` variables or ${quote(name)} itself.`,
      };
    case 'other-method':
      return {
        ...common,
        message: `${quote(name)} can be assigned only in the method that matched it.`,
        label: 'this may run when the state has changed',
        hint: 'Match the state variable again in here.',
      };
  }
}
