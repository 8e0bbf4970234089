/** Finds the bindings that a failure or a warning of an illegal forward reference speaks of. */
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { BindingGroup, Member } from '../../dump/binding-groups.js';
import type { Span } from '../../source/span.js';

export interface IllegalLook {
  readonly looker: Member;
  /** The looker itself, if it needs its own value. */
  readonly target: Member;
  /** What leads to the target, if the looker does not mention it and only one thing does. */
  readonly through?: Member;
  readonly message: string;
}

const CODES = new Set<Diagnostic['code']>(['illegal-forward-reference', 'certain-forward-reference']);

/** One for each pair of bindings, from the first diagnostic about it. */
export function illegalLooksIn(group: BindingGroup, diagnostics: readonly Diagnostic[]): IllegalLook[] {
  const looks: IllegalLook[] = [];
  for (const { code, span, related, message } of diagnostics) {
    if (!CODES.has(code) || !span) continue;
    const looker = memberAt(group, span);
    const target = related?.length ? memberAt(group, related[0].span) : looker;
    if (!looker || !target || looks.some((look) => look.looker === looker && look.target === target))
      continue;
    looks.push({ looker, target, through: onlyWay(group, looker, target), message });
  }
  return looks;
}

/** A diagnostic points at a binding's name or pattern. */
function memberAt({ members }: BindingGroup, { file, start, end }: Span): Member | undefined {
  return members.find(({ variables }) =>
    variables.some(({ span }) => span.file === file && start <= span.start && span.end <= end),
  );
}

function onlyWay({ members }: BindingGroup, looker: Member, target: Member): Member | undefined {
  if (looker.uses.includes(target.key)) return undefined;
  const others = new Map(members.filter((member) => member !== looker).map((member) => [member.key, member]));
  const leadsToTarget = (first: number): boolean => {
    const reached = new Set([first]);
    for (const key of reached) for (const next of others.get(key)?.uses ?? []) reached.add(next);
    return reached.has(target.key);
  };
  const ways = looker.uses.filter(leadsToTarget);
  return ways.length === 1 ? others.get(ways[0]) : undefined;
}
