/** The words for `illegal-forward-reference`. */
import type { ForwardReference, Report } from '../fault.js';
import type { Member } from '../groups.js';
import type { Nesting, Verdict } from '../reorder.js';

const code = 'illegal-forward-reference';
const MOST_NAMES = 12;

export function forwardReferenceReport(fault: ForwardReference, verdict: Verdict | undefined): Report {
  const { member } = fault.target.owner;
  const [looker, target] = [named(fault.looker), named(member)];
  const notes = [
    `${looker} and ${target} depend on each other, so they are evaluated in the order written.\n` +
      `${looker} may store ${target} or pass it on. It may not match it, apply it, select from it,\n` +
      'compute with it or have it as its whole value, not even inside a function that it calls.',
  ];
  if (member.isCreation) {
    notes.push(
      `The object ${target} is not created yet. One of its methods may be passed to \`new\`, but not used.`,
    );
  }
  if (fault.isDelayed) {
    notes.push(
      `The look happened later, in work that ${looker} had delayed. That is still ${looker}'s work.`,
    );
  }
  if (verdict?.kind === 'cycle')
    notes.push(`No order of the bindings works:\n${cycleText(verdict.members)}.`);
  return {
    code,
    message: `${looker} looks into the value of ${target}, which is declared after it.`,
    span: fault.looker.span,
    label: `this needs the value of ${target}`,
    related: [{ span: member.span, label: `but ${target} only gets its value here` }],
    notes,
    hint: cure(looker, target, verdict),
  };
}

function cure(looker: string, target: string, verdict: Verdict | undefined): string {
  if (!verdict)
    return `Try declaring ${target} before ${looker}. That works unless ${target} looks into ${looker} too.`;
  if (verdict.kind === 'cycle') {
    if (verdict.nesting) return nestingCure(verdict.nesting);
    const advice =
      'Break the circle: compute the part that is needed in a new binding that depends on none of these.';
    // Only a member that starts with a constructor can get streams going.
    const starters = verdict.members.filter(({ isConstructed }) => isConstructed);
    if (starters.length === 0 || starters.length === verdict.members.length) return advice;
    return (
      `${advice}\nIf they are streams that feed each other, move the others into a \`where\` of ${named(starters[0])},\n` +
      'or make them functions. Such streams work only in lazy mode.'
    );
  }
  if (verdict.isOneMove) return `Declare ${target} before ${looker}. In that order, the bindings work.`;
  return `Declare them in this order, which works: ${abridged(verdict.order.map(named)).join(', ')}.`;
}

function nestingCure({ host, others }: Nesting): string {
  const names = abridged(others.map(named));
  const moved =
    names.length === 1 ? names[0] : `${names.slice(0, -1).join(', ')} and ${names[names.length - 1]}`;
  return (
    `Move ${moved} into a \`where\` of ${named(host)}, since a binding may look into itself.\n` +
    `Or make ${names.length === 1 ? 'it' : 'each of them'} a function, by giving it a parameter such as \`()\`.`
  );
}

function cycleText(members: readonly Member[]): string {
  const [first, ...others] = members.map(named);
  if (others.length === 0) return `${first} also needs its own value`;
  return `${first} looks into ${abridged([...others, first]).join(', which looks into ')}`;
}

export function circularBindingReport(member: Member, isStrict: boolean): Report {
  const name = named(member);
  const report = {
    code,
    message: `${name} needs its own value in order to be computed.`,
    span: member.span,
    label: `this looks into ${name} before it has a value`,
  } as const;
  if (isStrict && member.isConstructed) {
    return {
      ...report,
      notes: [
        `In strict mode ${name} has no value until all its parts have one, so they may store ${name}\n` +
          'but not look into it. In lazy mode they may.',
      ],
      hint: 'Run it without `--strict`, or build the value with a recursive function.',
    };
  }
  return {
    ...report,
    notes: [`A binding is in scope in its own right side, where it hides any other ${name}.`],
    hint: `If you meant a new value made from another ${name}, give the new one a different name.`,
  };
}

export function circularPartReport(member: Member | undefined): Report {
  if (!member) return { code, message: 'An instance needs its own value in order to be computed.' };
  const name = named(member);
  return {
    code,
    message: `A part of ${name} needs its own value in order to be computed.`,
    span: member.span,
    label: `this looks into the part of ${name} that it is computing`,
    notes: [`${name} may look into itself, but each part must be computed from other parts.`],
    hint: 'Check that the first parts are given outright, and that the rest only look back at them.',
  };
}

function named(member: Member): string {
  return `\`${member.label}\``;
}

function abridged(names: readonly string[]): readonly string[] {
  return names.length <= MOST_NAMES
    ? names
    : [...names.slice(0, MOST_NAMES - 2), '…', names[names.length - 1]];
}
