/** Messages about alternatives, splits, ranges, named patterns and the patterns of handlers. */
import { quote } from '../../diagnostics/english.js';
import type * as Surface from '../../parser/tree.js';
import type { PatternProblem } from '../problems.js';
import { wrongArity, prefixForm, quoteAll, suggest, type Message } from './phrases.js';

const LITERAL_TYPES: Record<Surface.Literal['kind'], string> = {
  int: 'an `Int`',
  float: 'a `Float`',
  char: 'a `Char`',
  string: 'a `String`',
};

export function describePatternProblem(problem: PatternProblem): Message {
  switch (problem.kind) {
    case 'or-pattern-variables': {
      const names = problem.variables.map(({ name }) => name);
      return {
        code: 'or-pattern-variables',
        message: `Only one side of this \`||\` binds ${quoteAll(names)}.`,
        span: problem.lacking,
        label: `this side does not bind ${quoteAll(names, 'or')}`,
        related: problem.variables.map(({ span }) => ({ span, label: 'bound here' })),
        notes: ['Either side may be the one that matches, so both must bind the same variables.'],
        hint: `Write \`_\` if it is not needed, or give it a value on this side: ${quote(`(… | ${names[0]} <- value)`)}.`,
      };
    }
    case 'ambiguous-split':
      return {
        code: 'ambiguous-split',
        message: 'Neither side of this `++` has a known length, so the list could be split anywhere.',
        span: problem.span,
        label: 'where does the first part end?',
        hint: 'Fix the length of one side, as in `[a, b] ++ rest` or `stem ++ ".t"`. To split at a place that depends on the elements, use a view: `(span p -> (front, rest))`.',
      };
    case 'range-ends': {
      const types = [
        ...new Set([problem.low, problem.high].flatMap((end) => (end ? LITERAL_TYPES[end.kind] : []))),
      ];
      return {
        code: 'type-mismatch',
        message:
          types.length > 1
            ? `This range runs from ${types[0]} to ${types[1]}.`
            : 'A range cannot end in a `String`.',
        span: problem.span,
        hint: "Both ends are whole numbers, fractions or characters: `(1 .. 9)`, `(0.0 .. 1.0)`, `('a' .. 'z')`.",
      };
    }
    case 'recursive-pattern': {
      const [first, ...others] = problem.cycle;
      const through = others.length > 0 ? `, through ${quoteAll(others.map(({ name }) => name))}` : '';
      return {
        code: 'recursive-pattern',
        message: `The pattern ${quote(first.name)} is defined in terms of itself${through}.`,
        span: first.span,
        label: 'this pattern is recursive',
        related: others.map(({ span }) => ({ span, label: 'part of the same cycle' })),
        notes: ['A named pattern stands for its right side, so this one would never end.'],
        hint: 'Put the recursion in a function, and use that in a view: `(f -> p)`.',
      };
    }
    case 'operation-arity': {
      const { name, span, arity, given } = problem;
      return {
        ...wrongArity(name.text, arity, given),
        span,
        hint: `The pattern has the form ${quote(`{${prefixForm(name.text)}${' _'.repeat(arity)} -> k}`)}, where \`k\` takes the answer.`,
      };
    }
    case 'unknown-operation':
      return {
        code: 'unknown-name',
        message: `No ability in scope has an operation ${quote(problem.name.text)}.`,
        span: problem.name.span,
        label: 'a handler matches operations',
        hint:
          problem.operations.length > 0
            ? `The operations in scope are ${quoteAll(problem.operations)}.`
            : 'Declare it in an `ability`, or import the module that does.',
        ...suggest(problem.name, problem.near),
      };
    case 'pattern-as-value':
      return {
        code: 'unknown-name',
        message: `${quote(problem.name.text)} is a named pattern, so it cannot build a value.`,
        span: problem.name.span,
        label: 'only for matching',
        hint: 'Write out the value, or define a function that builds it.',
      };
  }
}
