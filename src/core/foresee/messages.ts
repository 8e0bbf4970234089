/** The words for the warnings of certain trouble. */
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Span } from '../../source/span.js';
import type { ForwardReference, Problem, Reordering } from './problems.js';
import type { Suspects } from './suspects.js';

type Warning = Diagnostic & { readonly span: Span };

const MOST_NAMES = 12;

export function explain(
  problem: Problem,
  { repeatedCalls }: Suspects,
  reorder: (problem: ForwardReference) => Reordering,
): Warning {
  const severity = 'warning';
  switch (problem.kind) {
    case 'forward-reference': {
      const [looker, target] = [named(problem.looker), named(problem.target)];
      return {
        severity,
        code: 'certain-forward-reference',
        message: `${looker} is sure to fail: it looks into the value of ${target}, which is declared after it.`,
        span: problem.looker.span,
        label: `this needs the value of ${target}`,
        related: [{ span: problem.target.span, label: `but ${target} only gets its value here` }],
        notes: [
          `${looker} and ${target} depend on each other, so they are evaluated in the order written.\n` +
            `${looker} may store ${target} or pass it on, but not use its value, even in a function that it calls.`,
        ],
        hint: cure(looker, target, reorder(problem)),
      };
    }
    case 'needs-itself': {
      const name = named(problem.member);
      const warning = { severity, code: 'certain-forward-reference', span: problem.member.span } as const;
      if (problem.isPart) {
        return {
          ...warning,
          message: `A part of ${name} is sure to fail: it needs its own value in order to be computed.`,
          label: `this looks into the part of ${name} that it is computing`,
          hint: 'Check that the first parts are given outright, and that the rest only look back at them.',
        };
      }
      return {
        ...warning,
        message: `${name} is sure to fail: it needs its own value in order to be computed.`,
        label: `this looks into ${name} before it has a value`,
        notes: [`A binding is in scope in its own right side, where it hides any other ${name}.`],
        hint: `If you meant a new value made from another ${name}, give the new one a different name.`,
      };
    }
    case 'same-call': {
      const { span } = problem.origin;
      const call = repeatedCalls.get(span.start);
      return {
        severity,
        code: 'endless-recursion',
        message: `${named(problem.origin)} calls itself with the same arguments, so it never gives a result.`,
        span: call?.file === span.file ? call : span,
        label: 'this starts the same call again',
        hint: 'Pass something nearer to a case that ends the recursion, such as a smaller number or the rest of a list.',
      };
    }
    case 'zero-divisor':
      return {
        severity,
        code: 'certain-division-by-zero',
        message: `This \`${problem.division.operator}\` is sure to fail: it divides by 0.`,
        span: problem.division.span,
        label: 'the second operand is 0',
        hint: 'The divisor comes second. Check the order of the operands, or divide by another number.',
      };
  }
}

function cure(looker: string, target: string, reordering: Reordering): string {
  if (reordering.kind === 'cycle') {
    return (
      'No order of these bindings works. Compute the part that is needed in a new binding that depends on\n' +
      'none of them. If they are streams that feed each other, move the others into a `where` of one.'
    );
  }
  const { kind, order } = reordering;
  const advice =
    order.length === 2 || order.length > MOST_NAMES
      ? `Declare ${target} before ${looker}.`
      : `Declare them in this order: ${order.map(named).join(', ')}.`;
  return kind === 'works' && order.length <= MOST_NAMES
    ? `${advice} In that order, the bindings work.`
    : advice;
}

function named({ label }: { readonly label: string }): string {
  return `\`${label}\``;
}
