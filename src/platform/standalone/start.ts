/** All that a built file may mention. The build splits this module and its imports into pieces. */
import { isMainThread, workerData } from 'node:worker_threads';
import { NodeTextHost } from '../../eval/hosts/node-text.js';
import { NodeHost, type NodeHostOptions } from '../../eval/hosts/node.js';
import type { RunOptions } from '../../eval/runtime/entry.js';
import { execute, type Executable } from '../../eval/runtime/execute.js';
import type { TextHost } from '../../eval/runtime/host.js';
import { announce, endWith } from '../deep-thread.js';
import { delegateToThread } from '../main-thread.js';
import { writeOutcome } from '../terminal.js';
import { offerTrace, type TraceablePlaces } from '../trace-offer.js';
import { trialRun } from '../trial-run.js';
import { restoreSources, type KeptSources } from './kept-sources.js';

export * from '../../eval/runtime/index.js';

/** The flags of `timber build` that take effect when the program runs. */
export type Settings = RunOptions & Omit<NodeHostOptions, 'argv'>;

/** The `workerData` of a program's thread. */
export interface ThreadData {
  readonly argv: readonly string[];
  /** The text of a built file's function. */
  readonly code?: string;
}

/** Node parses a thread's own code twice, the first time to see whether it is a module. So that is kept short. */
const CALL_CODE =
  "require('node:vm').runInThisContext(require('node:worker_threads').workerData.code)(require)";

/**
 * `wholeFile` is the function that holds all of a built file's code. The main thread has the deep thread call it
 * again, and passes it as source text, since a program that is piped into `node` has no file to load.
 */
export function start(wholeFile: () => void, run: () => Promise<number>): void {
  if (isMainThread) {
    const data: ThreadData = { argv: process.argv.slice(1), code: `(${wholeFile.toString()})` };
    delegateToThread(CALL_CODE, { eval: true, workerData: data });
  } else {
    announce('running');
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

export async function runText(
  program: Executable<TextHost>,
  kept: KeptSources,
  places: TraceablePlaces,
): Promise<number> {
  const outcome = await execute(program, new NodeTextHost(), {});
  return writeOutcome(offerTrace(outcome, places), restoreSources(kept));
}

export async function runReactive(
  program: Executable,
  kept: KeptSources,
  places: TraceablePlaces,
  settings: Settings,
): Promise<number> {
  const host = await NodeHost.prepare({ ...settings, argv: (workerData as ThreadData).argv });
  const outcome = await execute(program, host, settings);
  await host.finish();
  return writeOutcome(offerTrace(outcome, places), restoreSources(kept));
}
