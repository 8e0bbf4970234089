/** See golden/README.md. */
import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CODES } from '../src/diagnostics/codes.js';
import { hasErrors } from '../src/diagnostics/diagnostic.js';
import { ROOT, runOnFullDisk, timber } from './support/command.js';
import { filesIn, placeOf, readText } from './support/corpus.js';
import { check, compile, MODES, run } from './support/timber.js';

const FOLDERS = ['test/golden', 'examples'];

/** `npm run test:quick` leaves out the real command, and the runs without the optimiser. */
const IS_QUICK = process.env.MODE === 'quick';

function directivesOf(source: string): Map<string, string> {
  return new Map([...source.matchAll(/-- test: ([\w-]+) ?(.*)/g)].map(([, name, value]) => [name, value]));
}

/** Only the real command loads foreign files. */
function needsCommand(path: string, directives: Map<string, string>): boolean {
  return directives.has('executable') || existsSync(join(ROOT, path.replace(/\.t$/, '.extern.mjs')));
}

function section(title: string, text: string): string {
  return text && `--- ${title}\n${text}${text.endsWith('\n') ? '' : '\n--- no line end\n'}`;
}

async function runOnce(path: string, source: string, mode: (typeof MODES)[number]): Promise<string> {
  const directives = directivesOf(source);
  if (directives.has('full-disk'))
    return outcome(runOnFullDisk(source, mode === 'strict' ? ['--strict'] : []));
  const args = directives.get('args')?.split(' ') ?? [];
  const input = JSON.parse(directives.get('stdin') ?? '""');
  const options = { ...placeOf(path, source), mode, args, input };
  const result = needsCommand(path, directives)
    ? timber(['run', '--virtual-time', ...(mode === 'strict' ? ['--strict'] : []), basename(path), ...args], {
        input,
        cwd: join(ROOT, dirname(path)),
        env: directives.has('heap') ? { NODE_OPTIONS: `--max-old-space-size=${directives.get('heap')}` } : {},
      })
    : await run(source, options);
  if (needsCommand(path, directives)) {
    // The command has no scope checker for core, so the program is compiled here as well.
    compile(source, options);
  } else {
    expect(await run(source, { ...options, optimised: false }), `${mode}, unoptimised`).toEqual(result);
  }
  return outcome(result);
}

function outcome({ status, stdout, stderr }): string {
  return stdout + section('stderr', stderr) + (status === 0 ? '' : `--- exit ${status}\n`);
}

async function transcript(path: string): Promise<string> {
  const source = readText(path);
  const directives = directivesOf(source);
  const { diagnostics, text } = check(source, { ...placeOf(path, source), lint: directives.has('lint') });
  const checked = section('check', text);
  const isProgram = directives.has('entry') || /^\s*(main|root)\b/m.test(source);
  if (hasErrors(diagnostics) || directives.has('check') || !isProgram) return checked || '--- check passes\n';

  const lazy = await runOnce(path, source, 'lazy');
  const strict = directives.has('lazy') ? lazy : await runOnce(path, source, 'strict');
  if (lazy !== strict) return checked + section('lazy', lazy) + section('strict', strict);
  return checked ? checked + section('run', lazy) : lazy;
}

function startsProcess(path: string): boolean {
  const directives = directivesOf(readText(path));
  return needsCommand(path, directives) || directives.has('full-disk');
}

describe('golden files', () => {
  for (const path of filesIn(FOLDERS)) {
    test.skipIf(IS_QUICK && startsProcess(path))(path, async () => {
      await expect(await transcript(path)).toMatchFileSnapshot(join(ROOT, path.replace(/\.t$/, '.out')));
    });
  }

  test('every diagnostic code has one', () => {
    const recorded = filesIn(FOLDERS, '.out').map(readText).join('');
    expect(CODES.filter((code) => !recorded.includes(`[${code}]: `))).toEqual([]);
  });

  test('every .out file has its program', () => {
    const programs = new Set(filesIn(FOLDERS));
    expect(filesIn(FOLDERS, '.out').filter((path) => !programs.has(path.replace(/\.out$/, '.t')))).toEqual(
      [],
    );
  });
});
