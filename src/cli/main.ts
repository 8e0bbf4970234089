/** The `timber` command. It only reads the arguments: the work is done on a thread with a deep stack. */
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { outOfMemory } from '../driver/problems.js';
import { DEEP_STACK } from '../eval/hosts/node-limits.js';
import { parseArguments } from './arguments.js';
import { ExitStatus } from './exit-status.js';
import type { Request } from './request.js';
import { reportBug, writeDiagnostics } from './terminal.js';

function carryOut(request: Request): void {
  const worker = new Worker(join(__dirname, 'worker.cjs'), {
    workerData: request,
    resourceLimits: DEEP_STACK,
  });
  worker.on('message', (status: number) => process.exit(status));
  worker.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'ERR_WORKER_OUT_OF_MEMORY') process.exit(reportBug(error));
    writeDiagnostics({ diagnostics: [outOfMemory()], sources: () => undefined });
    process.exit(ExitStatus.runtimeFailure);
  });
}

const request = parseArguments(process.argv.slice(2));
if (typeof request === 'number') process.exitCode = request;
else carryOut(request);
