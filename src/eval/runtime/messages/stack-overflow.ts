import type { Executable } from '../execute.js';
import { EndlessRecursion, type Report } from '../fault.js';
import type { Layouts, Origin } from '../layouts.js';

const IN_A_BROWSER =
  "This is the browser's limit. The `timber` command goes deeper, to several million calls.";

export function stackOverflowReport(
  error: RangeError,
  layouts: Layouts,
  { isStrict, hasSmallStack }: Omit<Executable, 'load'>,
): Report {
  const origin = mostFrequentOrigin(error.stack ?? '', layouts);
  const otherCause = isStrict
    ? 'In strict mode every argument is evaluated before the call, so an endless list does this too.'
    : "A very long chain of delayed work does this too. `foldl'` and `seq` keep one from building up.";
  return {
    code: 'stack-overflow',
    message: `The recursion${origin ? ` in \`${origin.label}\`` : ''} went deeper than the stack allows.`,
    span: origin?.span,
    label: origin && 'calls of this piled up without returning',
    notes: hasSmallStack && !(error instanceof EndlessRecursion) ? [IN_A_BROWSER, otherCause] : [otherCause],
    hint: 'Check that the recursion has a base case, and that every call moves towards it.',
  };
}

/** The user's function that has the most frames at the top of the stack. */
function mostFrequentOrigin(stack: string, { origins }: Layouts): Origin | undefined {
  const counts = new Map<string, number>();
  for (const [name] of stack.matchAll(/\w+\$\d*/g)) {
    if (Object.hasOwn(origins, name)) counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  const [first] = [...counts].sort(([, left], [, right]) => right - left);
  return first && origins[first[0]];
}
