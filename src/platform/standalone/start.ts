/** All that a built file may mention. The build splits this module and its imports into pieces. */
import { isMainThread, workerData } from 'node:worker_threads';
import { NodeTextHost } from '../../eval/hosts/node-text.js';
import { NodeHost, type NodeHostOptions } from '../../eval/hosts/node.js';
import type { RunOptions } from '../../eval/runtime/entry.js';
import { execute, type Executable } from '../../eval/runtime/execute.js';
import type { TextHost } from '../../eval/runtime/host.js';
import { endWith } from '../deep-thread.js';
import { delegateToThread } from '../main-thread.js';
import { writeOutcome } from '../terminal.js';
import { offerTrace, type TraceablePlaces } from '../trace-offer.js';
import { trialRun } from '../trial-run.js';
import { restoreSources, type KeptSources } from './kept-sources.js';

export * from '../../eval/runtime/index.js';

/** The flags of `timber build` that take effect when the program runs. */
export type Settings = RunOptions & Omit<NodeHostOptions, 'argv'>;

/**
 * `wholeFile` is the function that holds all of a built file's code. The main thread has the deep thread call it
 * again, and passes it as source text, since a program that is piped into `node` has no file to load.
 */
export function start(wholeFile: () => void, run: () => Promise<number>): void {
  if (isMainThread)
    delegateToThread(`(${wholeFile.toString()})(require)`, { eval: true, workerData: process.argv.slice(1) });
  else endWith(run());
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
  const host = await NodeHost.prepare({ ...settings, argv: workerData as string[] });
  const outcome = await execute(program, host, settings);
  await host.finish();
  return writeOutcome(offerTrace(outcome, places), restoreSources(kept));
}
