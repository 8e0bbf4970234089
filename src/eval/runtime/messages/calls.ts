import type { TracedCall } from '../call-trace.js';
import type { Span } from '../fault.js';

export function describeCall({ span, callee, count }: TracedCall): { span: Span; label: string } {
  const what = callee === undefined ? 'a message' : `\`${callee}\``;
  return { span, label: count === 1 ? what : `${what}, ${count} times` };
}
