/** The commands of a session. Any start of a name stands for the first command that it fits. */
import { nearNames } from '../diagnostics/near-names.js';

export const COMMANDS = [
  { name: 'type', argument: 'EXPR', does: 'show the type of an expression' },
  { name: 'info', argument: 'NAME', does: 'show how a name is declared, and where' },
  { name: 'doc', argument: 'NAME', does: 'show the comment above its definition' },
  { name: 'kind', argument: 'TYPE', does: 'show the kind of a type' },
  { name: 'browse', argument: '[MODULE]', does: 'list what a module defines, or what this session does' },
  { name: 'load', argument: 'FILE', does: 'work in the scope of a module' },
  { name: 'reload', argument: '', does: 'read that module again' },
  { name: 'forget', argument: 'NAME', does: 'remove a definition that you have entered' },
  { name: 'help', argument: '', does: 'show this text' },
  { name: 'quit', argument: '', does: 'leave; Ctrl-D does too' },
] as const;

export function commandNamed(word: string): (typeof COMMANDS)[number] | undefined {
  return COMMANDS.find(({ name }) => word !== '' && name.startsWith(word === '?' ? 'help' : word));
}

export function unknownCommand(word: string): string {
  const [near] = nearNames(
    word,
    COMMANDS.map(({ name }) => name),
  );
  return `there is no command :${word}. ${near ? `Did you mean :${near}?` : 'Type :help to list the commands.'}`;
}

export const HELP = `Type an expression to see its value, or a declaration or import to add it.
A new definition replaces the old one of the same name. The last value shown is called "it".

${COMMANDS.map(({ name, argument, does }) => `  ${`:${name} ${argument}`.padEnd(18)}${does}`).join('\n')}

An unfinished line continues on the next. End indented lines with an empty one, or put
any lines between :{ and :}. Tab completes a name, and Ctrl-C stops an evaluation.
`;
