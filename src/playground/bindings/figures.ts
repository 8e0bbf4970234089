/** Says what the bindings picture shows: a figure for the top level, and one for each local scope with recursion. */
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { GroupSequence, Member } from '../../dump/binding-groups.js';
import { labelOf } from '../../dump/groups.js';
import type { SourceFile } from '../../source/source-file.js';
import type { Span } from '../../source/span.js';
import { shortened } from '../picture/measures.js';
import { illegalLooksIn, type IllegalLook } from './illegal-looks.js';

/** More than these are slow to lay out and hard to read. A longer scope has several figures. */
const MOST_ROWS = 24;
const MOST_ARROWS = 60;
const MOST_NAMES = 8;
const LONGEST_NAME = 28;

export interface Figure {
  readonly title: string;
  /** In evaluation order. */
  readonly rows: readonly Row[];
  /** From the least important to the most. */
  readonly references: readonly Reference[];
  /** How many references of its rows have no arrow. */
  readonly omitted: number;
  /** The messages about its illegal looks. */
  readonly mistakes: readonly string[];
}

export interface Row {
  readonly name: string;
  readonly role: Member['role'];
  /** The number of its group, from 1. */
  readonly step: number;
  readonly isRecursive: boolean;
  readonly isLooker: boolean;
  readonly description: string;
  readonly span: Span;
}

export interface Reference {
  /** These two index the rows. */
  readonly from: number;
  readonly to: number;
  readonly kind: (typeof KINDS)[number];
  readonly label?: string;
}

const KINDS = ['plain', 'forward', 'illegal'] as const;

/** Those with an illegal look come first. */
export function figuresOf(
  file: SourceFile,
  top: GroupSequence,
  diagnostics: readonly Diagnostic[],
): Figure[] {
  const inScope = (title: string, sequence: GroupSequence, isShown: boolean): Figure[] => [
    ...(isShown ? new Scope(file, sequence, diagnostics).figures(title) : []),
    ...sequence
      .flatMap(({ members }) => members)
      .flatMap((member) =>
        member.locals.flatMap((local) => {
          const line = file.lineAt(local[0].members[0].span.start);
          const hasRecursion = local.some(({ isRecursive }) => isRecursive);
          return inScope(`Inside \`${nameOf(file, member)}\`, at line ${line}`, local, hasRecursion);
        }),
      ),
  ];
  const hasMistake = ({ mistakes }: Figure): number => Math.sign(mistakes.length);
  return inScope('Top level', top, true).sort((a, b) => hasMistake(b) - hasMistake(a));
}

class Scope {
  private readonly members = new Map<number, Member>();
  private readonly steps = new Map<Member, number>();
  private readonly looks: readonly IllegalLook[];

  constructor(
    private readonly file: SourceFile,
    private readonly groups: GroupSequence,
    diagnostics: readonly Diagnostic[],
  ) {
    groups.forEach(({ members }, index) => {
      for (const member of members) {
        this.members.set(member.key, member);
        this.steps.set(member, index + 1);
      }
    });
    this.looks = groups.flatMap((group) => (group.isRecursive ? illegalLooksIn(group, diagnostics) : []));
  }

  figures(title: string): Figure[] {
    const all = [...this.members.values()];
    return Array.from({ length: Math.ceil(all.length / MOST_ROWS) }, (_, index) => {
      const first = index * MOST_ROWS;
      const own = all.slice(first, first + MOST_ROWS);
      const looks = this.looks.filter(({ looker }) => own.includes(looker));
      // An illegal look is drawn whole, however far away its target is.
      const shown = new Set([...own, ...looks.map(({ target }) => target)]);
      const part = `: bindings ${first + 1} to ${first + own.length} of ${all.length}`;
      return this.figure(own.length < all.length ? title + part : title, [...shown], looks);
    });
  }

  private figure(title: string, members: readonly Member[], looks: readonly IllegalLook[]): Figure {
    const places = new Map(members.map(({ key }, index) => [key, index]));
    const all = members.flatMap((member, from) =>
      [...this.referencesOf(member)].map(([key, look]) => ({ from, to: places.get(key) ?? -1, ...look })),
    );
    const length = ({ from, to }: Reference): number => Math.abs(from - to);
    const references = all
      .filter(({ to }) => to >= 0)
      .sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) || length(b) - length(a))
      .slice(-MOST_ARROWS);
    return {
      title,
      rows: members.map((member) => this.row(member)),
      references,
      omitted: all.length - references.length,
      mistakes: looks.map(({ message }) => message),
    };
  }

  /** By the key of the target, which gets one arrow of the most important kind. */
  private referencesOf(member: Member): Map<number, Pick<Reference, 'kind' | 'label'>> {
    const references: ReturnType<Scope['referencesOf']> = new Map(
      member.uses.map((key) => [key, { kind: 'plain' }]),
    );
    for (const { target, through } of member.forwardReferences) {
      const label = through === undefined ? undefined : `through ${this.nameAt(through)}`;
      references.set(target, { kind: 'forward', label });
    }
    for (const { looker, target, through } of this.looks) {
      if (looker !== member) continue;
      const way = through ? `, through ${this.nameAt(through.key)}` : ', indirectly';
      references.set(target.key, {
        kind: 'illegal',
        label: `looks into${member.uses.includes(target.key) ? '' : way}`,
      });
    }
    return references;
  }

  private row(member: Member): Row {
    const { role, span, variables, uses, forwardReferences } = member;
    const step = this.steps.get(member)!;
    const looked = this.looks.filter(({ looker }) => looker === member).map(({ target }) => target.key);
    const name = nameOf(this.file, member);
    const sentence = (opening: string, keys: readonly number[]): string => {
      const names = keys.slice(0, MOST_NAMES).map((key) => this.nameAt(key));
      const rest = keys.length > MOST_NAMES ? ` and ${keys.length - MOST_NAMES} more` : '';
      return keys.length === 0 ? '' : ` ${opening} ${names.join(', ')}${rest}.`;
    };
    const description =
      `${name}: ${role} at line ${this.file.lineAt(span.start)}, in group ${step}.` +
      sentence('Uses', uses) +
      sentence(
        'Refers forward to',
        forwardReferences.map(({ target }) => target),
      ) +
      sentence('Illegally looks into', looked);
    return {
      name,
      role,
      step,
      isRecursive: this.groups[step - 1].isRecursive,
      isLooker: looked.length > 0,
      description,
      span: variables.length === 1 ? variables[0].span : span,
    };
  }

  private nameAt(key: number): string {
    return nameOf(this.file, this.members.get(key)!);
  }
}

/** An instance without a name goes by its head, as in `Show Tree`. */
function nameOf(file: SourceFile, member: Member): string {
  const { role, variables, span, defaultOf } = member;
  if (defaultOf !== undefined) return shortened(`default ${defaultOf}`, LONGEST_NAME);
  const isUnnamedInstance = role === 'instance' && variables.length === 0;
  const head = (): string =>
    file.text
      .slice(span.start, span.end)
      .replace(/^(deriving\s+)?instance\s+/, '')
      .split(/\bwhere\b|\\\\|\n/)[0];
  return shortened((isUnnamedInstance && head().trim()) || labelOf(file, member), LONGEST_NAME);
}
