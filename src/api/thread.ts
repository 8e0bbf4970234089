/** Runs a compiled program apart from its caller, where it has a deep stack and can be stopped. */
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { ExitStatus } from '../cli/exit-status.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { outOfMemory } from '../driver/problems.js';
import type { MemoryHostOptions } from '../eval/hosts/memory.js';
import { DEEP_STACK, isOutOfMemory } from '../eval/hosts/node-limits.js';
import type { RunOptions } from '../eval/run.js';

export interface Job extends MemoryHostOptions, RunOptions {
  readonly javascript: string;
}

interface Ending {
  readonly status: number;
  readonly failure?: Diagnostic;
}

/** The thread sends its output as it comes, so that none is lost if memory runs out, and then how it ended. */
export type Message = string | Ending;

export function runApart(job: Job, signal: AbortSignal | undefined): Promise<Ending & { output: string }> {
  signal?.throwIfAborted();
  const worker = new Worker(join(__dirname, 'api-worker.cjs'), {
    workerData: job,
    resourceLimits: DEEP_STACK,
    execArgv: [],
  });
  let output = '';
  let abort = (): void => {};
  return new Promise<Ending>((resolve, reject) => {
    signal?.addEventListener('abort', (abort = () => reject(signal.reason)));
    worker.on('message', (message: Message) =>
      typeof message === 'string' ? (output += message) : resolve(message),
    );
    worker.on('error', (error: Error) => {
      if (!isOutOfMemory(error)) reject(error);
      else resolve({ status: ExitStatus.runtimeFailure, failure: outOfMemory() });
    });
  })
    .finally(() => {
      signal?.removeEventListener('abort', abort);
      return worker.terminate();
    })
    .then((ending) => ({ ...ending, output }));
}
