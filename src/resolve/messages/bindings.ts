/** Messages about the rules for a sequence of declarations. */
import { count, quote } from '../../diagnostics/english.js';
import type * as Surface from '../../parser/tree.js';
import { spanning, type Span } from '../../source/span.js';
import type { BindingProblem, MissingParentheses, MisspeltDefinition } from '../problems.js';
import { wrongArity, isOperator, NOUNS, prefixForm, suggest, type Message } from './phrases.js';

type NamedProblem = Extract<BindingProblem, { name: Surface.Name }>;

export function describeBindingProblem(problem: BindingProblem): Message {
  switch (problem.kind) {
    case 'equation-arity':
      return equationArity(problem.first, problem.other);
    case 'constructor-arity':
      return constructorArity(problem.pattern, problem.arity);
    case 'top-level-pattern-binding': {
      const name = problem.names.at(0) ?? 'x';
      return {
        code: 'top-level-pattern-binding',
        message: 'A pattern binding cannot stand at the top level.',
        span: problem.span,
        label: 'this is a pattern',
        notes: [
          'Only variables and functions are defined here, and their names start with a lower-case letter.',
        ],
        hint: `Move it into a \`where\` or \`let\`, or give each variable its own equation: ${quote(`${name} = …`)}.`,
      };
    }
    case 'duplicate-definition':
    case 'duplicate-signature':
    case 'signature-after-binding':
    case 'non-adjacent-equations':
    case 'signature-without-binding':
    case 'instance-without-signature':
    case 'capitalised-function':
    case 'misspelt-definition':
    case 'missing-parentheses':
    case 'extern-without-signature':
    case 'promotion-without-definition':
      return { span: problem.name.span, ...describeNamed(problem) };
  }
}

const DUPLICATE_HINTS = {
  value: 'A variable never changes its value. Rename one of them, or remove it.',
  constructor: 'A constructor belongs to one data type. Rename one of them.',
  selector: 'A field belongs to one struct. Rename one of them, or declare it once in a parent of both.',
  type: 'Rename one of them, or remove it.',
  parameter: 'Rename one of them.',
  state: 'A class gives each state variable one first value. To change it later, assign it in a method.',
};

function describeNamed(problem: NamedProblem): Message {
  const name = quote(problem.name.text);
  const bare = prefixForm(problem.name.text);
  switch (problem.kind) {
    case 'duplicate-definition':
      return {
        code: 'duplicate-definition',
        message: `The ${{ ...NOUNS, parameter: 'parameter', state: 'state variable' }[problem.what]} ${name} is defined twice.`,
        label: 'defined again here',
        related: problem.first && [{ span: problem.first, label: 'first defined here' }],
        hint: DUPLICATE_HINTS[problem.what],
      };
    case 'duplicate-signature':
      return {
        code: 'duplicate-signature',
        message: `${name} has two signatures.`,
        label: 'the second signature',
        related: [{ span: problem.first, label: 'the first signature' }],
        hint: 'Remove one of them.',
      };
    case 'signature-after-binding':
      return {
        code: 'signature-after-binding',
        message: `The signature of ${name} comes after its definition.`,
        label: 'this signature is too late',
        related: [{ span: problem.first, label: `${name} is defined here` }],
        hint: 'Move the signature above the first equation.',
      };
    case 'misspelt-definition':
      return misspeltDefinition(problem);
    case 'missing-parentheses':
      return missingParentheses(problem);
    case 'non-adjacent-equations':
      if (problem.misspelt) {
        return {
          code: 'non-adjacent-equations',
          message: `An equation of ${quote(problem.misspelt.text)} stands among those of ${name}.`,
          span: problem.misspelt.span,
          label: 'this defines another function',
          ...suggest(problem.misspelt, [problem.name.text]),
        };
      }
      return {
        code: 'non-adjacent-equations',
        message: `The equations of ${name} are not next to each other.`,
        label: 'this equation stands apart',
        related: [{ span: problem.previous, label: 'the one before it is here' }],
        hint: 'Move the equations together. If this is meant to be another function, rename it.',
      };
    case 'signature-without-binding':
      return {
        code: 'signature-without-binding',
        message: `${name} has a ${problem.of === 'type' ? 'kind ' : ''}signature but no definition.`,
        label: 'nothing in this block defines it',
        hint:
          problem.of === 'type'
            ? 'Declare it with `data`, `struct` or `type`. The name of a function starts with a lower-case letter.'
            : `Add an equation, ${quote(`${bare} = …`)}, below the signature and at the same indentation.`,
        ...suggest(problem.name, problem.near),
      };
    case 'instance-without-signature':
      return {
        code: 'instance-without-signature',
        message: `The instance ${name} has no signature.`,
        label: 'an instance of what?',
        notes: ['Instances are chosen by their types, so the type of one is never inferred.'],
        hint: `Give its class and type, as in ${quote(`instance ${bare} :: Show T`)}.`,
      };
    case 'capitalised-function': {
      const [first, ...rest] = problem.name.text;
      return {
        code: 'top-level-pattern-binding',
        message: `${name} starts with a capital letter, so it cannot name a function or variable.`,
        label: 'read as a constructor in a pattern',
        notes: [
          'Capitalised names are for types and constructors, and a pattern binding cannot stand at the top level.',
        ],
        ...suggest(problem.name, [first.toLowerCase() + rest.join('')]),
      };
    }
    case 'extern-without-signature':
      return {
        code: 'extern-without-signature',
        message: `The extern value ${name} has no signature.`,
        label: 'there is no equation to infer its type from',
        hint: `Write ${quote(`extern ${bare} :: …`)}.`,
      };
    case 'promotion-without-definition': {
      const [what, becomes] = problem.of === 'type' ? ['struct', 'a class'] : ['value', 'an instance'];
      return {
        code: 'unknown-name',
        message: `This module defines no ${what} ${name} to make ${becomes} of.`,
        label: 'not defined in this module',
      };
    }
  }
}

