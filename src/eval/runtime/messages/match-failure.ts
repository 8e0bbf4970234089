import type { NoMatch, Report } from '../fault.js';
import type { Layouts, TypeOutline } from '../layouts.js';
import { Printer } from './print.js';
import type { Value } from '../values.js';

const LONGEST_VALUE = 60;
const LONGEST_LABEL = 24;
const CHECK_HINT = '`timber check` lists the values that are not covered.';

export function matchFailureReport({ site, match, values }: NoMatch, layouts: Layouts): Report {
  const isCall = match.form === 'function' || values.length > 1;
  const shown = values.map((value, index) => sketch(value, match.shapes[index] ?? null, isCall, layouts));
  const owner = `\`${site.callee ?? match.owner}\``;
  const subject = `\`${shown.join(' ')}\``;
  const brief = subject.length > LONGEST_LABEL ? 'it' : subject;
  const where = { code: 'match-failure', span: site.span } as const;

  if (match.form === 'mut') {
    return {
      ...where,
      message: `The state variable \`${match.owner}\` has changed since it was matched, so the part that \`mut\` stands for is gone.`,
      label: 'this no longer matches',
      hint: 'Use the `mut` variable before whatever makes that change, or match again after it.',
    };
  }
  if (site.callee !== undefined) {
    return { ...where, message: `${owner} has no answer for ${subject}.`, label: 'in this call' };
  }
  if (values.length === 0) {
    return {
      ...where,
      message: `No guard of ${owner} holds.`,
      hint: 'End the guards with one that always holds: `| otherwise = …`.',
    };
  }
  switch (match.form) {
    case 'function':
      return {
        ...where,
        message: `No equation of ${owner} matches the call \`${callText(match.owner, shown)}\`.`,
        label: `nothing here matches ${brief}`,
        hint: `Add an equation for it. ${CHECK_HINT}`,
      };
    case 'case':
      return {
        ...where,
        message: `No alternative of a \`case\` in ${owner} matches ${subject}.`,
        label: `nothing here matches ${brief}`,
        hint: `Add an alternative for it. ${CHECK_HINT}`,
      };
    case 'binding':
    case 'lambda':
    case 'statement':
      return {
        ...where,
        message: `The pattern of a ${match.form} in ${owner} does not match ${subject}.`,
        label: `this does not match ${brief}`,
        hint: 'Use `case` where a value can have several forms, and give an alternative for each.',
      };
  }
}

function callText(name: string, args: readonly string[]): string {
  if (/^[\p{L}_]/u.test(name)) return [name, ...args].join(' ');
  return args.length === 2 ? args.join(` ${name} `) : [`(${name})`, ...args].join(' ');
}

/** The start of a value, as far as it has been evaluated. */
function sketch(value: Value, shape: TypeOutline, isArgument: boolean, layouts: Layouts): string {
  const enough = Symbol();
  let text = '';
  const write = (piece: string): void => {
    if (text.length >= LONGEST_VALUE) throw enough;
    text += piece;
  };
  try {
    new Printer(layouts, write).print(value, shape, isArgument);
    return text;
  } catch (thrown) {
    if (thrown !== enough) throw thrown;
    return `${text}…`;
  }
}
