/** The words for a failure between Timber and JavaScript. */
import type { Report } from '../fault.js';
import type { Arrival, ForeignError, WrongValue } from '../foreign/problems.js';
import type { Shape } from '../foreign/shapes.js';
import type { ForeignCode } from '../host.js';
import { placeNotes } from './foreign-files.js';
import { describeThrown, describeValue } from './javascript-values.js';

export function foreignErrorReport({ name, site, problem }: ForeignError, code?: ForeignCode): Report {
  const place = { code: 'foreign-error', span: site?.span } as const;
  switch (problem.kind) {
    case 'wrong-value':
      return { ...place, ...wrongValue(name, problem) };
    case 'cyclic':
      return {
        ...place,
        message: `${subject(name, problem.arrival)} should be of type \`${problem.whole}\`, but it contains itself.`,
        notes: [`The part at \`${problem.path}\` is one of those that it lies inside.`],
      };
    case 'endless':
      return {
        ...place,
        message: `\`${name}\` cannot hand JavaScript a value of type \`${problem.whole}\` that has no end.`,
        notes: ['A value is evaluated in full as it crosses.'],
      };
    case 'exception':
      return {
        ...place,
        message: `The JavaScript behind \`${name}\` threw ${describeThrown(problem.thrown)}`,
        notes: placeNotes({ place: code?.placeOf?.(problem.thrown) }),
      };
    case 'cannot-cross':
      return {
        ...place,
        message: `\`${name}\` has a type that cannot cross to JavaScript: ${problem.reason}.`,
        hint: 'Declare it with types that can cross. A `data` type with no constructors stands for any JavaScript value.',
      };
  }
}

function wrongValue(
  name: string,
  { arrival, whole, path, expected, found }: WrongValue,
): Pick<Report, 'message' | 'notes' | 'hint'> {
  const start = `${subject(name, arrival)} should be of type \`${whole}\``;
  const part = path === '' ? 'it' : `its part \`${path}\``;
  return {
    message: `${start}, but ${part} is ${describeValue(found)}.`,
    notes: [`In JavaScript, \`${expected.text}\` is ${formOf(expected)}.`],
    hint: hintFor(expected, found),
  };
}

function subject(name: string, arrival: Arrival): string {
  if (arrival === 'value') return `The export \`${name}\``;
  if (arrival === 'result') return `The result of \`${name}\``;
  if (arrival === 'function-result') return `The result of a function that came through \`${name}\``;
  const callee = arrival.isCallback ? `a function that JavaScript got through \`${name}\`` : `\`${name}\``;
  return `Argument ${arrival.argument} of ${callee}`;
}

function formOf(shape: Shape): string {
  switch (shape.kind) {
    case 'Int':
      return 'a whole number from -2147483648 to 2147483647';
    case 'Float':
    case 'Double':
      return 'a number';
    case 'Integer':
      return 'a bigint';
    case 'Bool':
      return 'a boolean';
    case 'Char':
      return 'a string of one character';
    case 'String':
      return 'a string';
    case 'unit':
      return '`undefined`';
    case 'opaque':
      return 'any value';
    case 'maybe':
      return `\`null\`, or ${formOf(shape.element)}`;
    case 'list':
    case 'array':
      return 'an array';
    case 'tuple':
      return `an array of ${shape.parts.length} elements`;
    case 'struct':
      return `an object with the properties ${shape.names.map((name) => `\`${name}\``).join(', ')}`;
    case 'function':
      return 'a function';
    case 'data': {
      const forms = shape.variants.map(
        ({ name, parts }) => `\`{tag: "${name}", args: [${parts.map(({ text }) => text).join(', ')}]}\``,
      );
      return forms.length === 1 ? forms[0] : `one of ${forms.join(', ')}`;
    }
  }
}

function hintFor({ kind }: Shape, found: unknown): string | undefined {
  if (found instanceof Promise)
    return 'Timber does not wait for a promise. Pass a callback that gives an `Action`, and call it when the promise settles.';
  if (kind === 'Int' && typeof found === 'number') return 'Declare it as `Double` to take any number.';
  if (kind === 'Integer' && Number.isInteger(found)) return 'Convert the number with `BigInt`.';
  if (ArrayBuffer.isView(found) && (kind === 'list' || kind === 'array'))
    return 'Convert it with `Array.from`.';
  return undefined;
}
