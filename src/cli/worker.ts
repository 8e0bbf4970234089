/** The thread that carries out a request, and answers with the exit status. */
import { parentPort, workerData } from 'node:worker_threads';
import { apiCommand } from './commands/api.js';
import { checkCommand } from './commands/check.js';
import { evalCommand, runCommand } from './commands/run.js';
import { ExitStatus } from './exit-status.js';
import { UsageError } from './files.js';
import type { Request } from './request.js';
import { complain, reportBug } from './terminal.js';

async function carryOut(request: Request): Promise<number> {
  switch (request.command) {
    case 'run':
      return runCommand(request);
    case 'eval':
      return evalCommand(request);
    case 'api':
      return apiCommand(request);
    case 'check':
      return checkCommand(request);
  }
}

function statusAfter(error: unknown): number {
  if (!(error instanceof UsageError)) return reportBug(error);
  complain(error.message);
  return ExitStatus.usage;
}

void carryOut(workerData as Request)
  .catch(statusAfter)
  .then((status) => parentPort?.postMessage(status));
