/** The `timber` command. It only reads the arguments: the work is done on a thread with a deep stack. */
import { join } from 'node:path';
import { isClosedPipe } from '../eval/hosts/node-errors.js';
import { outputFault } from '../eval/hosts/node-output.js';
import { Stop } from '../eval/runtime/fault.js';
import { delegateToThread } from '../platform/main-thread.js';
import { ExitStatus } from '../platform/exit-status.js';
import type { LspRequest, ReplRequest } from './request.js';
import { reportError } from '../platform/terminal.js';

// The thread takes a while to start, and meanwhile this one loads commander.
const code = join(__dirname, 'worker.cjs');
const worker = delegateToThread(code);

/** The server needs a thread that can read standard input. The protocol decides its exit status. */
function serveEditor(request: LspRequest): void {
  void worker.terminate();
  const server = delegateToThread(join(__dirname, 'language-server.cjs'), {
    workerData: request,
    stdin: true,
    stdout: false,
  });
  process.stdout.on('error', (error) =>
    process.exit(isClosedPipe(error) ? ExitStatus.success : reportError(new Stop(outputFault(error)))),
  );
  process.stdin.pipe(server.stdin!);
  server.on('exit', (status) => process.exit(status));
}

/** A session starts and stops threads of its own. */
async function startRepl(request: ReplRequest): Promise<void> {
  void worker.terminate();
  const { readEvalPrintLoop } = await import('./repl/loop.js');
  process.exit(await readEvalPrintLoop(code, request).catch(reportError));
}

void import('./arguments.js').then(({ parseArguments }) => {
  const request = parseArguments(process.argv.slice(2));
  if (typeof request === 'number') process.exit(request);
  if (request.command === 'lsp') serveEditor(request);
  else if (request.command === 'repl') void startRepl(request);
  else worker.postMessage(request);
});
