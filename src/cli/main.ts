/** The `timber` command. It reads the arguments, and leaves all but small programs to a thread with a deep stack. */
import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { Worker } from 'node:worker_threads';
import { attempt } from '../eval/hosts/file-channel.js';
import { isClosedPipe } from '../eval/hosts/node-errors.js';
import { outputFault } from '../eval/hosts/node-output.js';
import { Stop } from '../eval/runtime/fault.js';
import { delegateToThread } from '../platform/main-thread.js';
import { ExitStatus } from '../platform/exit-status.js';
import type { ThreadData } from '../platform/standalone/start.js';
import type { LspRequest, PlaygroundRequest, ReplRequest, RunRequest } from './request.js';
import { reportError } from '../platform/terminal.js';

/** In bytes. A small file is compiled on this thread, and a tiny one may well need no other. */
const SMALL_FILE = 4096;
const TINY_FILE = 512;

const code = join(__dirname, 'worker.cjs');
const args = process.argv.slice(2);

// The thread takes a while to start, and meanwhile this one loads commander. A run may not need it.
const isRun = args[0] === 'run' || args[0]?.endsWith('.t');
const early = isRun ? undefined : delegateToThread(code);

async function runProgram(request: RunRequest): Promise<void> {
  const workerData: ThreadData = { argv: [request.file, ...request.args] };
  const startThread = (): Worker => delegateToThread(code, { workerData });
  const size = sizeOf(request.file);
  if (size > SMALL_FILE || request.listen !== undefined) return startThread().postMessage(request);
  const worker = size > TINY_FILE ? startThread() : undefined;
  const { loadCommands } = await import('./code-cache.js');
  const rest = await loadCommands(__dirname).runSmall(request);
  if (typeof rest === 'number') process.exit(rest);
  (worker ?? startThread()).postMessage(rest);
}

/** What is not a plain file counts as endless, since it cannot be read a second time. */
function sizeOf(path: string): number {
  const status = path === '-' || path.startsWith('/dev/') ? undefined : attempt(() => statSync(path));
  return status?.isFile() ? status.size : Infinity;
}

/** The server needs a thread that can read standard input. The protocol decides its exit status. */
function serveEditor(request: LspRequest): void {
  void early?.terminate();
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
  void early?.terminate();
  const { readEvalPrintLoop } = await import('./repl/loop.js');
  process.exit(await readEvalPrintLoop(code, request).catch(reportError));
}

async function startPlayground(request: PlaygroundRequest): Promise<void> {
  void early?.terminate();
  const bundle: typeof import('./commands/playground.js') = module.require(join(__dirname, 'playground.cjs'));
  process.exit(await bundle.playground(request));
}

/** A run without options is the commonest command, and is spared the loading of commander. */
function plainRun(): RunRequest | undefined {
  const [file, ...rest] = args[0] === 'run' ? args.slice(1) : args;
  if (!isRun || file === undefined || args.some((word) => word.startsWith('-'))) return undefined;
  return { command: 'run', file, args: rest, mode: 'lazy', includes: [] };
}

async function main(): Promise<void> {
  const request = plainRun() ?? (await import('./arguments.js')).parseArguments(args);
  if (typeof request === 'number') process.exit(request);
  if (request.command === 'lsp') serveEditor(request);
  else if (request.command === 'repl') await startRepl(request);
  else if (request.command === 'playground') await startPlayground(request);
  else if (early) early.postMessage(request);
  else await runProgram(request as RunRequest);
}

main().catch((error) => process.exit(reportError(error)));
