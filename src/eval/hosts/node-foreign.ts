/** Imports a program's `.extern.mjs` files, and watches over their code. It takes over the thread's `process`. */
import { existsSync } from 'node:fs';
import { Exit } from '../runtime/entry.js';
import { failedWith, type Outcome } from '../runtime/execute.js';
import { Stop } from '../runtime/fault.js';
import type { ForeignCode, ForeignFile, TextHost } from '../runtime/host.js';
import { loadFailureReport, type LoadProblem, type Thrown } from '../runtime/messages/foreign-files.js';
import { locateThrown, loadProblem } from './node-exceptions.js';
import { nodeModule } from './node-module.js';
import { StreamDecoder } from './utf8.js';

/** Where the foreign file of a Timber module is. */
export interface ForeignPath {
  readonly module: string;
  readonly path: string;
}

/** Code that `node:vm` has compiled cannot use `import()`, so the entry point of each thread lends its own. */
declare const timberImport: (url: string) => Promise<ForeignFile['exports']>;

/** Loads the files, and then calls `run`, for which the host has them. */
export async function withForeignFiles(
  paths: readonly ForeignPath[],
  host: TextHost,
  run: () => Promise<Outcome>,
): Promise<Outcome> {
  if (paths.length === 0) return run();
  const foreignCode = new NodeForeignCode(host, paths);
  try {
    for (const each of paths) {
      const problem = await foreignCode.load(each);
      if (problem) return failedWith(loadFailureReport(each.path, problem));
    }
    Object.assign(host, { foreignCode });
    const outcome = await run();
    return outcome.status === 0 ? { status: Number(process.exitCode ?? 0) } : outcome;
  } catch (error) {
    if (error instanceof Exit) return { status: error.status };
    throw error;
  } finally {
    foreignCode.silence();
  }
}

class NodeForeignCode implements ForeignCode {
  readonly files = new Map<string, ForeignFile>();
  private handler?: (failure: unknown) => void;
  /** The first one. It is kept, since it may come before there is a handler, or just as one is replaced. */
  private failure?: Stop | Exit;
  private isSilenced = false;

  constructor(
    host: TextHost,
    private readonly paths: readonly ForeignPath[],
  ) {
    const onUncaught = (error: unknown): void => this.fail(error);
    process.on('uncaughtException', onUncaught).on('unhandledRejection', onUncaught);
    // Node's own would end only the thread, and lose the status.
    process.exit = (status) => {
      const exit = new Exit(Number(status ?? process.exitCode ?? 0));
      this.fail(exit);
      throw exit;
    };
    this.redirect('stderr', (text) => host.writeError(text));
    this.redirect('stdout', (text) => {
      if (!host.write(text)) throw new Exit(0);
      host.flush();
    });
  }

  async load({ module, path }: ForeignPath): Promise<LoadProblem | undefined> {
    if (!existsSync(path)) return { kind: 'absent' };
    let cancel = (): void => {};
    try {
      const exports = await Promise.race([
        timberImport(nodeModule('node:url').pathToFileURL(path).href),
        new Promise<void>((resolve) => (cancel = this.whenIdle(resolve))),
      ]);
      if (!exports) return { kind: 'unsettled' };
      this.files.set(module, { path, exports });
      return undefined;
    } catch (error) {
      if (error instanceof Exit) throw error;
      return loadProblem(error, path);
    } finally {
      cancel();
    }
  }

  onFailure(handler: (failure: unknown) => void): void {
    this.handler = handler;
    if (this.failure) handler(this.failure);
  }

  whenIdle(done: () => void): () => void {
    // Node tells of an empty event loop only after a turn of it.
    setImmediate(() => {});
    process.once('beforeExit', done);
    return () => void process.off('beforeExit', done);
  }

  placeOf(thrown: unknown): Thrown['place'] {
    const paths = this.paths.map(({ path }) => path);
    return locateThrown(thrown, paths).place;
  }

  /** The thread outlives the program by a moment, in which timers may still fire. */
  silence(): void {
    this.isSilenced = true;
    this.handler = undefined;
  }

  /** A thread's own streams pass through the main thread, so their text would come late or never. */
  private redirect(name: 'stdout' | 'stderr', write: (text: string) => void): void {
    const decoder = new StreamDecoder();
    const stream = new (nodeModule('node:stream').Writable)({
      write: (bytes: Buffer, _encoding, done) => {
        this.attempt(() => write(decoder.decode(bytes)));
        done();
      },
    });
    Object.defineProperty(process, name, { value: stream, configurable: true });
  }

  private attempt(output: () => void): void {
    try {
      if (!this.isSilenced) output();
    } catch (error) {
      this.fail(error);
    }
  }

  private fail(error: unknown): void {
    if (this.failure) return;
    const paths = this.paths.map(({ path }) => path);
    // A Timber function that JavaScript has called back may fail in its own way.
    const isOwn = error instanceof Stop || error instanceof Exit;
    this.failure = isOwn ? error : new Stop({ kind: 'uncaught-exception', ...locateThrown(error, paths) });
    this.handler?.(this.failure);
  }
}
