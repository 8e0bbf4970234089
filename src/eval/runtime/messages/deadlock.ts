import type { Report, Site } from '../fault.js';

const MOST_LINKS = 8;

/** `chain` runs from the method that the busy object is in to the one that made the request at `site`. */
export function deadlockReport(chain: readonly Site[], site: Site): Report {
  const shown = chain.length > MOST_LINKS ? [chain[0], ...chain.slice(1 - MOST_LINKS)] : chain;
  const names = [...shown, site].map(named);
  if (shown !== chain) names.splice(1, 0, `${chain.length - shown.length} more requests`);
  const [first, ...others] = names;
  const isToItself = chain.length <= 1;

  const starting = { span: site.span, label: 'this cannot start until the object is free' };
  const places = new Map<number, { span: Site['span']; label: string }>();
  shown.forEach((method, index) => {
    const span = waitingPlace(method, (index === 0 ? chain[1] : shown[index + 1]) ?? site);
    const label = `${index === 0 ? 'the object is busy here, and' : 'this'} waits for ${named((index === 0 ? chain[1] : shown[index + 1]) ?? site)}`;
    if (span.start !== site.span.start && !places.has(span.start)) places.set(span.start, { span, label });
  });
  // The request that closes the circle is the one to blame.
  const closing =
    chain.length > 0 ? places.get(waitingPlace(chain[chain.length - 1], site).start) : undefined;
  return {
    code: 'deadlock',
    message: isToItself
      ? `${first} makes the request ${named(site)} to its own object, which can never answer.`
      : `The request ${named(site)} can never be answered, because its object is waiting in the same chain.`,
    ...(closing ?? starting),
    related: [...places.values(), ...(closing ? [starting] : [])].filter((place) => place !== closing),
    notes: [
      `An object runs one method at a time, and a request waits for its result:\n${first} waits for ${others.join(', which waits for ')}.`,
    ],
    hint: isToItself
      ? 'Write the shared code as a procedure, with `do`. A procedure runs inside the method that calls it.'
      : 'Make one of these requests an action, which nobody waits for.',
  };
}

/**
 * The statement of `method` that makes the request, or else the method itself. Nothing notes the running
 * statement, as that would slow every program. So it must be the only one, or the only one to name the request.
 */
function waitingPlace({ span, commands = [] }: Site, request: Site): Site['span'] {
  const candidates =
    commands.length === 1 ? commands : commands.filter(({ callee }) => callee && callee === request.callee);
  return candidates.length === 1 ? candidates[0].span : span;
}

function named({ callee }: Site): string {
  return callee === undefined ? 'a method' : `\`${callee}\``;
}
