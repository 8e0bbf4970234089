/** The dump `groups`: the binding groups as a numbered list, with local ones beneath the binding that holds them. */
import { prefixForm } from '../resolve/messages/phrases.js';
import type { SourceFile } from '../source/source-file.js';
import type { GroupSequence, Member } from './binding-groups.js';
import { indented } from './text.js';

export function printGroups(file: SourceFile, sequence: GroupSequence, depth = 0): string[] {
  const all = sequence.flatMap(({ members }) => members);
  const labels = new Map(all.map((member) => [member.key, labelOf(file, member)]));

  const heading = (member: Member): string => {
    const uses = member.uses.map((key) => labels.get(key)).join(', ');
    const place = `${member.role}, line ${file.lineAt(member.span.start)}`;
    return `${labels.get(member.key)}  (${place})${uses && `  uses ${uses}`}`;
  };
  const details = ({ forwardReferences, locals }: Member, inner: number): string[] => [
    ...forwardReferences.map(({ target, through }) => {
      const route = through === undefined ? '' : `, through ${labels.get(through)}`;
      return indented(`forward reference: ${labels.get(target)}${route}`, inner);
    }),
    ...locals.flatMap((local) => [indented('local groups:', inner), ...printGroups(file, local, inner + 1)]),
  ];

  return sequence.flatMap(({ isRecursive, members }, index) => {
    const number = `${index + 1}.`.padEnd(3);
    if (!isRecursive)
      return [indented(`${number} ${heading(members[0])}`, depth), ...details(members[0], depth + 3)];
    return [
      indented(`${number} recursive group`, depth),
      ...members.flatMap((member) => [indented(heading(member), depth + 3), ...details(member, depth + 4)]),
    ];
  });
}

/** A binding that names nothing, such as `instance Show T where …`, goes by its line. */
export function labelOf(file: SourceFile, { variables, defaultOf, role, span }: Member): string {
  if (defaultOf !== undefined) return `<default ${prefixForm(defaultOf)}>`;
  if (variables.length === 0) return `<${role} at line ${file.lineAt(span.start)}>`;
  const names = variables.map(({ name }) => prefixForm(name));
  return names.length === 1 ? names[0] : `(${names.join(', ')})`;
}
