/** `timber lsp`, as the main thread sees it. */
import { join } from 'node:path';
import { isClosedPipe } from '../eval/hosts/node-errors.js';
import { outputFault } from '../eval/hosts/node-output.js';
import { Stop } from '../eval/runtime/fault.js';
import { ExitStatus } from '../platform/exit-status.js';
import { delegateToThread } from '../platform/main-thread.js';
import { reportError } from '../platform/terminal.js';
import type { LspRequest } from './request.js';

/** The server needs a thread that can read standard input. The protocol decides its exit status. */
export function serveEditor(request: LspRequest): void {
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
