/**
 * Runs the examples of the manual. Each page must equal itself with its outputs computed afresh, so
 * `npm run test:update` fills them in.
 *
 * | block           | holds                                                                          |
 * | --------------- | ------------------------------------------------------------------------------ |
 * | `timber`        | a module; unless an `output` block is next, it must check without a diagnostic |
 * | `output`        | what `timber run` prints for that module                                       |
 * | `output strict` | what `timber run --strict` prints                                              |
 * | `output check`  | what `timber check` prints                                                     |
 * | `repl`          | lines of `> expression`, each followed by its value in the latest module       |
 */
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from './support/command.js';
import { filesIn, readText } from './support/corpus.js';
import { check, evaluate, run } from './support/timber.js';

const FENCED_BLOCK = /^```(.*)\n([^]*?)^```$/gm;

function blocksOf(page: string) {
  return [...page.matchAll(FENCED_BLOCK)].map(([, label, body]) => ({ label, body }));
}

function pathOf(source = ''): string {
  return `${/^module (\S+)/m.exec(source)?.[1] ?? 'Main'}.t`;
}

async function outputOf(label: string, source: string): Promise<string> {
  const path = pathOf(source);
  if (label === 'output check') return check(source, { path }).text;
  const { stdout, stderr } = await run(source, { path, mode: label === 'output strict' ? 'strict' : 'lazy' });
  return stdout + stderr;
}

async function replay(session: string, source?: string): Promise<string> {
  let transcript = '';
  for (const [line, expression] of session.matchAll(/^> (.*)\n/gm)) {
    const { stdout, stderr } = await evaluate(expression, source, { path: pathOf(source) });
    expect(stderr).toBe('');
    transcript += line + stdout;
  }
  return transcript;
}

async function refreshed(page: string): Promise<string> {
  const blocks = blocksOf(page);
  let source;
  for (const [index, block] of blocks.entries()) {
    if (block.label === 'timber') {
      source = block.body;
      const showsOutput = blocks[index + 1]?.label.startsWith('output');
      if (!showsOutput) expect(check(source, { path: pathOf(source) }).text).toBe('');
    } else if (block.label.startsWith('output')) {
      block.body = (await outputOf(block.label, source)).trimEnd() + '\n';
    } else if (block.label === 'repl') {
      block.body = await replay(block.body, source);
    }
  }
  let index = 0;
  return page.replace(FENCED_BLOCK, (_, label) => `\`\`\`${label}\n${blocks[index++].body}\`\`\``);
}

for (const path of ['README.md', ...filesIn(['docs'], '.md')]) {
  test(path, async () => {
    await expect(await refreshed(readText(path))).toMatchFileSnapshot(join(ROOT, path));
  });
}
