/** The thread on which a command or a built program does its work, and how that ends the process. */
import { parentPort, type Worker, type WorkerOptions } from 'node:worker_threads';
import { tooLargeToCompile } from '../driver/limits.js';
import { outOfMemory } from '../driver/messages.js';
import { memoryInUse, whenMemoryRunsOut } from '../eval/hosts/node-memory.js';
import { deepWorker } from '../eval/hosts/node-thread.js';
import { ExitStatus } from './exit-status.js';
import { complain, reportBug, reportError, writeDiagnostics } from './terminal.js';

type Phase = 'compiling' | 'running';

/** The thread writes to the descriptors itself, and connecting its streams to ours would slow the start. */
const OWN_OUTPUT: WorkerOptions = { stdout: true, stderr: true };

/** Starts the thread. The process ends when the thread calls `endWith`, or runs out of memory. */
export function startDeepThread(code: string, options: WorkerOptions = {}): Worker {
  let phase: Phase = 'running';
  let takenByCompiler = 0;
  const whenFull = (): never => exitOutOfMemory(phase);
  const worker = watchedThread(code, whenFull, options);
  worker.on(
    'exit',
    whenMemoryRunsOut(whenFull, () => takenByCompiler),
  );
  return worker.on('message', (message: Phase | number) => {
    if (typeof message === 'number') process.exit(message);
    phase = message;
    takenByCompiler = phase === 'compiling' ? Infinity : memoryInUse();
  });
}

/** A thread without which the process cannot go on. */
export function watchedThread(code: string, whenFull: () => void, options: WorkerOptions = {}): Worker {
  try {
    const supervision = { isWatched: true, whenFull, whenBroken: exitWithBug };
    return deepWorker(code, { ...OWN_OUTPUT, ...options }, supervision);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_WORKER_INIT_FAILED') exitWithBug(error as Error);
    complain('cannot start a thread: the limit on memory or on threads is too low');
    process.exit(ExitStatus.usage);
  }
}

function exitWithBug(error: Error): never {
  process.exit(reportBug(error));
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
  void work.catch(reportError).then((status) => parentPort?.postMessage(status));
}
