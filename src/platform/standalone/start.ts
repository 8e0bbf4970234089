/** All that a built file may mention. The build splits this module and its imports into pieces. */
import { dirname, isAbsolute, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isMainThread, workerData } from 'node:worker_threads';
import { withForeignFiles, type ForeignPath } from '../../eval/hosts/node-foreign.js';
import { NodeTextHost } from '../../eval/hosts/node-text.js';
import { NodeHost, type NodeHostOptions } from '../../eval/hosts/node.js';
import type { RunOptions } from '../../eval/runtime/entry.js';
import { execute, type Executable, type Outcome } from '../../eval/runtime/execute.js';
import type { TextHost } from '../../eval/runtime/host.js';
import { announce, endWith, LEND_IMPORT } from '../deep-thread.js';
import { delegateToThread } from '../main-thread.js';
import { writeOutcome } from '../terminal.js';
import { offerTrace, type TraceablePlaces } from '../trace-offer.js';
import { trialRun } from '../trial-run.js';
import { restoreSources, type KeptSources } from './kept-sources.js';

export { NodeLibraryHost } from '../../eval/hosts/node-library.js';
export { PortableHost } from '../../eval/hosts/portable.js';
export * from '../../eval/runtime/index.js';
export { startLibrary } from '../library/start.js';

/** The flags of `timber build` that take effect when the program runs. */
export type Settings = RunOptions &
  Omit<NodeHostOptions, 'argv'> & { readonly foreign?: readonly ForeignPath[] };

/** `execute`, or what stands in for it. */
type Executor = <Needed extends TextHost>(
  program: Executable<Needed>,
  host: Needed,
  settings: Settings,
) => Promise<Outcome>;

/** The `workerData` of a program's thread. */
export interface ThreadData {
  readonly argv: readonly string[];
  /** The text of a built file's function. */
  readonly code?: string;
  /** Where a built file is, if it has foreign files to find from there. */
  readonly folder?: string;
}

/** Node parses a thread's own code twice, the first time to see whether it is a module. So that is kept short. */
const CALL_CODE =
  LEND_IMPORT +
  "require('node:vm').runInThisContext(require('node:worker_threads').workerData.code)(require)";

/**
 * `wholeFile` is the function that holds all of a built file's code. The main thread has the deep thread call it
 * again, and passes it as source text, since a program that is piped into `node` has no file to load.
 */
export function start(wholeFile: () => void, run: () => Promise<number>, folder?: string): void {
  if (isMainThread) {
    const data: ThreadData = { argv: process.argv.slice(1), code: `(${wholeFile.toString()})`, folder };
    delegateToThread(CALL_CODE, { eval: true, workerData: data });
  } else {
    endWith(run());
  }
}

/** The same, for a program that is small enough to be tried on the main thread first. */
export async function startWithTrial(
  wholeFile: () => void,
  run: () => Promise<number>,
  program: Executable,
  settings: Settings,
): Promise<void> {
  const status = isMainThread ? await trialRun(program, process.argv.slice(1), settings) : undefined;
  if (status === undefined) start(wholeFile, run);
  else process.exit(status);
}

/** The same, for a program that has foreign files. */
export function startWithForeignFiles(wholeFile: () => void, run: () => Promise<number>): void {
  start(wholeFile, run, isMainThread ? ownFolder() : undefined);
}

/** A built file is an ES module or CommonJS, as its name decides, and only a stack frame names the file in both. */
function ownFolder(): string {
  const { prepareStackTrace } = Error;
  Error.prepareStackTrace = (_, frames) => frames[0]?.getFileName();
  const name = new Error().stack ?? process.argv[1];
  Error.prepareStackTrace = prepareStackTrace;
  return dirname(name.startsWith('file:') ? fileURLToPath(name) : name);
}

export { execute };

export const executeWithForeignFiles: Executor = (program, host, settings) => {
  const { folder = '.' } = workerData as ThreadData;
  const paths = (settings.foreign ?? []).map(({ module, path }) => ({
    module,
    path: relative('.', isAbsolute(path) ? path : join(folder, path)),
  }));
  return withForeignFiles(paths, host, () => execute(program, host, settings));
};

export async function runText(
  program: Executable<TextHost>,
  kept: KeptSources,
  places: TraceablePlaces,
  settings: Settings,
  executor: Executor,
): Promise<number> {
  announce({ kind: 'running', isStrict: program.isStrict });
  const outcome = await executor(program, new NodeTextHost(), settings);
  return writeOutcome(offerTrace(outcome, places), restoreSources(kept));
}

export async function runReactive(
  program: Executable,
  kept: KeptSources,
  places: TraceablePlaces,
  settings: Settings,
  executor: Executor,
): Promise<number> {
  announce({ kind: 'running', isStrict: program.isStrict });
  const host = await NodeHost.prepare({ ...settings, argv: (workerData as ThreadData).argv });
  const outcome = await executor(program, host, settings);
  await host.finish();
  return writeOutcome(offerTrace(outcome, places), restoreSources(kept));
}
