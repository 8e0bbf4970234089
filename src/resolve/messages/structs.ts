/** Messages about the fields of struct values, struct patterns and instances. */
import { quote } from '../../diagnostics/english.js';
import type { StructProblem } from '../problems.js';
import { asWritten, prefixForm, quoteAll, suggest, type Message } from './phrases.js';

export function describeStructProblem(problem: StructProblem): Message {
  switch (problem.kind) {
    case 'not-a-struct':
      return {
        code: 'not-a-struct',
        message: `${quote(asWritten(problem.name))} is not a struct type whose fields are visible here.`,
        span: problem.name.span,
        label: 'only a struct is written with fields',
        hint: 'A constructor of a data type takes its arguments in order, without names or braces.',
      };
    case 'ambiguous-struct': {
      const names = problem.candidates.map(({ name }) => name);
      const distinct = new Set(names).size === names.length ? names : problem.candidates.map(({ id }) => id);
      return {
        code: 'ambiguous-struct',
        message:
          names.length > 0
            ? `These fields fit ${quoteAll(distinct)} alike.`
            : 'No struct type is without fields.',
        span: problem.span,
        label: 'which struct is this?',
        hint: `Name the type: ${quote(`${distinct[0] ?? 'T'} {…}`)} or ${quote(`struct @${distinct[0] ?? 'T'}`)}.`,
      };
    }
    case 'duplicate-field':
      return {
        code: 'duplicate-field',
        message: `The field ${quote(problem.name.text)} is given twice.`,
        span: problem.name.span,
        label: 'given again here',
        related: [{ span: problem.first, label: 'first given here' }],
        hint: 'Remove one of them.',
      };
    case 'unknown-field': {
      const { name, struct, fields, use } = problem;
      const isMethod = use === 'instance' || use === 'class';
      const noun = isMethod ? 'method' : 'field';
      const helper = 'A helper goes at the top level, or in a `where` of the method that uses it.';
      return {
        code: 'unknown-field',
        message: `${quote(struct)} has no ${noun} ${quote(name.text)}.`,
        span: name.span,
        label: `not a ${noun} of ${quote(struct)}`,
        notes: [fields.length > 0 ? `It has ${quoteAll(fields)}.` : `It has no ${noun}s at all.`],
        hint:
          use === 'class'
            ? `A method needs a signature in its class. ${helper}`
            : isMethod
              ? helper
              : undefined,
        ...suggest(name, problem.near),
      };
    }
    case 'missing-fields':
      return missingFields(problem);
    case 'nothing-to-stuff':
      return {
        code: 'missing-field',
        message: `There is no variable for \`..\` to fill ${quoteAll(problem.fields)} of ${quote(problem.struct)} with.`,
        span: problem.span,
        label: `lacks ${quoteAll(problem.fields)}`,
        notes: ['`..` gives each field that is not written the value of the variable with its name.'],
        hint: `Define such a variable, or write ${quote(`${prefixForm(problem.fields[0])} = …`)} among the fields.`,
        ...misspeltVariable(problem),
      };
  }
}

function misspeltVariable({
  span,
  struct,
  fields,
  misspelt,
}: Extract<StructProblem, { kind: 'nothing-to-stuff' }>): Partial<Message> {
  if (!misspelt) return {};
  const [written, field] = [quote(misspelt.name), quote(fields[0])];
  const hint = `Rename ${written} to ${field}.`;
  if (fields.length > 1)
    return { related: [{ span: misspelt.span, label: `is this meant to be ${field}?` }], hint };
  return {
    message: `${quote(struct)} needs a variable ${field}, but this one is spelt ${written}.`,
    span: misspelt.span,
    label: `not a field of ${quote(struct)}`,
    related: [{ span, label: `lacks ${field}` }],
    hint,
  };
}

function missingFields({
  span,
  struct,
  use,
  own,
  inherited,
}: Extract<StructProblem, { kind: 'missing-fields' }>): Message {
  const names = [...inherited.map(({ name }) => name), ...own];
  const noun = (use === 'instance' ? 'method' : 'field') + (names.length > 1 ? 's' : '');
  const parents = [...new Set(inherited.map(({ from }) => from))];
  const notes = parents.map((parent) => {
    const fields = inherited.filter(({ from }) => from === parent).map(({ name }) => name);
    return `${quote(struct.name)} inherits ${quoteAll(fields)} from ${quote(parent)}.`;
  });
  if (use === 'instance')
    notes.push(
      'An `instance … where` may leave out only a method that has a default, or one of a superclass of which the type has an instance.',
    );
  const add = `Add ${quote(`${prefixForm(names[0])} = …`)}`;
  const hints = {
    value: `${add}${names.length > 1 ? ' and so on' : ''}.`,
    pattern: `To leave fields out, name the type and end with \`..\`: ${quote(`${struct.name} {… ..}`)}.`,
    instance:
      parents.length > 0 ? `${add}, or give the type an instance of ${quote(parents[0])}.` : `${add}.`,
  };
  return {
    code: 'missing-field',
    message: `This ${quote(struct.name)} ${use} lacks the ${noun} ${quoteAll(names)}.`,
    span,
    label: `no ${quoteAll(names, 'or')}`,
    notes,
    hint: hints[use],
  };
}
