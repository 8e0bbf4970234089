/** The `timber` command. It only reads the arguments: the work is done on a thread with a deep stack. */
import { join } from 'node:path';
import { startDeepThread } from './deep-thread.js';
import type { LspRequest } from './request.js';

// The thread takes a while to start, and meanwhile this one loads commander.
const worker = startDeepThread(join(__dirname, 'worker.cjs'));

/** The server needs a thread that can read standard input. The protocol decides its exit status. */
function serveEditor(request: LspRequest): void {
  void worker.terminate();
  const server = startDeepThread(join(__dirname, 'language-server.cjs'), {
    workerData: request,
    stdin: true,
    stdout: false,
  });
  process.stdin.pipe(server.stdin!);
  server.on('exit', (status) => process.exit(status));
}

void import('./arguments.js').then(({ parseArguments }) => {
  const request = parseArguments(process.argv.slice(2));
  if (typeof request === 'number') process.exit(request);
  if (request.command === 'lsp') serveEditor(request);
  else worker.postMessage(request);
});
