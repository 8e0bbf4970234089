import { announce, endWith } from '../../platform/deep-thread.js';
import type { Request } from '../request.js';
import { apiCommand } from './api.js';
import { buildCommand } from './build.js';
import { checkCommand } from './check.js';
import { explainCommand } from './explain.js';
import { replCommand } from './repl.js';
import { evalCommand, runCommand } from './run.js';
import { watchCommand } from './watch.js';

export { checkSmall } from './check.js';
export { warmUp } from './compile.js';
export { runSmall } from './run-small.js';

/** Gives the exit status. */
export async function carryOut(request: Request): Promise<number> {
  switch (request.command) {
    case 'run':
      return runCommand(request);
    case 'eval':
      return evalCommand(request);
    case 'check':
      return request.watch ? watchCommand(request) : checkCommand(request);
    case 'repl':
      return replCommand(request);
    case 'api':
      return apiCommand(request);
    case 'explain':
      return explainCommand(request);
    case 'build':
      return buildCommand(request);
  }
}

export function serve(request: Request): void {
  if (request.command !== 'repl') announce({ kind: 'compiling' });
  endWith(carryOut(request));
}
