/** `timber run` of a small file, which the main thread compiles while, or instead of, starting the deep thread. */
import { stackOverflows } from '../../driver/limits.js';
import { load } from '../../eval/run.js';
import { foreignPaths } from '../../platform/foreign-paths.js';
import { programFunction } from '../../platform/standalone/assemble.js';
import { deservesTrial, trialRun, tryOnMainThread } from '../../platform/trial-run.js';
import type { RunRequest } from '../request.js';
import { compileFile, rejected, warnBeforeRun } from './compile.js';

/** A small file may import large ones. */
const COMPILING_MS = 1000;

/** Gives the exit status, or the code for the deep thread to run, or nothing if that thread must compile it too. */
export async function runSmall(request: RunRequest): Promise<number | string | undefined> {
  const compilation = tryOnMainThread(COMPILING_MS, () => compileFile(request));
  if (!compilation || stackOverflows.count > 0) return undefined;
  const { built, sources } = compilation;
  if (!built) return rejected(compilation);
  warnBeforeRun(compilation);

  const { file, args, virtualTime } = request;
  const foreign = foreignPaths(built);
  const status =
    foreign.length === 0 && deservesTrial(built.javascript)
      ? await trialRun(load(built), [file, ...args], { virtualTime })
      : undefined;
  return status ?? programFunction(built, sources, { virtualTime, foreign });
}
