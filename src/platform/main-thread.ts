/** The main thread of the command or of a built program. It supervises a deep thread, and ends the process. */
import type { Worker, WorkerOptions } from 'node:worker_threads';
import { tooLargeToCompile } from '../driver/messages/limits.js';
import { outOfMemory } from '../driver/messages/modules.js';
import { startDeepThread, type Phase, type Supervisor } from './deep-thread.js';
import { ExitStatus } from './exit-status.js';
import { memoryInUse, whenMemoryRunsOut } from './memory.js';
import { complain, reportBug, writeDiagnostics } from './terminal.js';
import { tuneCollector } from './v8-flags.js';

/** The thread writes to the descriptors itself, and connecting its streams to ours would slow the start. */
const OWN_OUTPUT: WorkerOptions = { stdout: true, stderr: true };

/** Hands all the work of the process to a deep thread. The process ends when that ends or runs out of memory. */
export function delegateToThread(code: string, options: WorkerOptions = {}): Worker {
  let isRunning = true;
  let takenByCompiler = 0;
  const onOutOfMemory = (): never => exitOutOfMemory(isRunning);
  const onPhase = (phase: Phase): void => {
    isRunning = phase.kind === 'running';
    takenByCompiler = isRunning ? memoryInUse() : Infinity;
    // Lazy code builds most while its stack is deepest. What starts out old then saves it many scans of that stack.
    if (phase.kind === 'running') tuneCollector({ allocatesAllYoung: phase.isStrict });
  };
  const worker = startEssentialThread(code, options, { onPhase, onOutOfMemory });
  const stopWatching = whenMemoryRunsOut(onOutOfMemory, () => takenByCompiler);
  return worker.on('exit', stopWatching);
}

/** Starts a thread whose end or crash is also that of the process. The caller must watch the memory. */
export function startEssentialThread<Data>(
  code: string,
  options: WorkerOptions,
  handlers: Pick<Supervisor<Data>, 'onPhase' | 'onData' | 'onOutOfMemory'>,
): Worker {
  const supervisor: Supervisor<Data> = {
    ...handlers,
    watchesMemory: true,
    onEnd: ({ status }) => process.exit(status),
    onCrash: exitWithBug,
  };
  try {
    return startDeepThread(code, { ...OWN_OUTPUT, ...options }, supervisor);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_WORKER_INIT_FAILED') exitWithBug(error as Error);
    complain('cannot start a thread: the limit on memory or on threads is too low');
    process.exit(ExitStatus.usage);
  }
}

function exitWithBug(error: Error): never {
  process.exit(reportBug(error));
}

function exitOutOfMemory(isRunning: boolean): never {
  writeDiagnostics({
    diagnostics: [isRunning ? outOfMemory() : tooLargeToCompile()],
    sources: () => undefined,
  });
  process.exit(isRunning ? ExitStatus.runtimeFailure : ExitStatus.compileErrors);
}
