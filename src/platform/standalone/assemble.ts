/**
 * Joins a program with the pieces of the runtime that it reaches, in one file that plain `node` runs.
 *
 * This is tree shaking without a bundler at hand. The package's build has split the runtime into its top-level
 * declarations, and the emitter says which names the program uses. The file has this form:
 *
 *     function timber(require) {
 *       …the declarations that those names reach…
 *       start(timber, () => runText(…the program…));
 *     }
 *     …a call of `timber` that works both as an ES module and as CommonJS…
 */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { traceablePlaces, type Built } from '../../driver/program.js';
import type { SourceLookup } from '../../source/source-file.js';
import { deservesTrial } from '../trial-run.js';
import { keepSources } from './kept-sources.js';
import type { Settings } from './start.js';

/** One top-level declaration. */
interface Piece {
  readonly defines: readonly string[];
  readonly uses: readonly string[];
  readonly code: string;
}

/** `start.ts` with all that it imports, as `scripts/split-runtime.js` leaves it. */
interface RuntimePieces {
  /** In an order in which they can be run. */
  readonly pieces: readonly Piece[];
  /** The name that each export has among the pieces. The bundler renames those that would clash. */
  readonly exports: Readonly<Record<string, string>>;
  /** The licences of the code in the pieces. */
  readonly notice: string;
}

export function assemble(built: Built, sources: SourceLookup, settings: Settings): string {
  const runtime = readRuntime();
  return [
    '#!/usr/bin/env node',
    `// A Timber program, compiled by \`timber build\`. It needs Node 20 or later, and ${settings.foreign?.length ? 'its foreign files' : 'nothing else'}.`,
    programFunction(built, sources, settings, runtime),
    "import('node:module').then(({ createRequire }) => timber(createRequire(process.execPath)));",
    `/*\n${runtime.notice}*/\n`,
  ].join('\n');
}

/** The text of the function `timber`. */
export function programFunction(
  built: Built,
  sources: SourceLookup,
  settings: Settings,
  runtime = readRuntime(),
): string {
  const hasForeignFiles = Boolean(settings.foreign?.length);
  const hasTrial =
    !hasForeignFiles && deservesTrial(built.javascript) && settings.listenAddress === undefined;
  const runner = built.program.entry.kind === 'reactive' ? 'runReactive' : 'runText';
  const [starter, executor] = hasForeignFiles
    ? ['startWithForeignFiles', 'executeWithForeignFiles']
    : ['start', 'execute'];
  const roots = [hasTrial ? 'startWithTrial' : starter, runner, executor, ...built.runtimeNames];
  const { declarations, aliases } = runtimeFor(runtime, roots);
  const kept = keepSources(built.program, sources);
  return [
    'function timber(require) {',
    "'use strict';",
    ...declarations,
    '{',
    ...aliases,
    `const $program = () => (${built.javascript});`,
    `const $settings = ${JSON.stringify(settings)};`,
    `const $run = () => ${runner}($program(), ${JSON.stringify(kept)}, ${JSON.stringify(traceablePlaces(built))}, $settings, ${executor});`,
    hasTrial ? 'startWithTrial(timber, $run, $program(), $settings);' : `${starter}(timber, $run);`,
    '}}',
  ].join('\n');
}

/** The declarations that `roots` reach, and those that give the roots their own names again, in an inner scope. */
export function runtimeFor(
  { pieces, exports }: RuntimePieces,
  roots: readonly string[],
): { declarations: string[]; aliases: string[] } {
  const reached = reachable(
    pieces,
    roots.map((name) => exports[name]),
  );
  return {
    declarations: reached.map(({ code }) => code),
    aliases: roots
      .filter((name) => exports[name] !== name)
      .map((name) => `const ${name} = ${exports[name]};`),
  };
}

export function readRuntime(): RuntimePieces {
  return JSON.parse(readFileSync(join(__dirname, 'runtime.json'), 'utf8')) as RuntimePieces;
}

function reachable(pieces: readonly Piece[], roots: readonly string[]): Piece[] {
  const byName = new Map(pieces.flatMap((piece) => piece.defines.map((name) => [name, piece] as const)));
  const reached = new Set(roots.map((name) => byName.get(name)));
  // A set's iteration goes on to the members that are added during it.
  for (const piece of reached) for (const name of piece?.uses ?? []) reached.add(byName.get(name));
  return pieces.filter((piece) => reached.has(piece));
}
