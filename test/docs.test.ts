/**
 * Runs the examples of the manual. Each page must equal itself with its outputs computed afresh, so
 * `npm run test:update` fills them in.
 *
 * | block           | holds                                                                          |
 * | --------------- | ------------------------------------------------------------------------------ |
 * | `timber`        | a module; unless `output check` is next, it must check without a diagnostic     |
 * | `diff`          | a change to the latest module, which is then treated as a `timber` block is     |
 * | `output`        | what `timber run` prints for that module                                       |
 * | `output strict` | what `timber run --strict` prints                                              |
 * | `output check`  | what `timber check` prints                                                     |
 * | `output fmt`    | what `timber fmt` makes of it                                                  |
 * | `output dump P` | what `timber dump P` prints                                                    |
 * | `js`            | if its first line is `// M.extern.mjs`, that file; the real command then runs `M` |
 * | `repl`          | lines of `> expression`, each followed by its value in the latest module       |
 *
 * A module that is shown to fail may have warnings of that failure.
 * A module may import those above it on its page. The examples of diagnostics.md are run by explain.test.ts.
 */
import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { CERTAIN_CODES } from '../src/diagnostics/codes.js';
import { folderWith, ROOT, timber } from './support/command.js';
import { filesIn, readText } from './support/corpus.js';
import { dumped } from './support/dump.js';
import { check, evaluate, run, type Options } from './support/timber.js';

const FENCED_BLOCK = /^```(.*)\n([^]*?)^```$/gm;

function blocksOf(page: string) {
  return [...page.matchAll(FENCED_BLOCK)].map(([, label, body]) => ({ label, body }));
}

function pathOf(source: string): string {
  return `${/^module (\S+)/m.exec(source)?.[1] ?? 'Main'}.t`;
}

async function outputOf(label: string, source: string, options: Options): Promise<string> {
  if (label === 'output check') return check(source, options).text;
  if (label === 'output fmt') return timber(['fmt', '-'], { input: source }).stdout;
  if (label.startsWith('output dump ')) return dumped(label.split(' ')[2], source, options).text;
  const mode = label === 'output strict' ? 'strict' : 'lazy';
  const { stdout, stderr } =
    options.path.replace(/\.t$/, '.extern.mjs') in options.files
      ? timber(['run', ...(mode === 'strict' ? ['--strict'] : []), options.path], {
          cwd: folderWith(options.files),
        })
      : await run(source, { ...options, mode });
  return stdout + stderr;
}

async function replay(session: string, source: string | undefined, options: Options): Promise<string> {
  let transcript = '';
  for (const [line, expression] of session.matchAll(/^> (.*)\n/gm)) {
    const { stdout, stderr } = await evaluate(expression, source, options);
    expect(stderr).toBe('');
    transcript += line + stdout;
  }
  return transcript;
}

/** The module after a change, whose old lines must stand in it exactly once. */
function patched(source: string, diff: string): string {
  const before = diff.replace(/^\+.*\n/gm, '').replace(/^[- ]/gm, '');
  const after = diff.replace(/^-.*\n/gm, '').replace(/^[+ ]/gm, '');
  const parts = `\n${source}`.split(`\n${before}`);
  expect(parts, diff).toHaveLength(2);
  return parts.join(`\n${after}`).slice(1);
}

async function refreshed(page: string): Promise<string> {
  const blocks = blocksOf(page);
  let source;
  let options: Options = {};
  for (const [index, block] of blocks.entries()) {
    if (block.label === 'timber' || block.label === 'diff') {
      source = block.label === 'diff' ? patched(source, block.body) : block.body;
      const path = pathOf(source);
      options = { path, files: { ...options.files, [path]: source } };
      const { codes, text } = check(source, options);
      const isForeseen = codes.length > 0 && codes.every((code) => CERTAIN_CODES.includes(code));
      if (isForeseen) expect((await run(source, options)).status, text).toBe(3);
      else if (blocks[index + 1]?.label !== 'output check') expect(text).toBe('');
    } else if (block.label === 'js') {
      const path = /^\/\/ (\S+\.extern\.mjs)\n/.exec(block.body)?.[1];
      if (path) options = { ...options, files: { ...options.files, [path]: block.body } };
    } else if (block.label.startsWith('output')) {
      block.body = (await outputOf(block.label, source, options)).trimEnd() + '\n';
    } else if (block.label === 'repl') {
      block.body = await replay(block.body, source, options);
    }
  }
  let index = 0;
  return page.replace(FENCED_BLOCK, (_, label) => `\`\`\`${label}\n${blocks[index++].body}\`\`\``);
}

function anchorsOf(page: string): string[] {
  const headings = [...page.matchAll(/^#+ (.*)/gm)].map(([, heading]) => heading.toLowerCase());
  return headings.map((heading) => heading.replace(/[^\w -]/g, '').replaceAll(' ', '-'));
}

function brokenLinks(path: string): string[] {
  const prose = readText(path).replace(FENCED_BLOCK, '').replace(/`.*?`/g, '');
  const links = [...prose.matchAll(/\]\(([^:)]+)\)/g)].map(([, link]) => link);
  return links.filter((link) => {
    const [file, anchor] = link.split('#');
    const target = file ? join(dirname(path), file) : path;
    if (!existsSync(join(ROOT, target))) return true;
    return anchor !== undefined && !anchorsOf(readText(target)).includes(anchor);
  });
}

const PROJECT_PATHS = [
  ...readdirSync(ROOT),
  ...filesIn(['src', 'test', 'scripts', 'bench', 'lib', 'dist'], ''),
];

/** A file of code, a folder written with its slash, or a lower-case path under `src` or `test`. */
const SOURCE_PATH = /^(?:[\w./-]+(?:\.ts|\.js|\.ne|\/)|(?:src|test)\/[a-z./-]+)$/;

/** A page may leave out the start of a path, as in `emit/frame.ts`. */
function missingSources(page: string): string[] {
  const spans = [...page.replace(FENCED_BLOCK, '').matchAll(/`(.*?)`/g)].map(([, span]) => span);
  const exists = (named: string) => PROJECT_PATHS.some((path) => `/${path}`.endsWith(`/${named}`));
  return spans.filter((span) => SOURCE_PATH.test(span) && !exists(span.replace(/\/$/, '')));
}

for (const path of ['README.md', 'CONTRIBUTING.md', 'test/golden/README.md', ...filesIn(['docs'], '.md')]) {
  test(path, async () => {
    expect(brokenLinks(path)).toEqual([]);
    expect(missingSources(readText(path))).toEqual([]);
    await expect(await refreshed(readText(path))).toMatchFileSnapshot(join(ROOT, path));
  });
}
