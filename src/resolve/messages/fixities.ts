/** Messages about fixity declarations. */
import { quote } from '../../diagnostics/english.js';
import type { FixityProblem } from '../problems.js';
import { suggest, type Message } from './phrases.js';

export function describeFixityProblem(problem: FixityProblem): Message {
  const { name } = problem;
  if (problem.kind === 'duplicate-fixity') {
    return {
      code: 'duplicate-definition',
      message: `The fixity of ${quote(name.text)} is declared twice.`,
      span: name.span,
      label: 'declared again here',
      related: [{ span: problem.first, label: 'first declared here' }],
      hint: 'Remove one of them.',
    };
  }
  return {
    code: 'unknown-name',
    message: `${quote(name.text)} is given a fixity, but this module does not define it.`,
    span: name.span,
    label: 'not defined at the top level of this module',
    hint: problem.isImported
      ? 'An imported name keeps the fixity that it came with. Define an operator of your own, or use parentheses.'
      : 'Define it at the top level, or remove this declaration.',
    ...suggest(name, problem.isImported ? [] : problem.near),
  };
}
