import { describe, expect, test } from 'vitest';
import { CERTAIN_CODES, CODES, LINT_CODES, RUNTIME_CODES } from '../src/diagnostics/codes.js';
import { parseExplanations } from '../src/diagnostics/explanations.js';
import { folderWith, runOnFullDisk, timber } from './support/command.js';
import { readText } from './support/corpus.js';
import { check, run } from './support/timber.js';

const EXPLANATIONS = parseExplanations(readText('docs/diagnostics.md'));
const FOUND_BY_RUNNING = new Set<string>([...RUNTIME_CODES, 'no-entry-point']);
const FORESEEN = new Set<string>(CERTAIN_CODES);

/** A line such as `-- Shapes.t:` starts another file. */
function filesOf(example: string) {
  const [source, ...others] = example.split(/^-- (?=\S+\.(?:t|mjs):$)/m);
  return { source, files: Object.fromEntries(others.map((file) => file.split(/(?<=^\S+):\n/))) };
}

/** The distinct codes that an example meets with, in the way that `code` is met. */
async function codesOf(example: string, code: string): Promise<string[]> {
  const { source, files } = filesOf(example);
  // A failure at run time may be foreseen too.
  const isForeseen = (each: string) => FOUND_BY_RUNNING.has(code) && FORESEEN.has(each);
  const codes = check(source, { files, lint: LINT_CODES.some((each) => each === code) }).codes.filter(
    (each) => !isForeseen(each),
  );
  if (codes.length > 0) return [...new Set(codes)];
  if (code === 'out-of-memory') return codesInSmallHeap(source);
  if (code === 'foreign-error')
    return codesIn(timber(['run', 'Main.t'], { cwd: folderWith({ 'Main.t': source, ...files }) }).stderr);
  if (code === 'io-error') return codesIn(runOnFullDisk(source).stderr);
  const failure = FOUND_BY_RUNNING.has(code) ? (await run(source, { files })).code : undefined;
  return failure ? [failure] : [];
}

function codesInSmallHeap(source: string): string[] {
  const cwd = folderWith({ 'Main.t': source });
  const { stderr } = timber(['run', 'Main.t'], { cwd, env: { NODE_OPTIONS: '--max-old-space-size=64' } });
  return codesIn(stderr);
}

function codesIn(stderr: string): string[] {
  return stderr === '' ? [] : [/\[(.+?)\]/.exec(stderr)?.[1] ?? stderr];
}

describe('the explanations', () => {
  test('cover every code once', () => {
    expect(EXPLANATIONS.map(({ code }) => code).sort()).toEqual([...CODES].sort());
  });

  test.each(EXPLANATIONS)(
    '$code: the wrong program has that mistake alone, the mended one none',
    async (entry) => {
      expect(await codesOf(entry.wrong, entry.code)).toEqual([entry.code]);
      expect(entry.mended).not.toBe('');
      expect(await codesOf(entry.mended, entry.code)).toEqual([]);
    },
  );
});

describe('timber explain', () => {
  test('prints the cause and both programs, for a code as typed or as pasted', () => {
    const { status, stdout } = timber(['explain', 'empty-range']);
    expect(status).toBe(0);
    expect(stdout).toMatch(
      /^empty-range\n\nThe lower end[^]*Wrong:\n\n {4}isDigit[^]*Mended:\n\n {4}isDigit/,
    );
    expect(timber(['explain', 'error[empty-range]:']).stdout).toBe(stdout);
  });

  test('lists the codes when given none', () => {
    expect(timber(['explain']).stdout).toContain('\nSyntax\n  syntax-error\n');
  });

  test.each([
    ['type-mismtach', 'Did you mean `type-mismatch`?'],
    ['cycle', 'Did you mean `subtype-cycle` or `import-cycle`?'],
    ['E0308', '`timber explain` lists them all.'],
  ])('refuses %s', (code, advice) => {
    expect(timber(['explain', code])).toMatchObject({ status: 2, stderr: expect.stringContaining(advice) });
  });
});
