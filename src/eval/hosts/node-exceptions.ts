/** Finds out what foreign code has thrown, and where. */
import { realpathSync } from 'node:fs';
import type { LoadProblem, Thrown } from '../runtime/messages/foreign-files.js';
import { attempt } from './file-channel.js';
import { codeOf } from './node-errors.js';
import { nodeModule } from './node-module.js';

export function locateThrown(error: unknown, paths: readonly string[]): Thrown {
  if (!(error instanceof Error))
    return { text: nodeModule('node:util').inspect(error, { breakLength: Infinity }) };
  return { text: `${error.name}: ${error.message}`, place: placeIn(String(error.stack), paths) };
}

export function loadProblem(error: unknown, path: string): LoadProblem {
  const thrown = locateThrown(error, [path]);
  if (error instanceof Error && codeOf(error) === 'ERR_MODULE_NOT_FOUND')
    return { kind: 'import-not-found', text: error.message };
  const place = thrown.place ?? (error instanceof SyntaxError ? placeOfSyntaxError(path) : undefined);
  return { kind: 'thrown', ...thrown, place };
}

/** The error that `import()` gives has no line, but Node prints one when it is asked to check the file. */
function placeOfSyntaxError(path: string): Thrown['place'] {
  const { stderr } = nodeModule('node:child_process').spawnSync(process.execPath, ['--check', '--', path]);
  return placeIn(String(stderr), [path]);
}

/** The first line of one of these files that a stack trace names. */
function placeIn(trace: string, paths: readonly string[]): Thrown['place'] {
  for (const frame of trace.split('\n')) {
    for (const path of paths) {
      const real = attempt(() => realpathSync(path)) ?? path;
      const after =
        frame.split(`${nodeModule('node:url').pathToFileURL(real).href}:`)[1] ?? frame.split(`${real}:`)[1];
      if (after) return { path, line: parseInt(after) };
    }
  }
  return undefined;
}
