/** Runs a compiled program apart from its caller, where it has a deep stack and can be stopped. */
import { join } from 'node:path';
import { startDeepThread, type Supervisor } from '../platform/deep-thread.js';
import { ExitStatus } from '../platform/exit-status.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { outOfMemory } from '../driver/messages/modules.js';
import type { Emitted } from '../eval/emit/program.js';
import type { MemoryHostOptions } from '../eval/hosts/memory.js';
import type { RunOptions } from '../eval/run.js';
import type { RunResult } from './types.js';

export interface Job extends MemoryHostOptions, RunOptions {
  readonly code: Emitted;
}

/** What a program makes beside its standard output. Text for standard error comes in pieces. */
export type Products = Pick<RunResult, 'errorOutput' | 'written'>;

interface Ending {
  readonly status: number;
  readonly failure?: Diagnostic;
}

export async function runApart(
  job: Job,
  signal: AbortSignal | undefined,
): Promise<Ending & Products & { output: string }> {
  signal?.throwIfAborted();
  let output = '';
  let products: Products = {};
  let stop: () => Promise<unknown>;
  const ending = await new Promise<Ending>((resolve, reject) => {
    const supervisor: Supervisor<Products> = {
      watchesMemory: false,
      onOutput: (text) => (output += text),
      onData: ({ errorOutput, written }) => {
        if (errorOutput) products = { ...products, errorOutput: (products.errorOutput ?? '') + errorOutput };
        if (written) products = { ...products, written };
      },
      onEnd: resolve,
      onOutOfMemory: () => resolve({ status: ExitStatus.runtimeFailure, failure: outOfMemory() }),
      onCrash: reject,
    };
    const options = { workerData: job, execArgv: [] };
    const worker = startDeepThread(join(__dirname, 'api-worker.cjs'), options, supervisor);

    const abort = (): void => reject(signal?.reason);
    signal?.addEventListener('abort', abort);
    stop = () => {
      signal?.removeEventListener('abort', abort);
      return worker.terminate();
    };
  }).finally(() => stop());
  return { ...ending, ...products, output };
}
