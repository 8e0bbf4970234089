import type { Report, Site } from '../fault.js';

const MOST_LINKS = 8;

/** `chain` runs from the method that the busy object is in to the one that made the request at `site`. */
export function deadlockReport(chain: readonly Site[], site: Site): Report {
  const shown = chain.length > MOST_LINKS ? [chain[0], ...chain.slice(1 - MOST_LINKS)] : chain;
  const names = [...shown, site].map(named);
  if (shown !== chain) names.splice(1, 0, `${chain.length - shown.length} more requests`);
  const [first, ...others] = names;
  const isToItself = chain.length <= 1;

  const places = new Map<number, { span: Site['span']; label: string }>();
  shown.forEach(({ span }, index) => {
    const label = `${index === 0 ? 'the object is busy here, and' : 'this'} waits for ${named(shown[index + 1] ?? site)}`;
    if (span.start !== site.span.start && !places.has(span.start)) places.set(span.start, { span, label });
  });
  return {
    code: 'deadlock',
    message: isToItself
      ? `${first} makes the request ${named(site)} to its own object, which can never answer.`
      : `The request ${named(site)} can never be answered, because its object is waiting in the same chain.`,
    span: site.span,
    label: 'this cannot start until the object is free',
    related: [...places.values()],
    notes: [
      `An object runs one method at a time, and a request waits for its result:\n${first} waits for ${others.join(', which waits for ')}.`,
    ],
    hint: isToItself
      ? 'Write the shared code as a procedure, with `do`. A procedure runs inside the method that calls it.'
      : 'Make one of these requests an action, which nobody waits for.',
  };
}

function named({ callee }: Site): string {
  return callee === undefined ? 'a method' : `\`${callee}\``;
}