function misspeltDefinition({ name, defined, mentions, isDeclaredNameUsed }: MisspeltDefinition): Message {
  const code = 'signature-without-binding';
  const message = `${quote(name.text)} has a signature, but the definition is of ${quote(defined.text)}.`;
  if (!isDeclaredNameUsed) {
    const related = [{ span: defined.span, label: 'the definition' }];
    return {
      code,
      message,
      label: 'nothing in this block defines it',
      related,
      ...suggest(name, [defined.text]),
    };
  }
  return {
    code,
    message,
    span: defined.span,
    label: 'spelt differently here',
    related: [{ span: name.span, label: 'the signature' }],
    hint: `Did you mean ${quote(name.text)}?`,
    fixes: [
      { title: `Change to ${quote(name.text)}`, edits: mentions.map((span) => ({ span, text: name.text })) },
    ],
  };
}

function missingParentheses({ of, name, arity, span }: MissingParentheses): Message {
  const [code, part] =
    of === 'field' ? (['kind-mismatch', 'field'] as const) : (['arity-mismatch', 'parameter'] as const);
  const edits = [
    { span: { ...span, end: span.start }, text: '(' },
    { span: { ...span, start: span.end }, text: ')' },
  ];
  return {
    code,
    message: `${quote(name.text)} and its ${arity === 1 ? 'argument' : `${arity} arguments`} need parentheses around them.`,
    span,
    label: `read as ${count(arity + 1, `separate ${part}`)}`,
    hint: `Put them in parentheses, as in ${quote(`(${name.text}${' …'.repeat(arity)})`)}, to make them one ${part}.`,
    fixes: [{ title: 'Add parentheses', edits }],
  };
}

function leftSide({ name, parameters }: Surface.Equation): Span {
  const spans = [name.span, ...parameters.map(({ span }) => span)].sort((a, b) => a.start - b.start);
  return spanning(spans[0], spans.at(-1)!);
}

function equationArity(first: Surface.Equation, other: Surface.Equation): Message {
  const has = ({ parameters }: Surface.Equation): string => count(parameters.length, 'parameter');
  const longer = first.parameters.length > other.parameters.length ? first : other;
  const bare = longer.parameters
    .slice(0, -1)
    .find((pattern) => pattern.kind === 'constructor' && pattern.args.length === 0);
  return {
    code: 'arity-mismatch',
    message: `The equations of ${quote(first.name.text)} have different numbers of parameters.`,
    span: leftSide(other),
    label: `this one has ${has(other)}`,
    related: [{ span: leftSide(first), label: `the first has ${has(first)}` }],
    hint:
      'Give every equation the same number, with `_` for one that is not needed.' +
      (bare ? ' A constructor with arguments needs parentheses: `f (Just x)`.' : ''),
  };
}

function constructorArity({ name, args, span }: Surface.ConstructorPattern, arity: number): Message {
  const example = [prefixForm(name.text), ...Array<string>(arity).fill('_')].join(' ');
  const needsParentheses = args.length === 0 && !isOperator(name.text);
  return {
    ...wrongArity(name.text, arity, args.length),
    span,
    hint: needsParentheses
      ? `Put it in parentheses with its arguments: ${quote(`(${example})`)}.`
      : `The pattern has the form ${quote(example)}.`,
  };
}
