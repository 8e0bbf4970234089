/** The page's side of the compiler's worker. It sends one request at a time, and replaces a worker that fails. */
import type { Answer, Question, Reply, Request, RequestName } from './protocol.js';

const TIME_LIMIT_SECONDS = 20;
/** The wait for an answer that nobody wants. It is not cut at once, because a new worker must start cold. */
const STALE_LIMIT_SECONDS = 4;

const FAILURES = {
  load: 'The compiler could not be loaded. Check the connection, and try again.',
  time: `The compiler was stopped after ${TIME_LIMIT_SECONDS} seconds on this program. The \`timber\` command has no such limit.`,
  stack: "This program is nested too deeply for the browser's stack. The `timber` command goes deeper.",
  bug: 'The compiler failed on this program. That is a bug in the compiler, and your text is unharmed.',
};

/** Why there is no answer. Its message is for the user. */
export class CompilerFailure extends Error {}

interface Job extends Request {
  readonly resolve: (answer: unknown) => void;
  readonly reject: (failure: CompilerFailure) => void;
  /** Whether a later question of the same name makes this one stale. */
  readonly isReplaceable: boolean;
}

export class Compiler {
  private worker: Worker | undefined;
  private isReady = false;
  private waiting: Job[] = [];
  private running: Job | undefined;
  private readonly timers: ReturnType<typeof setTimeout>[] = [];

  constructor(private readonly startWorker: () => Worker) {}

  /** Rejects with a `CompilerFailure` if the worker crashes or is stuck. */
  ask<Name extends RequestName>(name: Name, question: Question<Name>): Promise<Answer<Name>> {
    return this.enqueue({ name, question }, false) as Promise<Answer<Name>>;
  }

  /** Like `ask`, for a view that follows the text: gives nothing if the same name is asked again before the answer. */
  askLatest<Name extends RequestName>(
    name: Name,
    question: Question<Name>,
  ): Promise<Answer<Name> | undefined> {
    this.dropStale(name);
    return this.enqueue({ name, question }, true) as Promise<Answer<Name> | undefined>;
  }

  private enqueue(request: Request, isReplaceable: boolean): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ ...request, resolve, reject, isReplaceable });
      this.sendNext();
    });
  }

  private dropStale(name: RequestName): void {
    const isStale = (job: Job): boolean => job.isReplaceable && job.name === name;
    for (const job of this.waiting.filter(isStale)) job.resolve(undefined);
    this.waiting = this.waiting.filter((job) => !isStale(job));
    if (this.running && isStale(this.running)) {
      this.running.resolve(undefined);
      this.failAfter(STALE_LIMIT_SECONDS);
    }
  }

  private sendNext(): void {
    if (this.running || this.waiting.length === 0) return;
    this.worker ??= this.connect();
    // The clock starts once the worker is loaded, so a slow connection is not taken for a stuck compiler.
    if (!this.isReady) return;
    const { name, question } = (this.running = this.waiting.shift()!);
    this.worker.postMessage({ name, question } satisfies Request);
    this.failAfter(TIME_LIMIT_SECONDS);
  }

  private connect(): Worker {
    const worker = this.startWorker();
    worker.onmessage = ({ data }: MessageEvent<Reply>) => this.receive(data);
    worker.onerror = worker.onmessageerror = (event: Event) => {
      event.preventDefault();
      this.fail(this.isReady ? 'bug' : 'load');
    };
    return worker;
  }

  private receive(reply: Reply): void {
    if (reply.kind === 'failure') return this.fail(reply.cause);
    if (reply.kind === 'ready') this.isReady = true;
    else this.finish()?.resolve(reply.answer);
    this.sendNext();
  }

  private failAfter(seconds: number): void {
    this.timers.push(setTimeout(() => this.fail('time'), seconds * 1000));
  }

  /** A worker that has failed may have left its caches half built, so the next request goes to a new one. */
  private fail(cause: keyof typeof FAILURES): void {
    const failed = cause === 'load' ? this.waiting.splice(0) : [this.finish()];
    for (const job of failed) job?.reject(new CompilerFailure(FAILURES[cause]));
    if (this.worker) {
      this.worker.onmessage = this.worker.onerror = this.worker.onmessageerror = null;
      this.worker.terminate();
    }
    this.worker = undefined;
    this.isReady = false;
    this.sendNext();
  }

  private finish(): Job | undefined {
    const job = this.running;
    this.running = undefined;
    this.timers.splice(0).forEach(clearTimeout);
    return job;
  }
}

/** Its worker starts with the first question. */
export const compiler = new Compiler(() => new Worker('compiler-worker.js', { type: 'module' }));
