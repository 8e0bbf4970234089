/** Runs a compiled program apart from its caller, where it has a deep stack and can be stopped. */
import { join } from 'node:path';
import { ExitStatus } from '../platform/exit-status.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { outOfMemory } from '../driver/messages.js';
import type { MemoryHostOptions } from '../eval/hosts/memory.js';
import { deepWorker } from '../eval/hosts/node-thread.js';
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

export async function runApart(
  job: Job,
  signal: AbortSignal | undefined,
): Promise<Ending & { output: string }> {
  signal?.throwIfAborted();
  let output = '';
  let stop: () => Promise<unknown>;
  const ending = await new Promise<Ending>((resolve, reject) => {
    const whenFull = (): void => resolve({ status: ExitStatus.runtimeFailure, failure: outOfMemory() });
    const options = { workerData: job, execArgv: [] };
    const worker = deepWorker(join(__dirname, 'api-worker.cjs'), options, {
      isWatched: false,
      whenFull,
      whenBroken: reject,
    });
    worker.on('message', (message: Message) =>
      typeof message === 'string' ? (output += message) : resolve(message),
    );

    const abort = (): void => reject(signal?.reason);
    signal?.addEventListener('abort', abort);
    stop = () => {
      signal?.removeEventListener('abort', abort);
      return worker.terminate();
    };
  }).finally(() => stop());
  return { ...ending, output };
}
