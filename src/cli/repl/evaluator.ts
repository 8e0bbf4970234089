/** The thread that answers a session's inputs. It can be stopped at any time, because its state is kept here. */
import type { Worker } from 'node:worker_threads';
import { outOfMemory } from '../../driver/messages/modules.js';
import type { SessionState } from '../../repl/session.js';
import { startEssentialThread } from '../../platform/main-thread.js';
import { whenMemoryRunsOut } from '../../platform/memory.js';
import type { Question, Reply, ReplRequest } from '../request.js';
import { writeDiagnostics, writeError } from '../../platform/terminal.js';

export class Evaluator {
  private state: SessionState | undefined;
  private worker: Worker;
  /** Those who wait for a reply, in the order of their questions. They get nothing if the thread is stopped. */
  private readonly waiting: ((reply: Reply | undefined) => void)[] = [];

  constructor(
    private readonly code: string,
    private readonly request: ReplRequest,
  ) {
    this.worker = this.start();
    whenMemoryRunsOut(() => this.isBusy && this.onOutOfMemory());
  }

  get isBusy(): boolean {
    return this.waiting.length > 0;
  }

  ask(question: Question): Promise<Reply | undefined> {
    this.worker.postMessage(question);
    return new Promise((resolve) => this.waiting.push(resolve));
  }

  /** Stops whatever is running, and goes on from the last state that was reported. */
  async restart(notice = ''): Promise<void> {
    const stopped = this.worker.removeAllListeners();
    const abandoned = this.waiting.splice(0);
    this.worker = this.start();
    await stopped.terminate();
    writeError(notice);
    for (const resolve of abandoned) resolve(undefined);
  }

  private onOutOfMemory(): void {
    writeDiagnostics({ diagnostics: [outOfMemory()], sources: () => undefined });
    void this.restart();
  }

  private start(): Worker {
    const onData = (reply: Reply): void => {
      this.state = reply.state;
      this.waiting.shift()?.(reply);
    };
    const worker = startEssentialThread(this.code, {}, { onData, onOutOfMemory: () => this.onOutOfMemory() });
    worker.postMessage({ ...this.request, state: this.state });
    return worker;
  }
}
