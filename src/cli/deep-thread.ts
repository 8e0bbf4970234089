/** Compilers and programs both recurse deeply, and only a worker thread can be given a stack for that. */
import { parentPort, Worker, type WorkerOptions } from 'node:worker_threads';
import { tooLargeToCompile } from '../driver/limits.js';
import { outOfMemory } from '../driver/problems.js';
import { DEEP_STACK, isOutOfMemory, whenMemoryRunsOut } from '../eval/hosts/node-limits.js';
import { ExitStatus, UsageError } from './exit-status.js';
import { complain, reportBug, writeDiagnostics } from './terminal.js';

type Phase = 'compiling' | 'running';

/** Starts the thread. The process ends when the thread calls `endWith`, or runs out of memory. */
export function startDeepThread(code: string, options: WorkerOptions = {}): Worker {
  // The thread writes to the descriptors itself, and connecting its streams to ours would slow the start.
  const worker = new Worker(code, { stdout: true, stderr: true, ...options, resourceLimits: DEEP_STACK });
  let phase: Phase = 'running';
  worker.on('message', (message: Phase | number) => {
    if (typeof message === 'number') process.exit(message);
    phase = message;
  });
  worker.on('error', (error: Error) => {
    if (isOutOfMemory(error)) exitOutOfMemory(phase);
    process.exit(reportBug(error));
  });
  whenMemoryRunsOut(() => exitOutOfMemory(phase));
  return worker;
}

function exitOutOfMemory(phase: Phase): never {
  const isRunning = phase === 'running';
  writeDiagnostics({
    diagnostics: [isRunning ? outOfMemory() : tooLargeToCompile()],
    sources: () => undefined,
  });
  process.exit(isRunning ? ExitStatus.runtimeFailure : ExitStatus.compileErrors);
}

/** Called on the thread, so that a full heap is blamed on the right work. */
export function announce(phase: Phase): void {
  parentPort?.postMessage(phase);
}

/** Called on the thread, with work that gives an exit status. */
export function endWith(work: Promise<number>): void {
  void work.catch(statusAfter).then((status) => parentPort?.postMessage(status));
}

function statusAfter(error: unknown): number {
  if (!(error instanceof UsageError)) return reportBug(error);
  complain(error.message);
  return ExitStatus.usage;
}
