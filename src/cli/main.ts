/**
 * The `timber` command. It reads the arguments, and leaves all but small programs to a thread with a deep stack.
 * What a small program can do without is imported when it is needed.
 */
import { join } from 'node:path';
import type { Worker, WorkerOptions } from 'node:worker_threads';
import { hasUsualMemory } from '../platform/memory.js';
import type { ProgramThread } from '../platform/program-thread.js';
import type { ThreadData } from '../platform/standalone/start.js';
import type { CheckRequest, PlaygroundRequest, ReplRequest, RunRequest } from './request.js';
import { MOST_TO_CHECK, seemsToImportOnlyTheLibrary, sizeOf, SMALL_FILE, TINY_FILE } from './small-files.js';

const code = join(__dirname, 'worker.cjs');
const args = process.argv.slice(2);

const isRun = args[0] === 'run' || args[0]?.endsWith('.t');

async function startThread(options?: WorkerOptions): Promise<Worker> {
  return (await import('../platform/main-thread.js')).delegateToThread(code, options);
}

/** Under a cap, even loading the compiler here would use up room that the thread needs for its stack. */
function suitsMainThread(size: number, most: number): boolean {
  return size <= most && hasUsualMemory();
}

async function startProgramThread(workerData: ThreadData): Promise<ProgramThread> {
  return new (await import('../platform/program-thread.js')).ProgramThread(workerData);
}

async function runProgram(request: RunRequest): Promise<void> {
  const workerData: ThreadData = { argv: [request.file, ...request.args] };
  const size = sizeOf(request.file);
  if (suitsMainThread(size, SMALL_FILE) && request.listen === undefined) {
    const early = size > TINY_FILE ? await startProgramThread(workerData) : undefined;
    const { loadCommands } = await import('./code-cache.js');
    const rest = await loadCommands(__dirname).runSmall(request);
    if (typeof rest === 'number') process.exit(rest);
    if (rest !== undefined) return (early ?? (await startProgramThread(workerData))).run(rest);
    early?.cancel();
  }
  (await startThread({ workerData })).postMessage(request);
}

async function check(request: CheckRequest): Promise<void> {
  const { paths, watch } = request;
  const size = paths.reduce((sum, path) => sum + sizeOf(path), 0);
  if (!watch && suitsMainThread(size, MOST_TO_CHECK) && paths.every(seemsToImportOnlyTheLibrary)) {
    const { loadCommands } = await import('./code-cache.js');
    const status = loadCommands(__dirname).checkSmall(request, size);
    if (status !== undefined) process.exit(status);
  }
  (await startThread()).postMessage(request);
}

/** A session starts and stops threads of its own. */
async function startRepl(request: ReplRequest): Promise<void> {
  const { readEvalPrintLoop } = await import('./repl/loop.js');
  process.exit(await readEvalPrintLoop(code, request));
}

async function startPlayground(request: PlaygroundRequest): Promise<void> {
  const bundle: typeof import('./commands/playground.js') = module.require(join(__dirname, 'playground.cjs'));
  process.exit(await bundle.playground(request));
}

/** A run without options is the commonest command, and is spared the loading of commander. */
function plainRun(): RunRequest | undefined {
  const [file, ...rest] = args[0] === 'run' ? args.slice(1) : args;
  if (!isRun || file === undefined || args.some((word) => word.startsWith('-'))) return undefined;
  return { command: 'run', file, args: rest, mode: 'lazy', includes: [] };
}

/** So is a check without options. */
function plainCheck(): CheckRequest | undefined {
  const [command, ...paths] = args;
  if (command !== 'check' || paths.length === 0 || paths.some((word) => word.startsWith('-')))
    return undefined;
  return { command, paths, includes: [], format: 'text', denyWarnings: false, lint: false, watch: false };
}

async function main(): Promise<void> {
  // The thread takes a while to start, and meanwhile this one loads commander. A run or a check may not need it.
  const early = isRun || args[0] === 'check' ? undefined : await startThread();
  const request = plainRun() ?? plainCheck() ?? (await import('./arguments.js')).parseArguments(args);
  if (typeof request === 'number') process.exit(request);
  if (['lsp', 'repl', 'playground'].includes(request.command)) void early?.terminate();
  if (request.command === 'lsp') (await import('./serve-editor.js')).serveEditor(request);
  else if (request.command === 'repl') await startRepl(request);
  else if (request.command === 'playground') await startPlayground(request);
  else if (early) early.postMessage(request);
  else if (request.command === 'check') await check(request);
  else await runProgram(request as RunRequest);
}

main().catch(async (error) => process.exit((await import('../platform/terminal.js')).reportError(error)));
