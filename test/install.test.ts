/** The README's way to install. The registry's `timber` is another package, so no command may reach for it. */
import { expect, test } from 'vitest';
import { folderWith, ROOT, shell } from './support/command.js';
import { filesIn, readText } from './support/corpus.js';

const commandsIn = (path: string) =>
  [...readText(path).matchAll(/^```sh\n([^]*?)^```$/gm)].flatMap(([, block]) => block.split('\n'));

test('the manual has no global install, and fetches nothing by our name', () => {
  const commands = ['README.md', ...filesIn(['docs'], '.md')].flatMap(commandsIn);
  const unsafe = /npx timber|npm (link|(i|install|add) (.* )?(-g|--global|timber)\b)/;
  expect(commands.filter((line) => unsafe.test(line))).toEqual([]);
});

test("the README's link gives a working command", () => {
  const home = folderWith({});
  const steps = commandsIn('README.md').filter((line) => line.includes('~/.local/bin'));
  const script = [...steps, 'cd && .local/bin/timber eval "6 * 7"'].join('\n');
  expect(shell(script, ROOT, { HOME: home }).stdout).toBe('42\n');
});
